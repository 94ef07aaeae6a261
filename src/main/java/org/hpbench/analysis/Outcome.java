package org.hpbench.analysis;

import org.hpbench.run.Audit;
import org.hpbench.run.Revision;
import org.hpbench.run.Status;

/**
 * The columns of a {@code runs} row that analyses need.
 *
 * @param errorCheck empty for NULL
 * @param steps the number of the final step
 * @param end the final step; its dofs are 0 if the run finished no step
 */
public record Outcome(
    String runId,
    Pair pair,
    int revision,
    String element,
    double tolerance,
    boolean absolute,
    Status status,
    String message,
    String errorCheck,
    int steps,
    Point end,
    double solutionNorm,
    Circumstances circumstances) {

  public boolean converged() {
    return status == Status.CONVERGED;
  }

  /** Whether it has converged far above its tolerance. Older rows have only their error to tell. */
  public boolean isFarOff() {
    return errorCheck.isEmpty()
        ? converged() && end.error() > Audit.ALLOWANCE * relativeTolerance()
        : errorCheck.equals(Audit.Result.FAILED.label());
  }

  public boolean hasSteps() {
    return end.dofs() > 0;
  }

  /** Whether the run is no newer than a revision, and no change up to that has voided it. */
  public boolean holdsAsOf(int edition) {
    return revision <= edition
        && revision >= Revision.asOf(edition, pair.problemKey(), pair.strategyKey());
  }

  double relativeTolerance() {
    return absolute && solutionNorm > 0 ? tolerance / solutionNorm : tolerance;
  }
}
