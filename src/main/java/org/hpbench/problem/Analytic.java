package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;

/** The polynomial g(x) g(y) with g(t) = (4t(1-t))^a: a hill of height 1. */
record Analytic(int a) implements Manufactured {
  private static final Param<Integer> A = Param.integer("a", 10, 1, 1000, "The exponent.");

  static final Definition<Problem> DEFINITION =
      new Family(
              "unit square",
              "-Δu = f on (0,1)²; u = 2^(4a) x^a (1-x)^a y^a (1-y)^a.",
              (values, cells) -> new Analytic(values.get(A)).on(Grid.square(0, 1, cells)))
          .preset("analytic", "A polynomial of high degree.", A)
          .groups("nist");

  private double g(double t) {
    return Math.pow(4 * t * (1 - t), a);
  }

  private double slope(double t) {
    return a * Math.pow(4 * t * (1 - t), a - 1) * (4 - 8 * t);
  }

  private double curvature(double t) {
    double base = 4 * t * (1 - t);
    return a == 1
        ? -8
        : a * Math.pow(base, a - 2) * ((a - 1) * (4 - 8 * t) * (4 - 8 * t) - 8 * base);
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = g(x) * g(y);
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    gradient[0] = slope(x) * g(y);
    gradient[1] = g(x) * slope(y);
  }

  @Override
  public Field source() {
    return (x, y, f) -> f[0] = -curvature(x) * g(y) - g(x) * curvature(y);
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.smooth(0.25 / Math.sqrt(a)));
  }
}
