package org.hpbench.analysis;

import static org.hpbench.run.Column.Type.DOUBLE;
import static org.hpbench.run.Column.Type.INT;
import static org.hpbench.run.Column.Type.STRING;

import java.util.List;
import org.hpbench.run.Column;
import org.hpbench.run.Table;

/** A row of {@code fits}. */
public record Fit(Pair pair, int revision, int points, String source, String measure, Curve curve) {
  public static final Table<Fit> TABLE =
      new Table<>(
          "fits",
          List.of(
              new Column<>("problem_key", STRING, f -> f.pair.problemKey(), "As in runs"),
              new Column<>("strategy_key", STRING, f -> f.pair.strategyKey(), "As in runs"),
              new Column<>(
                  "revision",
                  INT,
                  Fit::revision,
                  "The pair's newest revision; older runs are left out"),
              new Column<>("points", INT, Fit::points, "Points fitted"),
              new Column<>(
                  "source",
                  STRING,
                  Fit::source,
                  "'runs' for the final points of converged runs, 'steps' for the steps of the tightest run"),
              new Column<>(
                  "measure",
                  STRING,
                  Fit::measure,
                  "'error', or 'estimate' if some point has no true error"),
              new Column<>("fit_a", DOUBLE, f -> f.curve.a(), "A in error = A exp(-B dofs^C)"),
              new Column<>("fit_b", DOUBLE, f -> f.curve.b(), "B in the same"),
              new Column<>(
                  "fit_c",
                  DOUBLE,
                  f -> f.curve.c(),
                  "C in the same; 0 if convergence is algebraic or slower"),
              new Column<>(
                  "fit_c_low", DOUBLE, f -> f.curve.cLow(), "Lower end of the 95% interval for C"),
              new Column<>(
                  "fit_c_high",
                  DOUBLE,
                  f -> f.curve.cHigh(),
                  "Upper end of that interval; NULL if above 3"),
              new Column<>(
                  "r2",
                  DOUBLE,
                  f -> f.curve.r2(),
                  "The share of the variance of log error that this fit explains"),
              new Column<>(
                  "slope", DOUBLE, f -> f.curve.slope(), "B with C held at 1/3, or at 1/2 in 1D"),
              new Column<>(
                  "algebraic_order",
                  DOUBLE,
                  f -> f.curve.algebraicOrder(),
                  "q in a fit of error = K dofs^-q")));
}
