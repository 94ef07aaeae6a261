package org.hpbench.strategy;

import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;

/**
 * ALTERNATE, section 4.6 of Mitchell and McClain's survey. It splits the marked elements, step
 * after step, until the estimate meets the intermediate target of a {@link Cycle}, and then raises
 * them until it meets the final one. The marker aims at the target of the phase, and shares it out
 * among the elements of the current mesh, where the survey has those of the cycle's first.
 *
 * <p>A cycle is to start in the asymptotic range of convergence. An estimate that rises above the
 * cycle's first during the h phase shows that it did not, so the cycle starts anew from there.
 *
 * <p>An element that a limit keeps from the phase's kind of refinement gets the other kind.
 */
final class Alternate implements Strategy {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("alternate", "Alternates phases of adaptive h- and adaptive p-refinement.")
          .parameters(Cycle.GAMMA, Cycle.REDUCTION)
          .define(values -> new Alternate(Cycle.of(values)))
          .groups("survey");

  private final Cycle cycle;
  private double target = Double.POSITIVE_INFINITY;
  private boolean splitting;

  private Alternate(Cycle cycle) {
    this.cycle = cycle;
  }

  @Override
  public Plan plan(Step step) {
    double estimate = step.indicators().estimate();
    if (estimate < target || (splitting && cycle.finalTarget(step) > target)) {
      target = cycle.finalTarget(step);
      splitting = true;
    }
    splitting &= estimate >= cycle.gamma() * target;
    return step.refineMarked(
        step.indicators(),
        () -> splitting ? cycle.gamma() * target : target,
        e -> (splitting ? step.canSplit(e) : !step.canRaise(e)) ? step.split(e) : step.raise(e));
  }
}
