package org.hpbench.adapt;

import java.util.List;
import java.util.function.BiConsumer;
import org.hpbench.adapt.Ending.Reason;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.fem.Method;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.jspecify.annotations.Nullable;

/** Solve, estimate, mark, decide, refine and coarsen: Figure 1 of the survey, for one run. */
public final class AdaptiveLoop {
  /**
   * A run has stalled after this many steps with neither a lower estimate nor a larger space than
   * ever before. Either can fail for a few steps of a sound run; a cycle fails both for good.
   */
  private static final int PATIENCE = 30;

  /** After this many such steps, coarsening pauses until the estimate is lower than ever. */
  private static final int CYCLE = 4;

  /** Times √dofs, the relative estimate that rounding errors alone can produce or hide. */
  private static final double ROUNDOFF = 1e-14;

  private final Equation equation;
  private final Scheme scheme;
  private final Estimator estimator;
  private final Goal goal;
  private final Effort effort;

  private double lowestEstimate = Double.POSITIVE_INFINITY;
  private long mostDofs;
  private int lastProgress;
  private boolean coarseningPaused;

  public AdaptiveLoop(
      Equation equation, Scheme scheme, Estimator estimator, Goal goal, Effort effort) {
    this.equation = equation;
    this.scheme = scheme;
    this.estimator = estimator;
    this.goal = goal;
    this.effort = effort;
  }

  /** Runs to the end, and shows each step to the observer as soon as it is estimated. */
  public Ending run(Method method, Mesh initial, BiConsumer<Step, Changes> observer) {
    List<Feature> declared = scheme.usesSingularities() ? equation.features() : List.of();
    Mesh mesh = scheme.strategy().initialMesh(initial.startingWith(e -> scheme.degree()), declared);
    Solution solution = null;
    Changes changes = Changes.NONE;
    for (int number = 0; ; number++) {
      long dofs = method.dofs(mesh);
      if (dofs > goal.maxDofs()) {
        return new Ending(Reason.MAX_DOFS, "step " + number + " would have " + dofs + " dofs");
      }
      solution = method.solve(mesh, solution);
      effort.enter(Phase.ESTIMATE);
      Indicators indicators = estimator.estimate(solution);
      if (!Double.isFinite(indicators.estimate() + solution.norm())) {
        throw new ArithmeticException("the solution of step " + number + " is not finite");
      }
      double target = goal.tolerance() * (goal.absolute() ? 1 : solution.scale());
      Step step = new Step(number, solution, indicators, target, scheme, declared);
      observer.accept(step, changes);
      Ending ending = endingAfter(step);
      if (ending != null) {
        return ending;
      }
      effort.enter(Phase.DECIDE);
      if (coarseningPaused) {
        step.pauseCoarsening();
      }
      Plan plan = scheme.strategy().plan(step);
      if (step.mayCoarsen()) {
        scheme.coarsening().addTo(plan, step);
      }
      effort.enter(Phase.REFINE);
      if (plan.fewestVertices() > (double) goal.maxDofs()) {
        return new Ending(
            Reason.MAX_DOFS,
            "step " + (number + 1) + " would have over " + goal.maxDofs() + " dofs");
      }
      mesh = mesh.apply(plan);
      changes = Changes.between(step, plan, mesh);
      if (changes.isEmpty() && mesh.origin(0) >= 0) {
        return new Ending(
            Reason.STALLED,
            "no marked element can be refined further; the mesh has reached degree "
                + mesh.maxDegree()
                + " and level "
                + mesh.maxLevel());
      }
    }
  }

  private @Nullable Ending endingAfter(Step step) {
    Solution solution = step.solution();
    double estimate = step.indicators().estimate();
    double noise = ROUNDOFF * Math.sqrt((double) solution.dofs()) * solution.scale();
    if (estimate <= noise && (step.target() < noise || goal.tolerance() == 0)) {
      return new Ending(Reason.ROUNDOFF, "the estimate is at the level of rounding errors");
    }
    if (estimate < step.target() || estimate == 0) {
      return new Ending(Reason.CONVERGED, "");
    }
    if (step.number() >= goal.maxSteps()) {
      return new Ending(Reason.MAX_STEPS, "stopped after " + step.number() + " refinements");
    }
    boolean lower = estimate < 0.999 * lowestEstimate;
    coarseningPaused = !lower && (coarseningPaused || step.number() - lastProgress >= CYCLE);
    if (lower || solution.dofs() > mostDofs) {
      lowestEstimate = Math.min(lowestEstimate, estimate);
      mostDofs = Math.max(mostDofs, solution.dofs());
      lastProgress = step.number();
    } else if (step.number() - lastProgress >= PATIENCE) {
      return new Ending(
          Reason.STALLED, "no lower estimate and no larger space since step " + lastProgress);
    }
    return null;
  }
}
