package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/** The solution sin(1/(α+r)) of an indefinite equation; its waves shorten towards the origin. */
record Oscillatory(double alpha) implements Manufactured {
  private static final Param<Double> ALPHA =
      Param.real(
          "alpha",
          1 / (10 * Math.PI),
          Range.closed(1e-3, 100),
          "For 1/(Nπ) there are N half waves.");

  private static final Family FAMILY =
      new Family(
          "unit square",
          "-Δu - u/(α+r)⁴ = f on (0,1)²; u = sin(1/(α+r)).",
          (values, cells) -> new Oscillatory(values.get(ALPHA)).on(Grid.square(0, 1, cells)));

  static final List<Definition<Problem>> PRESETS =
      List.of(
          FAMILY
              .preset("oscillatory-mild", "An indefinite equation with 10 half waves.", ALPHA)
              .groups("nist"),
          FAMILY
              .preset(
                  "oscillatory-severe", "The same with 50.", ALPHA.withDefault(1 / (50 * Math.PI)))
              .groups("nist"));

  private double phase(double x, double y) {
    return 1 / (alpha + Math.sqrt(x * x + y * y));
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = Math.sin(phase(x, y));
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double phase = phase(x, y);
    double factor = -phase * phase * Math.cos(phase) / Math.sqrt(x * x + y * y);
    gradient[0] = factor * x;
    gradient[1] = factor * y;
  }

  @Override
  public Field source() {
    return (x, y, f) -> {
      double phase = phase(x, y);
      f[0] = phase * phase * Math.cos(phase) * (1 / Math.sqrt(x * x + y * y) - 2 * phase);
    };
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    double phase = phase(x, y);
    coefficients.diffusion(1).reaction(-phase * phase * phase * phase);
  }

  @Override
  public boolean hasVaryingCoefficients() {
    return true;
  }

  @Override
  public List<Feature> coefficientFeatures() {
    return List.of(Feature.singularPoint(0, 0, 1), Feature.steep(new Locus.Point(0, 0), alpha, 0));
  }

  @Override
  public List<Feature> features() {
    // The solution has the tip of a cone at the origin. The waves are 2π(α+r)² long.
    return List.of(
        Feature.singularPoint(0, 0, 1),
        new Feature(
            new Locus.Point(0, 0), Double.POSITIVE_INFINITY, r -> 1.5 * (alpha + r) * (alpha + r)));
  }
}
