package org.hpbench.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A strategy key. It is flagged if any of its runs was. */
public record Contender(
    String key,
    String name,
    Map<String, String> parameters,
    boolean usesSingularities,
    boolean usesExactError) {

  static Contender of(List<Trial> trials) {
    // A run that never started has not resolved its estimator.
    Trial any = trials.stream().min(Comparator.comparing(t -> t.stages().isEmpty())).orElseThrow();
    return new Contender(
        any.outcome().pair().strategyKey(),
        any.strategy(),
        any.strategyParams(),
        trials.stream().anyMatch(Trial::usesSingularities),
        trials.stream().anyMatch(Trial::usesExactError));
  }
}
