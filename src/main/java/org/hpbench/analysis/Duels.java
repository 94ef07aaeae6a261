package org.hpbench.analysis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The paired comparisons of one accuracy, class and kind of cost. There may be a hundred million,
 * so this holds only each strategy's costs, and a duel is computed when it is asked for.
 *
 * <p>The test is on the logarithm of the ratio of the two costs, capped at {@link Ranking#CAP}
 * either way, where a miss counts as that cap. It is a t-test on the means of the families of
 * problems. Its p-value is multiplied by the number of pairs of strategies. That is Bonferroni's
 * correction; Holm's would need every other duel to give one.
 */
public final class Duels implements Serializable {
  /** What all duels of one comparison have in common. */
  public record Heading(
      double accuracy,
      String problemClass,
      Currency currency,
      String measure,
      @Nullable String caveat)
      implements Serializable {}

  /** With fewer, even unanimity has a chance above 5%. */
  public static final int FEWEST_FAMILIES = 6;

  private static final long serialVersionUID = 1L;
  private static final double SIGNIFICANT = 0.05;
  private static final double LOG_CAP = Math.log(Ranking.CAP);
  private static final double TIE = Math.log(Subject.SLACK);

  private final Heading heading;
  private final List<String> strategyKeys;
  private final int[] families;
  private final int familyBound;
  private final double[][] logCosts;
  private final long comparisons;

  /**
   * @param families by problem, numbered from 0
   * @param logCosts by strategy and problem, as {@link #logCost} gives them
   */
  Duels(Heading heading, List<String> strategyKeys, int[] families, double[][] logCosts) {
    this.heading = heading;
    this.strategyKeys = strategyKeys;
    this.families = families;
    this.logCosts = logCosts;
    familyBound = Arrays.stream(families).max().orElse(0) + 1;
    long entrants =
        Arrays.stream(logCosts).filter(own -> !Arrays.stream(own).allMatch(Double::isNaN)).count();
    comparisons = entrants * (entrants - 1) / 2;
  }

  /** Infinite for a miss, and NaN where no run says either way. */
  static double logCost(Cost cost, Currency currency) {
    return switch (cost.verdict()) {
      case REACHED -> Math.log(currency.of(cost.price()));
      case MISSED, UNSUPPORTED -> Double.POSITIVE_INFINITY;
      case NOT_RUN -> Double.NaN;
    };
  }

  public Heading heading() {
    return heading;
  }

  /** The same for all comparisons of a study. */
  public List<String> strategyKeys() {
    return strategyKeys;
  }

  /** One strategy against each of the others. Strategies go by their places among the keys. */
  public Stream<Duel> of(int strategy) {
    return IntStream.range(0, strategyKeys.size())
        .filter(rival -> rival != strategy)
        .mapToObj(rival -> between(strategy, rival));
  }

  Stream<Duel> all() {
    return IntStream.range(0, strategyKeys.size()).boxed().flatMap(this::of);
  }

  public Duel between(int strategy, int rival) {
    FamilySample ratios = new FamilySample(familyBound);
    FamilySample scores = new FamilySample(familyBound);
    int wins = 0;
    int losses = 0;
    int ties = 0;
    for (int problem = 0; problem < families.length; problem++) {
      double own = logCosts[strategy][problem];
      double its = logCosts[rival][problem];
      if (Double.isNaN(own) || Double.isNaN(its)) {
        continue;
      }
      double excess = own == its || Math.abs(own - its) <= TIE ? 0 : own - its;
      wins += excess < 0 ? 1 : 0;
      losses += excess > 0 ? 1 : 0;
      ties += excess == 0 ? 1 : 0;
      if (Double.isFinite(own) && Double.isFinite(its)) {
        ratios.add(families[problem], excess);
      }
      // Two misses score 0. Without them, a few lucky families would often seem unanimous.
      scores.add(families[problem], Math.max(-LOG_CAP, Math.min(LOG_CAP, excess)));
    }
    double t = scores.t();
    double p = Double.isNaN(t) ? t : pValue(t, scores.families());
    double margin = ratios.margin();
    return new Duel(
        heading,
        strategyKeys.get(strategy),
        strategyKeys.get(rival),
        wins,
        losses,
        ties,
        ratios.count(),
        Math.exp(ratios.mean()),
        Math.exp(ratios.mean() - margin),
        Math.exp(ratios.mean() + margin),
        p,
        p < SIGNIFICANT ? (t < 0 ? Duel.Result.BETTER : Duel.Result.WORSE) : Duel.Result.UNDECIDED,
        scores.families(),
        comparisons);
  }

  /**
   * A few families can agree exactly, as when one strategy misses all of them. That shows no more
   * than as many tosses of a coin that fall alike.
   */
  private double pValue(double t, int evidence) {
    double alone = 2 * new TDistribution(null, evidence - 1).cumulativeProbability(-Math.abs(t));
    double allAlike = Math.scalb(2.0, -evidence);
    return Math.min(1, Math.max(allAlike, (double) comparisons * alone));
  }
}
