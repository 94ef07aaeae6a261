package org.hpbench.analysis;

import org.hpbench.run.Status;

/**
 * The columns of a {@code runs} row that analyses need.
 *
 * @param privileged whether the strategy used declared singularities or the exact error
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
    boolean privileged,
    Point end,
    long unknowns,
    double solutionNorm,
    long workDofs,
    double cpuSeconds) {

  public boolean converged() {
    return status == Status.CONVERGED;
  }

  public boolean hasSteps() {
    return end.dofs() > 0;
  }

  double relativeTolerance() {
    return absolute && solutionNorm > 0 ? tolerance / solutionNorm : tolerance;
  }
}
