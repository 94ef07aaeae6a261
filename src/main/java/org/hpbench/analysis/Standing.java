package org.hpbench.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code leaderboard}; {@link Views} documents its columns.
 *
 * @param rank null unless the tally is complete, since its mean is otherwise over other problems
 */
public record Standing(
    Comparison comparison,
    Currency currency,
    Tally tally,
    @Nullable Integer rank,
    double factor,
    double low,
    double high) {

  /** The cap can make a miss tie with a dear solution. The solution then comes first. */
  private static final Comparator<Standing> BEST_FIRST =
      Comparator.comparing((Standing standing) -> standing.rank() == null)
          .thenComparingDouble(
              standing -> standing.rank() == null ? standing.factor() : standing.rank())
          .thenComparingInt(standing -> -standing.tally().count(Verdict.REACHED))
          .thenComparingDouble(standing -> standing.tally().solvedFactor(standing.currency()));

  static List<Standing> of(Study study) {
    List<Standing> standings = new ArrayList<>();
    for (Comparison comparison : study.comparisons()) {
      for (Currency currency : Currency.values()) {
        standings.addAll(of(comparison, currency));
      }
    }
    return standings;
  }

  static List<Standing> of(Comparison comparison, Currency currency) {
    double[] field =
        comparison.tallies().stream()
            .filter(Tally::isComplete)
            .mapToDouble(tally -> tally.factor(currency))
            .sorted()
            .toArray();
    return comparison.tallies().stream()
        .map(tally -> of(comparison, currency, tally, field))
        .sorted(BEST_FIRST)
        .toList();
  }

  private static Standing of(
      Comparison comparison, Currency currency, Tally tally, double[] field) {
    double factor = tally.factor(currency);
    double spread = Math.exp(comparison.logCharges(tally, currency).margin());
    return new Standing(
        comparison,
        currency,
        tally,
        tally.isComplete() ? Ranking.rank(factor, field) : null,
        factor,
        Math.max(1, factor / spread),
        Math.min(Ranking.CAP, factor * spread));
  }
}
