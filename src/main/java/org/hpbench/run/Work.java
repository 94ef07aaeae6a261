package org.hpbench.run;

/** What a run has cost since its start; {@link Tables} documents each component. */
public record Work(
    long workDofs,
    long globalSolves,
    long localSolves,
    double flops,
    double cpuSeconds,
    double assembleSeconds,
    double solveSeconds,
    double estimateSeconds,
    double decideSeconds,
    double refineSeconds,
    double measureSeconds) {

  public static final Work NONE = new Work(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}
