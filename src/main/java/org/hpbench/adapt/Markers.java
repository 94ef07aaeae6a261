package org.hpbench.adapt;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import org.hpbench.estimate.Indicators;

/** The markers. Where they take the first elements of a ranking, ties go by position. */
public final class Markers {
  /** Sums that agree this well count as equal, so that rounding does not decide. */
  private static final double TIE = 1e-10;

  private Markers() {}

  /** The survey's: all elements above an equal share of the target, target / √elements. */
  public static Marker tolerance() {
    return (indicators, target, forecast) -> {
      // An estimate with terms of its own can miss the target although every indicator meets it.
      double share = target.getAsDouble() / Math.sqrt(indicators.size());
      double sum = Math.sqrt(indicators.sumOfSquares());
      return above(
          indicators, sum < indicators.estimate() ? share * sum / indicators.estimate() : share);
    };
  }

  /** All elements whose indicator is at least this fraction of the largest. */
  public static Marker maximum(double fraction) {
    return (indicators, target, forecast) -> above(indicators, fraction * indicators.largest());
  }

  /** Dörfler's: the fewest elements that hold this fraction of the squared indicators. */
  public static Marker doerfler(double fraction) {
    return (indicators, target, forecast) -> {
      if (fraction == 1) {
        return above(indicators, 0);
      }
      int[] ranking = indicators.ranking();
      double missing = (1 - TIE) * fraction * indicators.sumOfSquares();
      int count = 0;
      do {
        missing -= indicators.square(ranking[count++]);
      } while (missing > 0 && count < ranking.length);
      return first(ranking, count);
    };
  }

  /** This fraction of the elements, rounded up, from the largest indicator down. */
  public static Marker fixedFraction(double fraction) {
    return (indicators, target, forecast) ->
        first(indicators.ranking(), (int) Math.ceil((1 - TIE) * fraction * indicators.size()));
  }

  public static Marker all() {
    return (indicators, target, forecast) -> above(indicators, 0);
  }

  /** "Work times error", (5) of De Sterck et al.: the least growth × √reduction. */
  public static Marker workTimesError() {
    return mostEfficient((growth, reduction) -> growth * Math.sqrt(reduction));
  }

  /** "Accuracy per computational cost", their (7): the least log(reduction) / growth. */
  public static Marker accuracyPerCost() {
    return mostEfficient((growth, reduction) -> Math.log(reduction) / growth);
  }

  /** The shortest prefix of the ranking that minimises a measure of the whole mesh's forecast. */
  private static Marker mostEfficient(DoubleBinaryOperator measure) {
    return (indicators, target, forecast) -> {
      int[] ranking = indicators.ranking();
      // What stays unrefined is summed from the small end, since a difference would cancel.
      double[] rest = new double[ranking.length + 1];
      double work = 0;
      for (int k = ranking.length - 1; k >= 0; k--) {
        rest[k] = rest[k + 1] + indicators.square(ranking[k]);
        work += forecast.work(k);
      }
      double added = 0;
      double refined = 0;
      double best = Double.POSITIVE_INFINITY;
      int count = 1;
      for (int k = 0; k < ranking.length; k++) {
        int e = ranking[k];
        added += forecast.work(e) * (forecast.growth(e) - 1);
        refined += indicators.square(e) * forecast.reduction(e);
        double value = measure.applyAsDouble(1 + added / work, (refined + rest[k + 1]) / rest[0]);
        if (value + 1e-14 * Math.abs(value) < best) {
          best = value;
          count = k + 1;
        }
      }
      return first(ranking, count);
    };
  }

  private static BitSet above(Indicators indicators, double threshold) {
    BitSet marked = new BitSet(indicators.size());
    for (int e = 0; e < indicators.size(); e++) {
      if (indicators.reaches(e, threshold)) {
        marked.set(e);
      }
    }
    return marked;
  }

  private static BitSet first(int[] ranking, int count) {
    BitSet marked = new BitSet(ranking.length);
    for (int k = 0; k < count; k++) {
      marked.set(ranking[k]);
    }
    return marked;
  }
}
