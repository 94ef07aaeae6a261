package org.hpbench.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.basis.Order;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.problem.Problem;
import org.hpbench.strategy.Strategies;
import org.jspecify.annotations.Nullable;

/**
 * Computes one reference solution. {@code auto} refines with no tolerance, and a step whose
 * estimate promises the target is checked by an {@link ErrorBound}. The first that passes is the
 * reference. If the {@link Budget} or rounding errors end the steps before, the best one is, with
 * the reach that its check gives it.
 */
final class Approximation {
  /** The check has this many more degrees, which is one more than the estimator looks at. */
  private static final int ENRICHMENT = 3;

  /** Leaves room for the check below the highest degree of any element. */
  private static final String STRATEGY = "auto:max-degree=18";

  private static final int MOST_STEPS = 300;

  /** Each check is dearer than a step, so after so many only the last step gets one. */
  private static final int MOST_CHECKS = 3;

  private record Earlier(Snapshot snapshot, double estimate) {}

  private record Candidate(Mesh mesh, Snapshot snapshot, double estimate, double norm, long dofs) {}

  private record Unmetered(Runnable check) implements Effort {
    @Override
    public Phase enter(Phase phase) {
      return phase;
    }

    @Override
    public void countGlobalSolve(long dofs, long flops) {}

    @Override
    public void countLocalSolves(long count) {}

    @Override
    public void checkpoint() {
      check.run();
    }
  }

  private final Problem problem;
  private final double target;
  private final Budget budget;
  private final Effort effort;
  private final Overlay overlay;
  private final Snapshot zero;
  private final List<Earlier> earlier = new ArrayList<>();

  /** The step with the least estimate, until it is checked. */
  private @Nullable Candidate pending;

  private double leastEstimate = Double.POSITIVE_INFINITY;
  private Reference best;
  private int checks;

  Approximation(Problem problem, double target, Budget budget, Runnable checkpoint) {
    this.problem = problem;
    this.target = target;
    this.budget = budget;
    effort = new Unmetered(checkpoint);
    overlay = new Overlay(problem, checkpoint);
    zero = Snapshot.zero(problem.mesh(), problem.equation().components());
    best = new Reference(zero, Double.POSITIVE_INFINITY, 0, 0);
  }

  Reference run() {
    refine();
    if (pending != null) {
      check(pending, 1);
    }
    return best;
  }

  private void refine() {
    Scheme auto = Strategies.CATALOG.parse(STRATEGY).create();
    Scheme scheme =
        new Scheme(
            step -> planWithinBudget(auto.strategy(), step),
            auto.estimator(),
            auto.marker(),
            auto.coarsening(),
            auto.degree(),
            auto.maxDegree(),
            false);
    Goal goal = new Goal(0, false, MOST_STEPS, budget.dofs());
    new AdaptiveLoop(
            problem.equation(), scheme, Objects.requireNonNull(auto.estimator()), goal, effort)
        .run(galerkin(), problem.mesh(), (step, changes) -> observe(step));
  }

  private Galerkin galerkin() {
    return new Galerkin(problem.equation(), problem.mesh().reference(), effort);
  }

  /** A plan that changes nothing ends the loop. */
  private Plan planWithinBudget(Strategy auto, Step step) {
    if (best.reach() > target && !budget.isSpent()) {
      Plan plan = auto.plan(step);
      if (allowsCheck(enriched(step.mesh().apply(plan)))) {
        return plan;
      }
    }
    return new Plan(step.mesh());
  }

  private boolean allowsCheck(Mesh enriched) {
    return budget.allowsCheck(enriched, problem.equation().components());
  }

  private static Mesh enriched(Mesh mesh) {
    return mesh.startingWith(
        e -> Order.plus(mesh.order(e), ENRICHMENT, mesh.reference().maxDegree()));
  }

  private void observe(Step step) {
    Solution solution = step.solution();
    budget.charge(solution);
    double estimate = step.indicators().estimate();
    Snapshot snapshot = Snapshot.of(solution, problem.mesh());
    if (earlier.isEmpty()
        || estimate < ErrorBound.PROGRESS * earlier.get(earlier.size() - 1).estimate) {
      earlier.add(new Earlier(snapshot, estimate));
    }
    if (estimate < leastEstimate) {
      leastEstimate = estimate;
      pending = new Candidate(step.mesh(), snapshot, estimate, solution.norm(), solution.dofs());
      if (checks < MOST_CHECKS
          && Reference.MARGIN * ErrorBound.SAFETY * estimate <= target * solution.norm()) {
        check(pending, target);
      }
    }
  }

  /** Solves with higher degrees only if the reach may still come out as low as is wanted. */
  private void check(Candidate candidate, double wanted) {
    double norm = overlay.distance(candidate.mesh, candidate.snapshot, zero);
    ErrorBound bound = new ErrorBound(candidate.estimate, norm);
    for (Earlier other : earlier) {
      if (bound.follows(other.estimate)) {
        double d = overlay.distance(candidate.mesh, candidate.snapshot, other.snapshot);
        bound.addEarlier(other.estimate, d);
      }
    }
    Mesh enriched = enriched(candidate.mesh);
    double reach = Double.POSITIVE_INFINITY;
    if (Reference.MARGIN * bound.relative(0) <= wanted && allowsCheck(enriched)) {
      checks++;
      pending = null;
      Snapshot finer = Snapshot.of(galerkin().solve(enriched, null), problem.mesh());
      double d = overlay.distance(enriched, finer, candidate.snapshot);
      reach = Reference.MARGIN * bound.relative(d);
    }
    if (reach <= best.reach()) {
      best = new Reference(candidate.snapshot, reach, norm, candidate.dofs);
    }
  }
}
