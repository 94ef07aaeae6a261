package org.hpbench.strategy;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Spectrum;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Values;

/**
 * Step 5(b) of Houston and Süli. With the coefficients of {@link Analyticity}, ℓ = log((2i+1) / (2
 * a(i)²)) / (2 log i) is (19), and k = ℓ - 1/2 the Sobolev index. It p-refines if k ≥ p + 1.
 *
 * <p>The paper has a limit in i, and leaves its approximation to another, so both of these are our
 * choices. With {@code index=last} the quotient is evaluated at i = p, as in the survey's root
 * test; that changes with the scale of the solution. Linear elements are raised, and so are those
 * with a(p) = 0. With {@code index=fit}, ℓ is the slope of the numerator against the denominator,
 * by least squares from i = 1 to p, which has the same limit and no scale. Coefficients that are 0
 * are left out, and with fewer than two left the element is raised.
 *
 * <p>A quadrilateral is raised if it passes in both directions; see {@link Spectrum#passes}.
 */
record SobolevIndex(boolean fitted) implements Rule {
  static final Param<String> INDEX =
      Param.choice(
          "index",
          "last",
          List.of("last", "fit"),
          "Whether the Sobolev index comes from the last coefficient, or from a fit that does not change with the solution's scale.");

  static final Definition<Scheme> DEFINITION =
      Analyticity.paper("sobolev", "Raises the degree where the estimated Sobolev index allows it.")
          .parameters(INDEX)
          .define(SobolevIndex::of)
          .groups("houston-suli");

  static SobolevIndex of(Values values) {
    return new SobolevIndex(values.get(INDEX).equals("fit"));
  }

  @Override
  public Choice choose(Step step, int element) {
    return Analyticity.decide(step, element, this::isSmooth);
  }

  boolean isSmooth(double[] a) {
    int p = a.length - 1;
    return (fitted ? slope(a) : lastQuotient(a)) - 0.5 >= p + 1;
  }

  private static double lastQuotient(double[] a) {
    int p = a.length - 1;
    return p == 1 || a[p] == 0 ? Double.POSITIVE_INFINITY : numerator(a, p) / (2 * Math.log(p));
  }

  private static double slope(double[] a) {
    SimpleRegression fit = new SimpleRegression();
    for (int i = 1; i < a.length; i++) {
      if (a[i] > 0) {
        fit.addData(2 * Math.log(i), numerator(a, i));
      }
    }
    return fit.getN() < 2 ? Double.POSITIVE_INFINITY : fit.getSlope();
  }

  private static double numerator(double[] a, int i) {
    return Math.log(i + 0.5) - 2 * Math.log(a[i]);
  }
}
