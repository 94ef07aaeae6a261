package org.hpbench.reference;

import java.util.List;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Solution;
import org.hpbench.fem.Uncounted;
import org.hpbench.linalg.SingularMatrixException;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.BadInputException;
import org.hpbench.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Finds a reference solution.
 *
 * <ol>
 *   <li>A {@link Sequence} runs until an {@link ErrorBound} promises the target, or it must end.
 *   <li>Its last solution is checked by a solve on the mesh of a {@link Probe}, which gives the
 *       reach.
 *   <li>If that is far worse than promised where the probe has split cells, a new sequence starts
 *       from those.
 *   <li>Else rounding errors may have spoilt the finest meshes, so coarser ones are checked for as
 *       long as they promise more.
 *   <li>If none is better, the estimate was too low, and a new sequence goes further. The first
 *       cannot go on, since its matrices had to make room for the check.
 * </ol>
 */
final class Search {
  /** A looser target is served by this one, at which a solution is well resolved. */
  private static final double LOOSEST = 0.1;

  private static final int MOST_SEQUENCES = 3;
  private static final int MOST_COARSER_CHECKS = 6;

  /** The factor between the estimates of the solutions that are checked in turn. */
  private static final double STRIDE = 3;

  /** A further sequence aims this much lower than the last check suggests. */
  private static final double MARGIN_OF_AIM = 0.5;

  /** A check that is this much worse than promised has found something that was overlooked. */
  private static final double SURPRISE = 3;

  /** The mesh that a sequence starts from, if not the problem's, and the reach it is to promise. */
  private record Attempt(@Nullable Mesh first, double aim) {}

  private final Problem problem;
  private final double target;
  private final long maxDofs;
  private final Effort effort;
  private final Overlay overlay;
  private final Probe probe;
  private final Snapshot zero;
  private Reference best;

  Search(Problem problem, double target, long maxDofs, Runnable checkpoint) {
    this.problem = problem;
    this.target = Math.min(target, LOOSEST);
    this.maxDofs = maxDofs;
    effort = new Uncounted(checkpoint);
    overlay = new Overlay(problem, 0, checkpoint);
    probe = new Probe(problem.equation(), problem.mesh());
    zero = Snapshot.zero(problem.mesh(), problem.equation().components());
    best = new Reference(zero, Double.POSITIVE_INFINITY, 0, 0);
  }

  Reference run() {
    Attempt next = new Attempt(null, target);
    for (int count = 0; count < MOST_SEQUENCES && next != null; count++) {
      next = make(next);
    }
    return best;
  }

  /** Returns another attempt, unless none is needed or none would help. */
  private @Nullable Attempt make(Attempt attempt) {
    Budget budget = new Budget(problem.equation(), maxDofs);
    List<Iterate> iterates =
        Sequence.run(
            problem,
            attempt.first,
            budget,
            effort,
            (soFar, norm) -> promises(soFar, norm, attempt.aim));
    if (iterates.isEmpty()) {
      return null;
    }
    Iterate last = last(iterates);
    ErrorBound bound = boundOfLast(iterates);
    Mesh resolved = probe.resolved(last.mesh(), budget::allowsCheck);
    double reach = check(last, bound, resolved);
    if (resolved != last.mesh() && reach > target && reach >= SURPRISE * promise(bound)) {
      return new Attempt(resolved, attempt.aim);
    }
    checkCoarser(iterates, budget);
    boolean mayGoOn = promise(bound) <= attempt.aim && best.reach() == reach && reach > target;
    return mayGoOn
        ? new Attempt(attempt.first, MARGIN_OF_AIM * promise(bound) * target / reach)
        : null;
  }

  /** The first test spares the distances where the second cannot hold. */
  private boolean promises(List<Iterate> iterates, double norm, double aim) {
    return Reference.MARGIN * last(iterates).estimate() <= aim * norm
        && promise(boundOfLast(iterates)) <= aim;
  }

  /** The reach if the check finds no more than the estimate did. */
  private static double promise(ErrorBound bound) {
    return Reference.MARGIN * bound.relative(0);
  }

  private void checkCoarser(List<Iterate> iterates, Budget budget) {
    int checks = 0;
    double lastChecked = last(iterates).estimate();
    for (int k = iterates.size() - 2;
        k >= 0 && best.reach() > target && checks < MOST_COARSER_CHECKS;
        k--) {
      if (iterates.get(k).estimate() > STRIDE * lastChecked) {
        ErrorBound bound = boundOfLast(iterates.subList(0, k + 1));
        if (!(promise(bound) < Math.min(1, best.reach()))) {
          return;
        }
        check(iterates.get(k), bound, probe.resolved(iterates.get(k).mesh(), budget::allowsCheck));
        checks++;
        lastChecked = iterates.get(k).estimate();
      }
    }
  }

  private ErrorBound boundOfLast(List<Iterate> iterates) {
    Iterate last = last(iterates);
    double norm = last.hasEnergy() ? distance(last, zero) : 0;
    ErrorBound bound = new ErrorBound(last.estimate(), norm, probe.understatement(last.mesh()));
    for (Iterate earlier : iterates) {
      if (ErrorBound.isProgress(earlier.estimate(), last.estimate())) {
        bound.addEarlier(earlier.estimate(), distance(last, earlier.snapshot()));
      }
    }
    return bound;
  }

  private double distance(Iterate iterate, Snapshot other) {
    return overlay.distance(iterate.mesh(), iterate.snapshot(), other);
  }

  /** Infinite if the solve breaks down, as it can on very small cells at singular data. */
  private double distanceFromEnriched(Iterate iterate, Mesh resolved) {
    Galerkin method = new Galerkin(problem.equation(), resolved.reference(), effort);
    method.integrateAhead(0);
    try {
      Solution finer = method.solve(Probe.enriched(resolved), null);
      return distance(iterate, Snapshot.of(finer, problem.mesh()));
    } catch (ArithmeticException | SingularMatrixException | BadInputException breakdown) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the solution's reach, and keeps it if none is better. */
  private double check(Iterate iterate, ErrorBound bound, Mesh resolved) {
    double reach = Double.POSITIVE_INFINITY;
    if (promise(bound) < 1) {
      reach = Reference.MARGIN * bound.relative(distanceFromEnriched(iterate, resolved));
    }
    if (reach <= best.reach()) {
      long dofs = iterate.mesh().dofs() * problem.equation().components();
      best = new Reference(iterate.snapshot(), reach, bound.norm(), dofs);
    }
    return reach;
  }

  private static Iterate last(List<Iterate> iterates) {
    return iterates.get(iterates.size() - 1);
  }
}
