package org.hpbench.schedule;

import static java.lang.Double.NaN;

import java.io.Serializable;
import java.util.Optional;
import org.hpbench.analysis.Outcome;
import org.hpbench.run.Figures;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunResult;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;

/**
 * What the search for an accuracy needs to know of a run.
 *
 * @param steps the number of its last step
 * @param level its last error, as {@link Measuring#level} has it; NaN if it finished no step
 * @param reach the least error that can be measured, or NaN
 */
record RunEnd(
    double tolerance,
    Status status,
    int steps,
    double level,
    double estimate,
    double reach,
    boolean usesTolerance)
    implements Serializable {

  static RunEnd of(Outcome run) {
    double reach = run.circumstances().referenceReach();
    double estimate = run.end().estimate();
    return new RunEnd(
        run.tolerance(),
        run.status(),
        run.steps(),
        run.hasSteps() ? Measuring.level(run.end().error(), reach, estimate) : NaN,
        estimate,
        reach,
        run.circumstances().usesTolerance());
  }

  static RunEnd of(RunResult run) {
    Optional<Figures> end = run.lastStep().map(StepRow::figures);
    double reach = run.referenceReach();
    return new RunEnd(
        run.spec().tolerance(),
        run.status(),
        run.lastStep().map(StepRow::step).orElse(0),
        end.map(last -> Measuring.level(last.error(), reach, last.estimate())).orElse(NaN),
        end.map(Figures::estimate).filter(Double::isFinite).orElse(NaN),
        reach,
        run.usesTolerance());
  }

  boolean converged() {
    return status == Status.CONVERGED;
  }

  /** Whether it ends at or below an accuracy, or below all that can be measured. */
  boolean reaches(double accuracy) {
    // A constant solution has no relative error at all.
    return level <= accuracy || level <= reach || (converged() && Double.isNaN(level));
  }
}
