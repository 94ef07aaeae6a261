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

/** Stages the table {@code fits} for all runs of these parts, and returns its file's id. */
record FitTask(Folder folder, List<Part> parts) implements Workers.Task {
  @Override
  public String run() {
    List<Outcome> runs = new ArrayList<>();
    for (Part part : parts) {
      part.read(folder, Tables.RUNS, Rows.OUTCOME_COLUMNS, row -> runs.add(Rows.outcome(row)));
    }
    List<Fit> fits = Fits.of(runs, this::histories);
    String id = Layout.newId();
    String file = Layout.staged(Layout.committed(Fit.TABLE, id));
    ParquetOutput.write(folder, file, Fit.TABLE, fits::forEach);
    return id;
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
