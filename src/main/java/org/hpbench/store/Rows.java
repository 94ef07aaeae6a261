package org.hpbench.store;

import java.util.List;
import org.hpbench.analysis.Circumstances;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Pair;
import org.hpbench.analysis.Point;
import org.hpbench.run.Column;
import org.hpbench.run.Limits;
import org.hpbench.run.Status;
import org.hpbench.run.Table;
import org.hpbench.run.Tables.JobRun;

/** Turns stored rows back into the records that analyses work on. */
final class Rows {
  static final List<String> POINT_COLUMNS = List.of("run_id", "dofs", "error", "estimate");
  static final List<String> OUTCOME_COLUMNS =
      List.of(
          "run_id",
          "problem_key",
          "strategy_key",
          "revision",
          "element",
          "tolerance",
          "absolute",
          "status",
          "message",
          "error_check",
          "steps",
          "dofs",
          "error",
          "estimate",
          "solution_norm",
          "max_dofs",
          "max_steps",
          "max_seconds",
          "host",
          "version",
          "kernel",
          "jvm",
          "uses_tolerance",
          "reference_target",
          "reference_reach");

  private Rows() {}

  /** The same columns, taken from stored rows: for copying from file to file. */
  static Table<Row> copyOf(Table<?> table) {
    return new Table<>(
        table.name(),
        table.columns().stream()
            .map(c -> new Column<Row>(c.name(), c.type(), row -> row.get(c.name()), c.doc()))
            .toList());
  }

  static Point point(Row row) {
    return new Point(row.count("dofs"), row.real("error"), row.real("estimate"));
  }

  static Outcome outcome(Row row) {
    return new Outcome(
        row.text("run_id"),
        pair(row),
        (int) row.count("revision"),
        row.text("element"),
        row.real("tolerance"),
        row.flag("absolute"),
        Status.ofLabel(row.text("status")),
        row.text("message"),
        row.text("error_check"),
        (int) row.count("steps"),
        point(row),
        row.real("solution_norm"),
        circumstances(row));
  }

  private static Circumstances circumstances(Row row) {
    String platform =
        String.join(
            ", ",
            row.text("host"),
            "hpbench " + row.text("version"),
            "kernel " + row.text("kernel"),
            row.text("jvm"));
    return new Circumstances(
        new Limits(row.count("max_dofs"), (int) row.count("max_steps"), row.real("max_seconds")),
        // Millions of runs may be held, and they have a few of these.
        platform.intern(),
        row.get("uses_tolerance") == null || row.flag("uses_tolerance"),
        row.real("reference_target"),
        row.real("reference_reach"));
  }

  static JobRun jobRun(Row row) {
    return new JobRun(
        row.text("job"), row.text("run_id"), (String) row.get("accuracies"), row.flag("chosen"));
  }

  static Pair pair(Row row) {
    return new Pair(row.text("problem_key"), row.text("strategy_key"));
  }
}
