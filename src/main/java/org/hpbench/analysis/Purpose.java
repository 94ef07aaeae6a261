package org.hpbench.analysis;

import java.util.HashSet;
import java.util.Set;

/**
 * Why the selected jobs list a run.
 *
 * @param accuracies those that the jobs name
 * @param toleranceIsListed whether a job lists the run's tolerance, and has not chosen it
 */
public record Purpose(Set<Double> accuracies, boolean toleranceIsListed) {
  /** No job lists the run. */
  public static final Purpose NONE = new Purpose(Set.of(), false);

  public Purpose and(Purpose other) {
    Set<Double> both = new HashSet<>(accuracies);
    both.addAll(other.accuracies);
    return new Purpose(both, toleranceIsListed || other.toleranceIsListed);
  }
}
