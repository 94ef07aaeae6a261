package org.hpbench.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.hpbench.analysis.Outcome;
import org.hpbench.job.Job;

/** Finds a stored run's place in a job. */
final class JobIndex {
  private final Job job;
  private final Map<String, Integer> problems;
  private final Map<String, Integer> strategies;
  private final Map<Double, Integer> tolerances;

  JobIndex(Job job) {
    this.job = job;
    problems = positions(job.problemKeys());
    strategies = positions(job.strategyKeys());
    tolerances = positions(job.tolerances());
  }

  private static <T> Map<T, Integer> positions(List<T> list) {
    Map<T, Integer> positions = new HashMap<>();
    list.forEach(item -> positions.put(item, positions.size()));
    return positions;
  }

  /** The number of the run's pair, if the job would give this very run at its tolerance. */
  OptionalInt pair(Outcome run) {
    Integer problem = problems.get(run.pair().problemKey());
    Integer strategy = strategies.get(run.pair().strategyKey());
    if (problem == null || strategy == null) {
      return OptionalInt.empty();
    }
    int pair = problem * strategies.size() + strategy;
    // The id tells the job's run from one with other limits or of another revision.
    return job.run(pair, run.tolerance()).runId().equals(run.runId())
        ? OptionalInt.of(pair)
        : OptionalInt.empty();
  }

  /** The run's number, if the job lists the tolerance. */
  OptionalInt listed(int pair, double tolerance) {
    Integer rung = tolerances.get(tolerance);
    return rung == null ? OptionalInt.empty() : OptionalInt.of(pair * tolerances.size() + rung);
  }
}
