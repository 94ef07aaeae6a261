package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/** The circular front atan(α(d - r0)), with d the distance from (xc, yc). */
record WaveFront(double alpha, double xc, double yc, double r0) implements Manufactured {
  private static final Param<Double> ALPHA =
      Param.real("alpha", 200, Range.openClosed(0, 1e6), "The steepness of the front.");
  private static final Param<Double> XC =
      Param.real("xc", -0.05, Range.closed(-100, 100), "The x of the circle's centre.");
  private static final Param<Double> YC =
      Param.real("yc", -0.05, Range.closed(-100, 100), "The y of the circle's centre.");
  private static final Param<Double> R0 =
      Param.real("r0", 0.7, Range.closed(0, 200), "The circle's radius.");

  private static final Family FAMILY =
      new Family(
          "unit square",
          "-Δu = f on (0,1)²; u = atan(α(d - r0)), with d the distance from (xc, yc).",
          (values, cells) ->
              new WaveFront(values.get(ALPHA), values.get(XC), values.get(YC), values.get(R0))
                  .on(Grid.square(0, 1, cells)));

  static final List<Definition<Problem>> PRESETS =
      List.of(
          new WaveFront(200, -0.05, -0.05, 0.7)
              .preset("wave-front", "The survey's circular front.")
              .groups("survey"),
          new WaveFront(20, -0.05, -0.05, 0.7)
              .preset("wave-front-mild", "A gentle circular front.")
              .groups("nist"),
          new WaveFront(1000, -0.05, -0.05, 0.7)
              .preset("wave-front-steep", "A steep circular front.")
              .groups("nist"),
          new WaveFront(1000, 1.5, 0.25, 0.92)
              .preset("wave-front-asymmetric", "A steep front without a symmetry.")
              .groups("nist"),
          new WaveFront(50, 0.5, 0.5, 0.25)
              .preset("well", "A closed front, with a mild singularity at its centre.")
              .groups("nist"));

  private Definition<Problem> preset(String name, String summary) {
    return FAMILY.preset(
        name,
        summary,
        ALPHA.withDefault(alpha),
        XC.withDefault(xc),
        YC.withDefault(yc),
        R0.withDefault(r0));
  }

  private double distance(double x, double y) {
    return Math.sqrt((x - xc) * (x - xc) + (y - yc) * (y - yc));
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = Math.atan(alpha * (distance(x, y) - r0));
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double d = distance(x, y);
    double t = alpha * (d - r0);
    double factor = alpha / ((1 + t * t) * d);
    gradient[0] = factor * (x - xc);
    gradient[1] = factor * (y - yc);
  }

  @Override
  public Field source() {
    return (x, y, f) -> {
      double d = distance(x, y);
      double t = alpha * (d - r0);
      double spread = 1 + t * t;
      f[0] = alpha * (2 * alpha * t * d - spread) / (spread * spread * d);
    };
  }

  @Override
  public List<Feature> features() {
    // The distance has the tip of a cone at the centre.
    return List.of(
        Feature.steep(new Locus.Circle(new Locus.Point(xc, yc), r0), 1 / alpha, 0),
        Feature.singularPoint(xc, yc, 1));
  }
}
