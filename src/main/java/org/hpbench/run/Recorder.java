package org.hpbench.run;

import java.util.List;
import org.hpbench.adapt.Changes;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Estimator;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.hpbench.reference.Reference;
import org.hpbench.reference.ReferenceError;
import org.jspecify.annotations.Nullable;

/** Measures each step of a run, with the strategy's clock stopped, and keeps its row. */
final class Recorder {
  private final Setting<Problem> setting;
  private final Problem problem;
  private final Clock clock;
  private final @Nullable TrueError trueError;
  private final List<StepRow> rows;
  private final double reach;
  private @Nullable ReferenceError referenceError;
  private double exactNorm = Double.NaN;
  private double lastSquares = Double.NaN;

  /** Rows are added to the given list, which so outlives a run that throws. */
  Recorder(
      Setting<Problem> setting,
      Problem problem,
      boolean steersByTrueError,
      Measuring measuring,
      Clock clock,
      List<StepRow> rows) {
    this.setting = setting;
    this.problem = problem;
    this.clock = clock;
    this.rows = rows;
    reach = measuring.reach();
    Reference reference = measuring.reference();
    if (reference != null && !Double.isNaN(reach)) {
      referenceError = reference.errorsOf(problem, clock::checkpoint);
      exactNorm = reference.norm();
    }
    double digits = steersByTrueError ? TrueError.STEERING : TrueError.MEASURING;
    trueError =
        problem.truth() instanceof Truth.Exact exact
            ? new TrueError(problem, exact, digits, clock::checkpoint)
            : null;
  }

  /** The true error as an estimator, if the problem has an exact solution. */
  @Nullable Estimator trueError() {
    return trueError;
  }

  void record(Step step, Changes changes) {
    Phase caller = clock.enter(Phase.MEASURE);
    Solution solution = step.solution();
    Mesh mesh = step.mesh();
    double error = absoluteError(solution);
    double estimate = step.indicators().estimate();
    double squares = step.indicators().sumOfSquares();
    // Nothing is relative to a norm of 0, and a ratio of two rounding errors means nothing.
    double noise = solution.roundingLevel();
    boolean isNoise = noise > 0 && solution.scale() == 0 && estimate <= noise;
    Figures figures =
        new Figures(
            mesh.size(),
            solution.dofs(),
            solution.unknowns(),
            mesh.maxDegree(),
            mesh.maxLevel(),
            exactNorm > noise ? error / exactNorm : Double.NaN,
            error,
            isNoise ? Double.NaN : estimate / solution.scale(),
            isNoise ? Double.NaN : estimate / error,
            solution.norm(),
            solution.functional());
    rows.add(
        new StepRow(
            step.number(),
            figures,
            clock.work(),
            changes.split(),
            changes.raised(),
            changes.coarsened(),
            finite(changes.refinedFraction()),
            finite(changes.errorFraction()),
            finite(changes.predictedReduction()),
            finite(squares / lastSquares)));
    lastSquares = squares;
    clock.enter(caller);
  }

  private double absoluteError(Solution solution) {
    if (problem.truth() instanceof Truth.Energy energy) {
      exactNorm = Math.sqrt(energy.square());
      double error = Math.sqrt(energy.square() - solution.norm() * solution.norm());
      return error >= energy.smallestError() * exactNorm ? error : Double.NaN;
    }
    if (problem.truth() instanceof Truth.Functional goal) {
      exactNorm = Math.abs(goal.value());
      double error = Math.abs(goal.value() - solution.functional());
      return error >= goal.smallestError() * exactNorm ? error : Double.NaN;
    }
    if (referenceError != null) {
      double error = referenceError.absolute(solution);
      return error >= reach * exactNorm ? error : Double.NaN;
    }
    if (trueError == null) {
      return Double.NaN;
    }
    if (Double.isNaN(exactNorm)) {
      exactNorm = ExactNorms.of(setting, problem, (Truth.Exact) problem.truth(), clock::checkpoint);
    }
    return trueError.estimate(solution).estimate();
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
