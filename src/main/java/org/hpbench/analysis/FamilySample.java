package org.hpbench.analysis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/**
 * A value for each problem, and how much their mean depends on the choice of problems. The unit of
 * evidence is the family, since variants of one problem tend to agree.
 */
final class FamilySample {
  private static final double CONFIDENCE = 0.95;

  /** By degrees of freedom. A study has few of them, and each takes a root search. */
  private static final Map<Double, Double> QUANTILES = new ConcurrentHashMap<>();

  private final double[] sums;
  private final int[] counts;
  private double sum;
  private int count;
  private int families;

  /** For families that are numbered below this bound. */
  FamilySample(int bound) {
    sums = new double[bound];
    counts = new int[bound];
  }

  void add(int family, double value) {
    families += counts[family]++ == 0 ? 1 : 0;
    sums[family] += value;
    sum += value;
    count++;
  }

  int count() {
    return count;
  }

  int families() {
    return families;
  }

  /** Over the problems; NaN without any. */
  double mean() {
    return sum / count;
  }

  /**
   * Half the width of the mean's 95% interval; NaN for fewer than two families.
   *
   * <p>The standard error is the jackknife's, which leaves out each family in turn. Student's law
   * is taken for Kish's effective number of families, which is lower where their sizes differ. With
   * a dozen families, a percentile bootstrap would be too narrow.
   */
  double margin() {
    if (families < 2) {
      return Double.NaN;
    }
    Variance spread = new Variance(/* isBiasCorrected= */ false);
    double squaredSizes = 0;
    for (int family = 0; family < sums.length; family++) {
      if (counts[family] > 0) {
        spread.increment((sum - sums[family]) / (count - counts[family]));
        squaredSizes += (double) counts[family] * counts[family];
      }
    }
    double freedom = Math.max(1, (double) count * count / squaredSizes - 1);
    double quantile =
        QUANTILES.computeIfAbsent(
            freedom,
            own -> new TDistribution(null, own).inverseCumulativeProbability((1 + CONFIDENCE) / 2));
    return quantile * Math.sqrt((families - 1) * spread.getResult());
  }

  /**
   * Student's t for the families' means against 0; NaN for fewer than two. Each family counts once,
   * since a large one would otherwise make far tails, which corrected tests go by, too likely.
   */
  double t() {
    double total = 0;
    Variance spread = new Variance();
    for (int family = 0; family < sums.length; family++) {
      if (counts[family] > 0) {
        total += sums[family] / counts[family];
        spread.increment(sums[family] / counts[family]);
      }
    }
    if (families < 2) {
      return Double.NaN;
    }
    return total == 0 ? 0 : total / Math.sqrt(families * spread.getResult());
  }
}
