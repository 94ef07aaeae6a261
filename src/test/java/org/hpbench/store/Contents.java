package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hpbench.analysis.Fit;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/** What a reader sees who knows only the tables' folders. */
public final class Contents {
  private static final String TIME_OR_PROVENANCE =
      "(?!max_seconds).*_seconds|version|kernel|jvm|host|finished_at";

  private Contents() {}

  public static List<Map<String, Object>> rows(Object location, Table<?> table) {
    Folder folder = Folder.at(location.toString(), FaultyFileSystem.settings("reader"));
    Table<Row> columns = Rows.copyOf(table);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (String file : folder.files(table.name())) {
      ParquetInput.read(folder, file, table.columnNames(), row -> rows.add(cells(columns, row)));
    }
    return rows;
  }

  static <R> Map<String, Object> cells(Table<R> table, R row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    table.columns().forEach(column -> cells.put(column.name(), column.value(row)));
    return cells;
  }

  /** The rows of all tables as sorted text, without what differs between two runs of one job. */
  public static List<String> of(Object location) {
    List<String> lines = new ArrayList<>();
    for (Table<?> table : Store.TABLES) {
      for (Map<String, Object> row : rows(location, table)) {
        row.keySet().removeIf(column -> column.matches(TIME_OR_PROVENANCE));
        lines.add(table.name() + " " + row);
      }
    }
    return lines.stream().sorted().toList();
  }

  /** What must hold at every moment, in the middle of a commit too. */
  public static void assertConsistent(Object location) {
    List<Map<String, Object>> runs = rows(location, Tables.RUNS);
    List<String> steps =
        rows(location, Tables.STEPS).stream()
            .map(s -> s.get("run_id") + "/" + s.get("step"))
            .toList();
    assertThat(runs).extracting(run -> run.get("run_id")).doesNotHaveDuplicates();
    assertThat(steps).doesNotHaveDuplicates();
    assertThat(runs)
        .allMatch(
            r -> r.get("steps") == null || steps.contains(r.get("run_id") + "/" + r.get("steps")));
    assertThat(rows(location, Tables.JOB_RUNS)).doesNotHaveDuplicates();
    assertThat(rows(location, Fit.TABLE))
        .extracting(fit -> fit.get("problem_key") + " " + fit.get("strategy_key"))
        .doesNotHaveDuplicates();
  }
}
