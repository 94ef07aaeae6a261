package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/** The Gaussian exp(-α((x-xc)² + (y-yc)²)). */
record Peak(double alpha, double xc, double yc) implements Manufactured {
  private static final Param<Double> ALPHA =
      Param.real("alpha", 1000, Range.openClosed(0, 1e12), "The sharpness of the peak.");
  private static final Param<Double> XC =
      Param.real("xc", 0.5, Range.closed(0, 1), "The peak's x.");
  private static final Param<Double> YC =
      Param.real("yc", 0.5, Range.closed(0, 1), "The peak's y.");

  private static final Family FAMILY =
      new Family(
          "unit square",
          "-Δu = f on (0,1)²; u = exp(-α((x-xc)² + (y-yc)²)).",
          (values, cells) ->
              new Peak(values.get(ALPHA), values.get(XC), values.get(YC))
                  .on(Grid.square(0, 1, cells)));

  static final List<Definition<Problem>> PRESETS =
      List.of(
          FAMILY
              .preset("peak-mild", "A peak on a vertex of the mesh.", ALPHA, XC, YC)
              .groups("nist"),
          FAMILY
              .preset(
                  "peak-sharp",
                  "A narrow peak inside an element.",
                  ALPHA.withDefault(1e5),
                  XC.withDefault(0.51),
                  YC.withDefault(0.117))
              .groups("nist"));

  private double exponent(double x, double y) {
    return alpha * ((x - xc) * (x - xc) + (y - yc) * (y - yc));
  }

  /** Exactly 0 far out, where subnormal numbers would slow all later arithmetic down. */
  private double height(double x, double y) {
    double exponent = exponent(x, y);
    return exponent > 200 ? 0 : Math.exp(-exponent);
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = height(x, y);
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double factor = -2 * alpha * height(x, y);
    gradient[0] = factor * (x - xc);
    gradient[1] = factor * (y - yc);
  }

  @Override
  public Field source() {
    return (x, y, f) -> f[0] = 4 * alpha * (1 - exponent(x, y)) * height(x, y);
  }

  @Override
  public List<Feature> features() {
    double width = 1 / Math.sqrt(alpha);
    return List.of(Feature.steep(new Locus.Point(xc, yc), 0.7 * width, 5 * width));
  }
}
