package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/** The solution cos(πy/2) + max(0, x - β(y+1))^α, singular along a line through the domain. */
record InteriorLine(double alpha, double beta) implements Manufactured {
  private static final Param<Double> ALPHA =
      Param.real("alpha", 2.5, Range.openClosed(1, 20), "The exponent.");
  private static final Param<Double> BETA =
      Param.real("beta", 0, Range.closed(-10, 10), "The slope of the line, in x per y.");

  private static final Family FAMILY =
      new Family(
          "square",
          "-Δu = f on (-1,1)²; u = cos(πy/2) + max(0, x - β(y+1))^α.",
          (values, cells) ->
              new InteriorLine(values.get(ALPHA), values.get(BETA)).on(Grid.square(-1, 1, cells)));

  static final List<Definition<Problem>> PRESETS =
      List.of(
          preset("interior-line-mild", "A weak singularity along a line of the mesh.", 2.5, 0),
          preset("interior-line-strong", "A strong singularity along a line of the mesh.", 1.1, 0),
          preset(
              "interior-line-slanted",
              "A singularity along a line that cuts the elements.",
              1.5,
              0.6));

  private static Definition<Problem> preset(
      String name, String summary, double alpha, double beta) {
    return FAMILY
        .preset(name, summary, ALPHA.withDefault(alpha), BETA.withDefault(beta))
        .groups("nist");
  }

  private double power(double x, double y, double exponent) {
    return Power.positivePart(x - beta * (y + 1), exponent);
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = Math.cos(Math.PI * y / 2) + power(x, y, alpha);
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    gradient[0] = alpha * power(x, y, alpha - 1);
    gradient[1] = -Math.PI / 2 * Math.sin(Math.PI * y / 2) - beta * gradient[0];
  }

  @Override
  public Field source() {
    return (x, y, f) ->
        f[0] =
            Math.PI * Math.PI / 4 * Math.cos(Math.PI * y / 2)
                - alpha * (alpha - 1) * (1 + beta * beta) * power(x, y, alpha - 2);
  }

  @Override
  public List<Feature> features() {
    double norm = Math.hypot(1, beta);
    return List.of(
        Feature.singularLine(new Locus.Line(0, -1, 1 / norm, -beta / norm), alpha),
        Feature.smooth(2));
  }
}
