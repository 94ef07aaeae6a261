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
 */
final class CoefficientRoot implements Rule {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("coef-root", "Estimates the regularity by the root test on the coefficients.")
          .define(values -> new CoefficientRoot())
          .groups("survey");

  @Override
  public Choice choose(Step step, int element) {
    int p = step.mesh().degree(element);
    double last = p == 1 ? 0 : Spectrum.hierarchical(step.solution(), element)[p];
    if (last == 0) {
      return Choice.P;
    }
    return Choice.byRegularity(p, Math.log((2 * p + 1) / (2 * last * last)) / (2 * Math.log(p)));
  }
}
