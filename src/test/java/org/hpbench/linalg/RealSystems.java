package org.hpbench.linalg;

import java.lang.reflect.Field;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Galerkin;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.strategy.Strategies;

/** Takes the condensed systems out of an adaptive run, just before they would be factored. */
final class RealSystems implements Effort {
  private final Predicate<ElementSystem> goOn;
  private Galerkin method;
  private Phase phase = Phase.REFINE;

  private RealSystems(Predicate<ElementSystem> goOn) {
    this.goOn = goOn;
  }

  /** Shows a copy of each system to {@code goOn}, until that says no or the run ends. */
  static void follow(
      String problemKey, String strategyKey, double tolerance, Predicate<ElementSystem> goOn) {
    Problem problem = Problems.CATALOG.parse(problemKey).create();
    Scheme scheme = Strategies.CATALOG.parse(strategyKey).create();
    RealSystems tap = new RealSystems(goOn);
    tap.method = new Galerkin(problem.equation(), problem.mesh().reference(), tap);
    Goal goal = new Goal(tolerance, false, 1000, Integer.MAX_VALUE);
    try {
      new AdaptiveLoop(problem.equation(), scheme, scheme.estimator(), goal, tap)
          .run(tap.method, problem.mesh(), (step, changes) -> {});
    } catch (CancellationException enough) {
      // The only way to end a run before its solve.
    }
  }

  /** The first system of a run that has at least this many unknowns. */
  static ElementSystem first(String problem, String strategy, double tolerance, int unknowns) {
    ElementSystem[] last = {new ElementSystem()};
    follow(
        problem,
        strategy,
        tolerance,
        system -> {
          last[0] = system;
          return system.unknowns() < unknowns;
        });
    if (last[0].unknowns() < unknowns) {
      throw new IllegalStateException("The run ended at " + last[0].unknowns() + " unknowns");
    }
    return last[0];
  }

  @Override
  public Phase enter(Phase next) {
    if (phase == Phase.ASSEMBLE && next == Phase.SOLVE && !goOn.test(assembled())) {
      throw new CancellationException();
    }
    Phase before = phase;
    phase = next;
    return before;
  }

  /** Reflection spares the product a hook that only benchmarks would use. */
  private ElementSystem assembled() {
    try {
      Field field = Galerkin.class.getDeclaredField("system");
      field.setAccessible(true);
      ElementSystem copy = new ElementSystem();
      copy.copyFrom((ElementSystem) field.get(method));
      return copy;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Galerkin keeps its system elsewhere", e);
    }
  }

  @Override
  public void countGlobalSolve(long dofs, long flops) {}

  @Override
  public void countLocalSolves(long count) {}

  @Override
  public void checkpoint() {}
}
