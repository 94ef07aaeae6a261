package org.hpbench.fem;

import java.util.concurrent.CancellationException;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.strategy.Strategies;

/** Takes a condensed system out of an adaptive run, just before it would be factored. */
public final class RealSystems extends Unmetered {
  private final int unknowns;
  private Galerkin method;
  private Phase phase = Phase.REFINE;

  private RealSystems(int unknowns) {
    this.unknowns = unknowns;
  }

  /** The first system of a run that has at least this many unknowns. */
  public static ElementSystem first(
      String problemKey, String strategyKey, double tolerance, int unknowns) {
    Problem problem = Problems.CATALOG.parse(problemKey).create();
    Scheme scheme = Strategies.CATALOG.parse(strategyKey).create();
    RealSystems tap = new RealSystems(unknowns);
    tap.method = new Galerkin(problem.equation(), problem.mesh().reference(), tap);
    Goal goal = new Goal(tolerance, false, 1000, Integer.MAX_VALUE);
    try {
      new AdaptiveLoop(problem.equation(), scheme, scheme.estimator(), goal, tap)
          .run(tap.method, problem.mesh(), (step, changes) -> {});
    } catch (CancellationException reached) {
      return tap.method.system();
    }
    throw new IllegalStateException("The run ended below " + unknowns + " unknowns");
  }

  @Override
  public Phase enter(Phase next) {
    if (phase == Phase.ASSEMBLE && next == Phase.SOLVE && method.system().unknowns() >= unknowns) {
      throw new CancellationException();
    }
    Phase before = phase;
    phase = next;
    return before;
  }
}
