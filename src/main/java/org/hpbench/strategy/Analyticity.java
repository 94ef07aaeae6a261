package org.hpbench.strategy;

import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Spectrum;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;

/**
 * Step 5(a) of Houston and Süli. With a(i) the coefficients of the Legendre polynomials that are
 * scaled to the element by 1/√(half its length), it fits a line with slope m to |log |a(i)|| for i
 * from 0 to p. It p-refines if exp(-m), the inverse radius of the Bernstein ellipse, is at most θ.
 *
 * <p>Coefficients that are 0 are left out, and with fewer than two left the element is raised. As
 * published, the choice changes with the scale of the solution. On a triangle, a(i) stands for the
 * orthogonal part of total degree i ({@link Spectrum#legendre}), and half the area for half the
 * length.
 *
 * <p>A quadrilateral is raised if it passes in both directions; see {@link Spectrum#passes}.
 */
record Analyticity(double theta) implements Rule {
  static final Param<Double> THETA =
      Param.real(
          "theta", 0.5, Range.open(0, 1), "The highest inverse radius that counts as analytic.");

  static final Definition<Scheme> DEFINITION =
      paper("analyticity", "Raises the degree where the Legendre coefficients show analyticity.")
          .parameters(THETA)
          .define(values -> new Analyticity(values.get(THETA)))
          .groups("houston-suli");

  /** The settings of the paper's Algorithm 1. */
  static Recipe paper(String name, String summary) {
    return Recipe.named(name, summary)
        .estimator("residual")
        .marker("maximum")
        .withoutCoarsening()
        .degree(2);
  }

  /** Raises the degree if the paper's a(0) to a(p) pass a test, in each direction. */
  static Choice decide(Step step, int element, Predicate<double[]> isSmooth) {
    double scale = Math.sqrt(step.mesh().cell(element).measure() / 2);
    Predicate<double[]> scaled = a -> isSmooth.test(Arrays.stream(a).map(c -> scale * c).toArray());
    return Spectrum.passes(step.solution(), element, Spectrum.Kind.LEGENDRE, scaled)
        ? Choice.P
        : Choice.H;
  }

  @Override
  public Choice choose(Step step, int element) {
    return decide(step, element, this::isSmooth);
  }

  boolean isSmooth(double[] a) {
    SimpleRegression fit = new SimpleRegression();
    for (int i = 0; i < a.length; i++) {
      if (a[i] > 0) {
        fit.addData(i, Math.abs(Math.log(a[i])));
      }
    }
    return fit.getN() < 2 || Math.exp(-fit.getSlope()) <= theta;
  }
}
