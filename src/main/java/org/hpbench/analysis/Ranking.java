package org.hpbench.analysis;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of {@code rankings}: a cost among those of all strategies for one problem and accuracy. */
public final class Ranking {
  /** In a mean, no problem's factor counts for more than this, and a miss counts for this. */
  public static final double CAP = 10;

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

  /** Whether any strategy has solved the problem. If not, it tells none from another. */
  boolean counts() {
    return field[0].length > 0;
  }

  /** What goes into a mean. */
  double charge(Currency currency) {
    return isSolved() ? Math.min(CAP, factor(currency)) : CAP;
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
