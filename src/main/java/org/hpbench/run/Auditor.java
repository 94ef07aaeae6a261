package org.hpbench.run;

import org.hpbench.adapt.Step;
import org.hpbench.fem.Solution;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.hpbench.reference.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Audit} of one run. It goes by the true error where there is one, and else by the
 * distance from a reference solution. That is computed on other meshes, and checked by a global
 * solve of higher degrees, so it sees what local problems miss: Dirichlet data, and both parities.
 */
final class Auditor {
  /** A reference's reach over its own error. */
  private static final double REACH_PER_ERROR = 100;

  /** Beyond this, a reference may not yet have resolved the solution. */
  private static final double COARSEST_TARGET = 0.3;

  private final Problem problem;
  private final Measuring measuring;
  private final Runnable checkpoint;

  /** Held only where the run may end, since it would crowd the next solve. */
  private @Nullable Solution candidate;

  /**
   * @param checkpoint must not count the time against the run's limit
   */
  Auditor(Problem problem, Measuring measuring, Runnable checkpoint) {
    this.problem = problem;
    this.measuring = measuring;
    this.checkpoint = checkpoint;
  }

  /** Is shown each step, with the run as its tolerance then stands. */
  void see(Step step, RunSpec run) {
    double target = run.tolerance() * (run.absolute() ? 1 : step.solution().scale());
    boolean mayEnd =
        step.indicators().estimate() <= Math.max(target, step.solution().roundingLevel());
    candidate = mayEnd && problem.truth() instanceof Truth.Unknown ? step.solution() : null;
  }

  /** For a run that has converged with these figures. */
  Audit audit(Figures last, RunSpec run) {
    double error = run.absolute() ? last.absError() : last.error();
    if (!Double.isNaN(error)) {
      return Audit.of(error, 0, run.tolerance());
    }
    if (candidate != null) {
      return againstReference(candidate, run);
    }
    if (problem.truth() instanceof Truth.Energy energy) {
      return below(energy.smallestError(), last.solutionNorm(), run);
    }
    if (problem.truth() instanceof Truth.Functional goal) {
      return below(goal.smallestError(), Math.abs(goal.value()), run);
    }
    // The solution is a constant, with no energy for the error to be relative to.
    return Audit.of(0, 0, run.tolerance());
  }

  private static Audit below(double relativeError, double norm, RunSpec run) {
    return Audit.of(0, relativeError * (run.absolute() ? norm : 1), run.tolerance());
  }

  private Audit againstReference(Solution solution, RunSpec run) {
    if (measuring.reference() == null && !Double.isNaN(measuring.referenceTarget())) {
      return Audit.inconclusive("the problem has no reference solution");
    }
    try {
      Reference reference =
          measuring.reference() != null ? measuring.reference() : ownReference(solution, run);
      double distance = reference.errorsOf(problem, checkpoint).absolute(solution);
      if (Math.max(distance, reference.norm()) <= solution.roundingLevel()) {
        return Audit.of(0, 0, run.tolerance());
      }
      double unit = run.absolute() ? 1 : reference.norm();
      double uncertainty = reference.reach() / REACH_PER_ERROR * reference.norm();
      return Audit.of(distance / unit, uncertainty / unit, run.tolerance());
    } catch (RuntimeException | OutOfMemoryError fault) {
      if (Thread.currentThread().isInterrupted()) {
        throw fault;
      }
      return Audit.inconclusive("a finer solve failed (" + ReferenceRequest.cause(fault) + ")");
    }
  }

  /** One that is as accurate as the tolerance leaves little doubt at ten times that. */
  private Reference ownReference(Solution solution, RunSpec run) {
    double tolerance = run.tolerance() / (run.absolute() ? solution.norm() : 1);
    double target = Math.min(COARSEST_TARGET, REACH_PER_ERROR * tolerance);
    return Reference.compute(problem, target, run.limits().maxDofs(), checkpoint);
  }
}
