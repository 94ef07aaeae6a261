package org.hpbench.analysis;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code leaderboard}; {@link Views} documents its columns.
 *
 * @param rank null if the strategy was not run on every problem, so that its mean is over others
 */
public record Standing(
    String problemClass,
    Currency currency,
    Tally tally,
    @Nullable Integer rank,
    double factor,
    double low,
    double high) {

  private static final Comparator<Standing> BEST_FIRST =
      Comparator.comparing((Standing standing) -> standing.rank() == null)
          .thenComparingDouble(Standing::factor);

  static List<Standing> of(Study study) {
    Bootstrap bootstrap = new Bootstrap();
    List<Standing> standings = new ArrayList<>();
    Tally.forEachClass(
        study,
        (problemClass, tallies) -> {
          for (Currency currency : Currency.values()) {
            double[] field =
                tallies.stream()
                    .filter(Standing::isComplete)
                    .mapToDouble(tally -> tally.factor(currency))
                    .sorted()
                    .toArray();
            tallies.stream()
                .map(tally -> of(problemClass, currency, tally, field, bootstrap))
                .sorted(BEST_FIRST)
                .forEach(standings::add);
          }
        });
    return standings;
  }

  private static boolean isComplete(Tally tally) {
    return tally.count(Verdict.NOT_RUN) == 0;
  }

  private static Standing of(
      String problemClass, Currency currency, Tally tally, double[] field, Bootstrap bootstrap) {
    double factor = tally.factor(currency);
    Integer rank = isComplete(tally) ? Ranking.rank(factor, field) : null;
    if (tally.tried() < 2) {
      return new Standing(problemClass, currency, tally, rank, factor, NaN, NaN);
    }
    double[] means = bootstrap.means(tally.logCharges(currency));
    double low = Math.exp(Bootstrap.percentile(means, 2.5));
    double high = Math.exp(Bootstrap.percentile(means, 97.5));
    return new Standing(problemClass, currency, tally, rank, factor, low, high);
  }
}
