package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.EquilibratedResidual;
import org.hpbench.param.Definition;

/**
 * NEXT3P, section 4.4 of Mitchell and McClain's survey, after Ainsworth and Senior. It solves an
 * element's {@link EquilibratedResidual equilibrated} local problem in degrees p + 1, p + 2 and p +
 * 3, fits ‖e‖² - ‖e(q)‖² = C² (p + q)^(-2α), takes m = 1 + α as the regularity, and p-refines if p
 * ≤ m - 1.
 *
 * <p>We also mark and stop by the equilibrated estimate. The survey names it only for the
 * regularity, but PHAML's recorded runs of this strategy steer by it; {@code estimator=neumann} is
 * the other reading. Where the third degree gains so much that no positive α fits, we take α = 0
 * and split, while PHAML raises. Where it gains nothing, α is infinite.
 *
 * <p>In 2D the fitted α stays near 5 even where the solution is smooth, as it does in PHAML, so few
 * elements pass degree 6 and convergence ends up algebraic.
 */
final class Next3p implements Rule {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("next3p", "Estimates the regularity from local solutions of three more degrees.")
          .estimator("equilibrated")
          .runsOn("interval, triangle, quad (method=galerkin)")
          .define(values -> new Next3p())
          .groups("survey");

  @Override
  public boolean needsGalerkin() {
    return true;
  }

  @Override
  public Choice choose(Step step, int element) {
    int p = step.mesh().degree(element);
    return EquilibratedResidual.of(step.solution()).reachesRate(element, p) ? Choice.P : Choice.H;
  }
}
