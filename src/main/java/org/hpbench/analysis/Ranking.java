package org.hpbench.analysis;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of {@code rankings}: a cost among those of all strategies for one problem and accuracy. */
public final class Ranking {
  private static final double LEAST_PENALTY = 10;

  private final Cost cost;

  /** By currency, the ascending costs of the strategies that reached the accuracy. */
  private final double[][] field;

  private Ranking(Cost cost, double[][] field) {
    this.cost = cost;
    this.field = field;
  }

  static List<Ranking> among(List<Cost> rivals) {
    double[][] field =
        Arrays.stream(Currency.values())
            .map(
                currency ->
                    rivals.stream()
                        .filter(cost -> cost.verdict() == Verdict.REACHED)
                        .mapToDouble(cost -> currency.of(cost.price()))
                        .sorted()
                        .toArray())
            .toArray(double[][]::new);
    return rivals.stream().map(cost -> new Ranking(cost, field)).toList();
  }

  public Cost cost() {
    return cost;
  }

  boolean isSolved() {
    return cost.verdict() == Verdict.REACHED;
  }

  /** NaN if unsolved. */
  double factor(Currency currency) {
    return isSolved() ? currency.of(cost.price()) / field(currency)[0] : Double.NaN;
  }

  @Nullable Integer rank(Currency currency) {
    return isSolved() ? rank(currency.of(cost.price()), field(currency)) : null;
  }

  /** What goes into a mean. Giving up must cost more than the dearest success. */
  double charge(Currency currency) {
    if (isSolved()) {
      return factor(currency);
    }
    double[] costs = field(currency);
    return costs.length == 0
        ? LEAST_PENALTY
        : Math.max(LEAST_PENALTY, 2 * costs[costs.length - 1] / costs[0]);
  }

  @SuppressWarnings("EnumOrdinal")
  private double[] field(Currency currency) {
    return field[currency.ordinal()];
  }

  /** Values equal to nine digits share the better rank. */
  static int rank(double value, double[] ascending) {
    int found = Arrays.binarySearch(ascending, value / Subject.SLACK);
    return found < 0 ? -found : found + 1;
  }
}
