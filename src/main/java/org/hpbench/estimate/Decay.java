package org.hpbench.estimate;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Two successive gains in energy, to which an error of C p^-α is fitted. Each has a span, which is
 * twice the logarithm of the factor by which the degree grew.
 */
record Decay(double first, double second, double firstSpan, double secondSpan, double noise) {
  /** The gains from a low degree to a middle one and on to a high one. */
  static Decay between(
      double low, double middle, double high, double first, double second, double noise) {
    return new Decay(first, second, 2 * Math.log(middle / low), 2 * Math.log(high / middle), noise);
  }

  /** The α, between 0 and {@code highest}. */
  double rate(double highest) {
    if (reaches(highest)) {
      return highest;
    }
    if (second * firstSpan >= first * secondSpan) {
      return 0;
    }
    double ratio = Math.log(second / first);
    return new BrentSolver(1e-12, 1e-12)
        .solve(
            200,
            alpha ->
                Math.log(
                        alpha == 0
                            ? secondSpan / firstSpan
                            : -Math.expm1(-secondSpan * alpha) / Math.expm1(firstSpan * alpha))
                    - ratio,
            0,
            highest);
  }

  /** Whether α is at least this positive rate. The ratio of the gains falls with α. */
  boolean reaches(double rate) {
    return second <= noise
        || second * Math.expm1(firstSpan * rate) <= first * -Math.expm1(-secondSpan * rate);
  }
}
