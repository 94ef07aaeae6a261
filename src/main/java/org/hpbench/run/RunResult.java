package org.hpbench.run;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hpbench.problem.ProblemClass;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@code runs}, with its rows of {@code steps}.
 *
 * @param problemClass null if the run ended before the problem was set up
 * @param message null or empty where there is nothing to say
 * @param audit null unless the run has converged
 * @param steps those that were finished, which may be none
 * @param work the totals, an unfinished last step included
 */
public record RunResult(
    RunSpec spec,
    String problem,
    Map<String, String> problemParams,
    @Nullable ProblemClass problemClass,
    String strategy,
    Map<String, String> strategyParams,
    String element,
    String method,
    Status status,
    @Nullable String message,
    boolean usesSingularities,
    boolean usesExactError,
    boolean usesTolerance,
    double referenceTarget,
    double referenceReach,
    @Nullable Audit audit,
    String kernel,
    List<StepRow> steps,
    Work work,
    Provenance provenance) {

  public RunResult {
    problemParams = Collections.unmodifiableMap(new TreeMap<>(problemParams));
    strategyParams = Collections.unmodifiableMap(new TreeMap<>(strategyParams));
    message = message == null || message.isEmpty() ? null : message;
    steps = List.copyOf(steps);
  }

  public Optional<StepRow> lastStep() {
    return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
  }
}
