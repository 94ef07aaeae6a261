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

  /** The solution is g(x) g(y), where g is this to the power a. */
  private static double base(double t) {
    return 4 * t * (1 - t);
  }

  /** The second derivative of g, divided by a and by the base to the power a - 2. */
  private double curvature(double t) {
    return (a - 1) * (4 - 8 * t) * (4 - 8 * t) - 8 * base(t);
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = Math.pow(base(x) * base(y), a);
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double factor = a * Math.pow(base(x) * base(y), a - 1);
    gradient[0] = factor * (4 - 8 * x) * base(y);
    gradient[1] = factor * base(x) * (4 - 8 * y);
  }

  @Override
  public Field source() {
    if (a == 1) {
      return (x, y, f) -> f[0] = 8 * (base(x) + base(y));
    }
    return (x, y, f) ->
        f[0] =
            -a
                * Math.pow(base(x) * base(y), a - 2)
                * (curvature(x) * base(y) * base(y) + base(x) * base(x) * curvature(y));
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.smooth(0.25 / Math.sqrt(a)));
  }
}
