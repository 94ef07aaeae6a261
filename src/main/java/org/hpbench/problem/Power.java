package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/** The solution max(0, x - β)^α - slope · x, in one or two dimensions. */
record Power(double alpha, double beta, double slope) implements Manufactured {
  private static final Param<Double> ALPHA =
      Param.real("alpha", 0.6, Range.openClosed(0.5, 20), "The exponent.");

  /** From 1 down, the source at an inner point is no function. */
  private static final Param<Double> INNER_ALPHA =
      Param.real("alpha", 3.5, Range.openClosed(1, 20), "The exponent.");

  private static final Param<Double> BETA =
      Param.real("beta", -1.0 / 3, Range.open(-1, 1), "Where the solution leaves zero.");

  static final Definition<Problem> BOUNDARY_LINE =
      new Family(
              "unit square",
              "-Δu = f on (0,1)²; u = x^α.",
              (values, cells) -> new Power(values.get(ALPHA), 0, 0).on(Grid.square(0, 1, cells)))
          .preset("boundary-line", "A singularity along a whole side.", ALPHA)
          .groups("nist");

  static final List<Definition<Problem>> INTERVALS =
      List.of(
          new Family(
                  "interval",
                  "-u'' = f on (-1,1); u = max(0, x - β)^α. Houston and Süli, section 3.1.",
                  (values, cells) ->
                      new Power(values.get(INNER_ALPHA), values.get(BETA), 0)
                          .on(Grid.interval(-1, 1, cells)))
              .onIntervals()
              .preset("kink-1d", "A weak singularity inside the interval.", INNER_ALPHA, BETA)
              .groups("one-dimensional"),
          new Family(
                  "interval",
                  "-u'' = f on (0,1); u = x^α - x. Bammer, Schröder and Wihler, section 5.1.2.",
                  (values, cells) ->
                      new Power(values.get(ALPHA), 0, 1).on(Grid.interval(0, 1, cells)))
              .onIntervals()
              .preset(
                  "root-1d",
                  "A root at the boundary, with zero boundary values.",
                  ALPHA.withDefault(0.75))
              .groups("one-dimensional"),
          new Family(
                  "interval",
                  "-u'' = f on (0,1); u = x^α. De Sterck et al., section 2.2.",
                  (values, cells) ->
                      new Power(values.get(ALPHA), 0, 0).on(Grid.interval(0, 1, cells)))
              .onIntervals()
              .preset("power-1d", "A power, by default with a strong singularity.", ALPHA)
              .groups("one-dimensional"));

  /** max(0, s)^exponent, for a negative exponent too. */
  static double positivePart(double s, double exponent) {
    return s > 0 ? Math.pow(s, exponent) : 0;
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = positivePart(x - beta, alpha) - slope * x;
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    gradient[0] = alpha * positivePart(x - beta, alpha - 1) - slope;
    gradient[1] = 0;
  }

  @Override
  public Field source() {
    return (x, y, f) -> f[0] = alpha * (1 - alpha) * positivePart(x - beta, alpha - 2);
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.singularLine(Locus.Line.vertical(beta), alpha));
  }
}
