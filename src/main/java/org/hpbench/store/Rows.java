package org.hpbench.store;

import java.util.List;
import org.hpbench.analysis.Curve;
import org.hpbench.analysis.Fit;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Pair;
import org.hpbench.analysis.Point;
import org.hpbench.run.Column;
import org.hpbench.run.Status;
import org.hpbench.run.Table;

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
          "uses_singularities",
          "uses_exact_error",
          "dofs",
          "error",
          "estimate",
          "unknowns",
          "solution_norm",
          "work_dofs",
          "cpu_seconds");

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
        row.flag("uses_singularities") || row.flag("uses_exact_error"),
        point(row),
        row.count("unknowns"),
        row.real("solution_norm"),
        row.count("work_dofs"),
        row.real("cpu_seconds"));
  }

  static Fit fit(Row row) {
    return new Fit(
        pair(row),
        (int) row.count("revision"),
        (int) row.count("points"),
        row.text("source"),
        row.text("measure"),
        new Curve(
            row.real("fit_a"),
            row.real("fit_b"),
            row.real("fit_c"),
            row.real("fit_c_low"),
            row.real("fit_c_high"),
            row.real("r2"),
            row.real("slope"),
            row.real("algebraic_order")));
  }

  static Pair pair(Row row) {
    return new Pair(row.text("problem_key"), row.text("strategy_key"));
  }
}
