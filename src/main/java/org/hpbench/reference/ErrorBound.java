package org.hpbench.reference;

/**
 * A bound on the error of one solution in a convergent sequence, from three kinds of evidence.
 *
 * <ul>
 *   <li>Its estimate η.
 *   <li>Its measured distance from the solution on the mesh of a {@link Probe}. That shows what
 *       local problems miss: pollution, narrow features, and errors of quadrature, boundary data
 *       and rounding.
 *   <li>Its measured distance d from each earlier solution. Both figures above see only the part of
 *       the error that a few more degrees remove, which is small at a strong singularity. While the
 *       estimate contracted from η' to η the error really changed by d, so d / √(η'² - η²) is the
 *       factor by which they understate it.
 * </ul>
 *
 * <p>The bound is the larger of the first two, times the largest such factor, times {@link
 * #SAFETY}. Without an observed contraction there is none. All figures are absolute.
 */
final class ErrorBound {
  /** Covers errors that are not orthogonal to the changes, and a factor that is still growing. */
  private static final double SAFETY = 2;

  /** Two solutions are compared only if the estimate has fallen to this fraction between them. */
  private static final double PROGRESS = 0.8;

  /** It must have fallen to this fraction from at least one. */
  private static final double CONTRACTION = 1.0 / 3;

  /** A solution that is off by more than this share of the norm says nothing of later ones. */
  private static final double RESOLVED = 0.5;

  /** Elements share matrices that agree to twelve digits, so all solves may have this error. */
  private static final double ROUNDING = 1e-12;

  private final double estimate;
  private final double norm;
  private double understatement;
  private boolean hasContracted;

  /** The factor is at least the one that known singularities predict, which is at least 1. */
  ErrorBound(double estimate, double norm, double predictedFactor) {
    this.estimate = estimate;
    this.norm = norm;
    understatement = predictedFactor;
  }

  /** Whether two solutions with these estimates are far enough apart for {@link #addEarlier}. */
  static boolean isProgress(double earlierEstimate, double laterEstimate) {
    return laterEstimate < PROGRESS * earlierEstimate;
  }

  double norm() {
    return norm;
  }

  void addEarlier(double earlierEstimate, double distance) {
    if (distance <= RESOLVED * norm) {
      double ratio = estimate / earlierEstimate;
      double expected = earlierEstimate * Math.sqrt(1 - ratio * ratio);
      understatement = Math.max(understatement, distance / expected);
      hasContracted |= ratio <= CONTRACTION;
    }
  }

  /** The bound over the norm, given the distance from the solution with higher degrees. */
  double relative(double distanceFromEnriched) {
    double seen = Math.max(estimate, distanceFromEnriched);
    // A polynomial solution is met at once, and leaves nothing to contract.
    boolean isEvident = hasContracted || seen <= ROUNDING * norm;
    return isEvident && norm > 0 && !Double.isNaN(seen)
        ? SAFETY * Math.max(ROUNDING, understatement * seen / norm)
        : Double.POSITIVE_INFINITY;
  }
}
