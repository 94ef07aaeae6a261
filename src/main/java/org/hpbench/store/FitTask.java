package org.hpbench.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hpbench.analysis.Fit;
import org.hpbench.analysis.Fits;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Point;
import org.hpbench.run.Tables;

/**
 * Stages one file of the table {@code fits}, and returns its id. Each of {@code shares} tasks reads
 * all parts, and keeps the runs of its own share of the pairs.
 */
record FitTask(Folder folder, List<Part> parts, int share, int shares) implements Workers.Task {
  @Override
  public String run() {
    List<Outcome> runs = new ArrayList<>();
    for (Part part : parts) {
      part.read(
          folder,
          Tables.RUNS,
          Rows.OUTCOME_COLUMNS,
          row -> {
            if (Math.floorMod(hash(row), shares) == share) {
              runs.add(Rows.outcome(row));
            }
          });
    }
    List<Fit> fits = Fits.of(runs, this::histories);
    String id = Layout.newId();
    String file = Layout.staged(Layout.committed(Fit.TABLE, id));
    ParquetOutput.write(folder, file, Fit.TABLE, fits::forEach);
    return id;
  }

  /** A string's hash is the same on every JVM, which a record's need not be. */
  private static int hash(Row row) {
    return 31 * row.text("problem_key").hashCode() + row.text("strategy_key").hashCode();
  }

  private Map<String, List<Point>> histories(Set<String> runIds) {
    Map<String, List<Point>> histories = new HashMap<>();
    if (runIds.isEmpty()) {
      return histories;
    }
    runIds.forEach(id -> histories.put(id, new ArrayList<>()));
    for (Part part : parts) {
      part.read(
          folder,
          Tables.STEPS,
          Rows.POINT_COLUMNS,
          row -> {
            List<Point> history = histories.get(row.text("run_id"));
            if (history != null) {
              history.add(Rows.point(row));
            }
          });
    }
    return histories;
  }
}
