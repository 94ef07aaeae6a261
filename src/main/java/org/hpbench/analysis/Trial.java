package org.hpbench.analysis;

import java.util.List;
import java.util.Map;

/**
 * A run with its steps.
 *
 * @param problemClass empty if the store has none
 * @param phaseSeconds by {@link #PHASES}
 * @param stages in order
 */
public record Trial(
    Outcome outcome,
    Purpose purpose,
    String problem,
    String problemClass,
    String strategy,
    Map<String, String> strategyParams,
    boolean usesSingularities,
    boolean usesExactError,
    List<Double> phaseSeconds,
    List<Stage> stages) {

  /** Each has a column {@code PHASE_seconds}. */
  public static final List<String> PHASES =
      List.of("assemble", "solve", "estimate", "decide", "refine");

  /** The run must have finished a step. */
  public Stage last() {
    return stages.get(stages.size() - 1);
  }
}
