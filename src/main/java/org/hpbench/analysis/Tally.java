package org.hpbench.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One strategy's rankings at one accuracy, on a set of problems.
 *
 * @param rankings one for each problem that some strategy has solved
 */
public record Tally(Contender strategy, double accuracy, List<Ranking> rankings) {
  public int count(Verdict verdict) {
    return (int) rankings.stream().filter(ranking -> ranking.cost().verdict() == verdict).count();
  }

  /** The problems for which there is an answer, good or bad. */
  int tried() {
    return rankings.size() - count(Verdict.NOT_RUN);
  }

  /** Whether its factor is over the same problems as that of any other complete tally. */
  boolean isComplete() {
    return !rankings.isEmpty() && count(Verdict.NOT_RUN) == 0;
  }

  Tally on(Predicate<Subject> wanted) {
    return new Tally(
        strategy,
        accuracy,
        rankings.stream().filter(r -> wanted.test(r.cost().problem())).toList());
  }

  Stream<Ranking> answered() {
    return rankings.stream().filter(ranking -> ranking.cost().verdict() != Verdict.NOT_RUN);
  }

  /** The geometric mean of the charges; NaN if no problem was tried. */
  public double factor(Currency currency) {
    return geometricMean(answered().mapToDouble(ranking -> ranking.charge(currency)));
  }

  /** The geometric mean of the factors, uncapped, on the problems that it solved. */
  public double solvedFactor(Currency currency) {
    return geometricMean(
        rankings.stream().filter(Ranking::isSolved).mapToDouble(one -> one.factor(currency)));
  }

  /** Rounding must not take a mean beyond its terms, or all misses would beat one solution. */
  private static double geometricMean(DoubleStream values) {
    double[] all = values.toArray();
    double mean = Math.exp(Arrays.stream(all).map(Math::log).average().orElse(Double.NaN));
    return all.length == 0
        ? mean
        : Math.max(StatUtils.min(all), Math.min(mean, StatUtils.max(all)));
  }
}
