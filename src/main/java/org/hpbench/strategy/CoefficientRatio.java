package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Spectrum;
import org.hpbench.param.Definition;

/**
 * The ratio test that section 4.11 of Mitchell and McClain's survey mentions, after Houston, Senior
 * and Süli. The survey gives no formula, so this is our reading: with b(j) = 2 a(j)² / (2j+1) and
 * a(j) from {@link Spectrum#hierarchical}, m = log(b(p-1) / b(p)) / (2 log(p / (p-1))). It
 * p-refines if p ≤ m - 1.
 *
 * <p>Linear elements are raised, and so are those on which either coefficient is 0.
 *
 * <p>A quadrilateral is raised if it passes in both directions; see {@link Spectrum#passes}.
 */
final class CoefficientRatio implements Rule {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("coef-ratio", "Estimates the regularity by the ratio test on the coefficients.")
          .define(values -> new CoefficientRatio());

  @Override
  public Choice choose(Step step, int element) {
    return Spectrum.passes(
            step.solution(), element, Spectrum.Kind.HIERARCHICAL, CoefficientRatio::isSmooth)
        ? Choice.P
        : Choice.H;
  }

  private static boolean isSmooth(double[] a) {
    int p = a.length - 1;
    if (p == 1 || a[p] == 0 || a[p - 1] == 0) {
      return true;
    }
    double ratio = Math.pow(a[p - 1] / a[p], 2) * (2 * p + 1) / (2 * p - 1);
    return p <= Math.log(ratio) / (2 * Math.log(p / (p - 1.0))) - 1;
  }
}
