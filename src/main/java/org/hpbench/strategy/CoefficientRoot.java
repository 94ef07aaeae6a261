package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Spectrum;
import org.hpbench.param.Definition;

/**
 * COEF_ROOT, section 4.11 of Mitchell and McClain's survey, after Houston, Senior and Süli. From
 * the last coefficient a(p) of {@link Spectrum#hierarchical}, the root test gives the regularity m
 * = log((2p+1) / (2 a(p)²)) / (2 log p). It p-refines if p ≤ m - 1.
 *
 * <p>Linear elements are raised, and so are those with a(p) = 0. As published, the choice changes
 * with the scale of the solution.
 *
 * <p>A quadrilateral is raised if it passes in both directions; see {@link Spectrum#passes}.
 */
final class CoefficientRoot implements Rule {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("coef-root", "Estimates the regularity by the root test on the coefficients.")
          .define(values -> new CoefficientRoot())
          .groups("survey");

  @Override
  public Choice choose(Step step, int element) {
    return Spectrum.passes(
            step.solution(), element, Spectrum.Kind.HIERARCHICAL, CoefficientRoot::isSmooth)
        ? Choice.P
        : Choice.H;
  }

  private static boolean isSmooth(double[] a) {
    int p = a.length - 1;
    return p == 1
        || a[p] == 0
        || p <= Math.log((2 * p + 1) / (2 * a[p] * a[p])) / (2 * Math.log(p)) - 1;
  }
}
