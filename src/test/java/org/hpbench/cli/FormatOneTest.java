package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.hpbench.run.Table;
import org.hpbench.store.Contents;
import org.hpbench.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Users have stores like this one, so it must never be made anew to let a change pass. It has two
 * jobs, and the finished run of a third that was killed. Beside it are its rows as text: TABLE.tsv
 * as committed, and TABLE-incoming.tsv for that run.
 */
class FormatOneTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1");

  @TempDir Path folder;

  @Test
  void theFirstFormatIsReadWholeAndAddedTo() throws IOException {
    Path store = folder.resolve("store");
    FileUtils.copyDirectory(FIXTURE.resolve("store").toFile(), store.toFile());
    for (Table<?> table : Store.TABLES) {
      assertHas(store, table, table.name());
    }
    String query =
        "SELECT job, count(DISTINCT run_id) runs, count(step) steps FROM job_runs"
            + " JOIN runs USING (run_id) LEFT JOIN steps USING (run_id) GROUP BY job ORDER BY job";
    assertThat(Invocation.of(Main.ENGINE, "sql", query, "--store", store, "--format", "csv").out())
        .isEqualTo("job,runs,steps\nfirst,3,22\nsecond,3,5\nthird,1,3\n");

    Rigged.finish(Rigged.command(folder, Rigged.JOB, store));
    for (Table<?> table : Store.TABLES) {
      if (!table.name().equals("fits")) {
        assertHas(store, table, table.name());
      }
      if (table.name().matches("runs|steps")) {
        assertHas(store, table, table.name() + "-incoming");
      }
    }
    Contents.assertConsistent(store);
    assertThat(Rigged.stored(store)).isEqualTo(6 + Rigged.RUNS);
  }

  /** Compares the columns that the fixture has, so that later versions may add others. */
  private static void assertHas(Path store, Table<?> table, String name) throws IOException {
    List<String> lines = Files.readAllLines(FIXTURE.resolve(name + ".tsv"));
    List<String> columns = List.of(lines.get(0).split("\t", -1));
    assertThat(table.columnNames()).containsAll(columns);
    assertThat(Contents.rows(store, table))
        .map(row -> columns.stream().map(c -> "" + row.get(c)).collect(Collectors.joining("\t")))
        .containsAll(lines.subList(1, lines.size()));
  }
}
