package org.hpbench.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code best_parameters}.
 *
 * @param heldOut for each family, the rankings of the setting that is best on the others; null if
 *     there are no others
 * @param byDefault the setting that changes no parameter, if the sweep has it
 */
public record Tuning(
    Comparison comparison,
    Currency currency,
    int settings,
    Tally best,
    @Nullable Tally heldOut,
    @Nullable Tally byDefault) {

  static List<Tuning> of(Study study) {
    List<Tuning> tunings = new ArrayList<>();
    for (Comparison comparison : study.overall()) {
      TreeMap<String, List<Tally>> sweeps =
          comparison.tallies().stream()
              // No user can choose the exact error.
              .filter(tally -> tally.tried() > 0 && !tally.strategy().usesExactError())
              .collect(groupingBy(tally -> tally.strategy().name(), TreeMap::new, toList()));
      for (List<Tally> sweep : sweeps.values()) {
        List<Tally> settings = onSharedProblems(sweep);
        if (settings.size() > 1) {
          for (Currency currency : Currency.values()) {
            tunings.add(of(comparison, currency, settings));
          }
        }
      }
    }
    return tunings;
  }

  /** Empty if no problem was tried with every setting. */
  private static List<Tally> onSharedProblems(List<Tally> sweep) {
    Set<String> incomplete =
        sweep.stream()
            .flatMap(tally -> tally.rankings().stream())
            .map(Ranking::cost)
            .filter(cost -> cost.verdict() == Verdict.NOT_RUN)
            .map(cost -> cost.problem().key())
            .collect(Collectors.toSet());
    return sweep.stream()
        .map(tally -> tally.on(problem -> !incomplete.contains(problem.key())))
        .filter(tally -> !tally.rankings().isEmpty())
        .toList();
  }

  private static Tuning of(Comparison comparison, Currency currency, List<Tally> settings) {
    Tally best = best(currency, settings, problem -> true);
    List<String> families =
        best.rankings().stream().map(r -> r.cost().problem().family()).distinct().toList();
    List<Ranking> heldOut = new ArrayList<>();
    for (String family : families.size() > 1 ? families : List.<String>of()) {
      Tally chosen = best(currency, settings, problem -> !problem.family().equals(family));
      heldOut.addAll(chosen.on(problem -> problem.family().equals(family)).rankings());
    }
    return new Tuning(
        comparison,
        currency,
        settings.size(),
        best,
        heldOut.isEmpty() ? null : new Tally(best.strategy(), best.accuracy(), heldOut),
        settings.stream()
            .filter(tally -> tally.strategy().key().equals(tally.strategy().name()))
            .findFirst()
            .orElse(null));
  }

  /** Of equals the first by key, which is the default setting if that is among them. */
  private static Tally best(Currency currency, List<Tally> settings, Predicate<Subject> judged) {
    return settings.stream()
        .min(Comparator.comparingDouble(tally -> tally.on(judged).factor(currency)))
        .orElseThrow();
  }
}
