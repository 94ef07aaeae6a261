package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/** The harmonic function r^α sin(αθ), which vanishes on both sides of a corner of angle π/α. */
final class ReentrantCorner implements Manufactured {
  private static final Param<Double> ANGLE =
      Param.real("angle", 1.5, Range.closed(0.25, 2), "The angle ω of the corner, divided by π.");

  private static final Family FAMILY =
      new Family(
              "sector",
              "-Δu = 0 on the part of (-1,1)² with 0 < θ < ω; u = r^α sin(αθ), α = π/ω.",
              (values, cells) ->
                  new ReentrantCorner(1 / values.get(ANGLE))
                      .on(Sector.mesh(values.get(ANGLE), cells)))
          .withEvenCells();

  static final List<Definition<Problem>> PRESETS =
      List.of(
          preset("nearly-straight", "A corner of π + 0.01, barely singular.", 1 + 0.01 / Math.PI),
          preset("wide-angle", "A re-entrant corner of 5π/4.", 1.25),
          preset("l-shape", "The L-shaped domain, with r^(2/3) at its corner.", 1.5)
              .groups("survey"),
          preset("narrow-angle", "A re-entrant corner of 7π/4.", 1.75),
          preset("slit", "The slit domain, with r^(1/2) at the tip.", 2));

  private final double alpha;
  private final ComplexPower derivative;

  ReentrantCorner(double alpha) {
    this.alpha = alpha;
    derivative = new ComplexPower(alpha - 1);
  }

  private static Definition<Problem> preset(String name, String summary, double angle) {
    return FAMILY.preset(name, summary, ANGLE.withDefault(angle)).groups("nist");
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = Math.pow(x * x + y * y, alpha / 2) * Math.sin(alpha * Sector.theta(x, y));
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    derivative.at(x, y, gradient);
    double real = gradient[0];
    gradient[0] = alpha * gradient[1];
    gradient[1] = alpha * real;
  }

  @Override
  public @Nullable Field source() {
    return null;
  }

  @Override
  public List<Feature> features() {
    // For a whole α the solution is a polynomial.
    return alpha % 1 == 0 ? List.of() : List.of(Feature.singularPoint(0, 0, alpha));
  }
}
