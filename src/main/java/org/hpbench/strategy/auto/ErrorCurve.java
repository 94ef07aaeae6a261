package org.hpbench.strategy.auto;

import java.util.Arrays;
import org.hpbench.basis.Order;

/**
 * The squared error that each degree is expected to leave on one cell, along one axis: the tail
 * that it leaves of the known function, plus what is not known of the solution. The second part is
 * extrapolated.
 */
final class ErrorCurve {
  /**
   * The fall from one pair of degrees to the next is taken to quicken by this, and to be no slower.
   */
  private static final double QUICKENING = 0.8;

  private static final double SLOWEST_PAIR = 0.7;

  /** A squared error is taken to fall at least like this power of 1/p. At a crack it is 2. */
  private static final double LOWEST_POWER = 1.5;

  /** By degree, from 1. */
  private final double[] errors;

  /** The squared distance of the known function from the solution. */
  private final double unknown;

  /** The highest degree that the known function has on the cell. */
  private final int degree;

  /** The factor on the squared error that one more degree brings. */
  private final double decay;

  private ErrorCurve(double[] errors, double unknown, int degree, double decay) {
    this.errors = errors;
    this.unknown = unknown;
    this.degree = degree;
    this.decay = decay;
  }

  /** For an element of degree p, whose tails go to p + 2. */
  static ErrorCurve ofElement(double[] tails, int p, int reach) {
    double ratio = Math.min(SLOWEST_PAIR, QUICKENING * pairRatio(tails, p));
    return extrapolated(tails, tails[p] * ratio / (1 - ratio), p + 2, p + 2, reach);
  }

  /**
   * A cautious figure for the squared error that an element keeps at degree p + 2: that of a power
   * of the degree, as at a singularity. Where the fall is fast it is negligible all the same.
   */
  static double beyond(double[] tails, int p) {
    double q = Math.max(p, 3);
    double power = Math.log(pairRatio(tails, p)) / Math.log((q - 1) / (q + 1)) - 1;
    return tails[p] / (Math.pow((q + 2) / q, Math.max(LOWEST_POWER, power)) - 1);
  }

  /**
   * What the last pair of degrees gains, over the pair before; single degrees can vanish by
   * symmetry. Degree 1 says nothing of the decay, so below p = 3 the last two that there are take
   * their place.
   */
  private static double pairRatio(double[] tails, int p) {
    double ratio =
        p < 3
            ? Math.pow(tails[2] / (tails[1] - tails[p + 1]), 2)
            : tails[p] / (tails[p - 2] - tails[p]);
    return ratio > 0 ? ratio : 0;
  }

  /** For an ancestor of elements. Its tails say nothing once they are below what is unknown. */
  static ErrorCurve ofParent(double[] tails, ErrorCurve first, ErrorCurve second, int reach) {
    double unknown = first.unknown + second.unknown;
    int degree = Math.max(first.degree, second.degree);
    int last = tails.length - 1;
    int knee = Math.min(degree, last);
    while (knee < last && tails[knee] - tails[last] > unknown) {
      knee++;
    }
    return extrapolated(tails, unknown, degree, knee, reach);
  }

  private static ErrorCurve extrapolated(
      double[] tails, double unknown, int degree, int knee, int reach) {
    int last = tails.length - 1;
    double ratio = (tails[knee] + unknown) / (tails[knee - 2] + unknown);
    double decay = ratio > 0 ? Math.min(0.95, Math.sqrt(ratio)) : 0;
    double[] errors = new double[Math.max(last, knee + reach) + 1];
    double rest = unknown;
    for (int p = 1; p < errors.length; p++) {
      rest *= p > knee && p <= knee + reach ? decay : 1;
      errors[p] = tails[Math.min(p, last)] + rest;
    }
    return new ErrorCurve(errors, unknown, degree, decay);
  }

  /**
   * For the children of an element or of its descendant. What is unknown lies where the high modes
   * do. A bisection halves the decay of a smooth function, and does less the slower that decay is.
   *
   * @param bisections 0 if the split leaves this axis whole, 1 for a triangle, and 2 for a halving
   */
  ErrorCurve[] ofChildren(double[] firstTails, double[] secondTails, int bisections) {
    double own = decay;
    for (int n = 0; n < bisections; n++) {
      own *= Math.max(0.5, Math.sqrt(Math.sqrt(own)));
    }
    double remaining = decay > 0 ? Math.pow(own / decay, degree) : 1;
    double high = firstTails[degree - 2] + secondTails[degree - 2];
    double share = high > 0 ? firstTails[degree - 2] / high : 0.5;
    return new ErrorCurve[] {
      ofChild(firstTails, unknown * share, remaining, own),
      ofChild(secondTails, unknown * (1 - share), remaining, own)
    };
  }

  private ErrorCurve ofChild(double[] tails, double inherited, double remaining, double ownDecay) {
    double[] own = new double[errors.length];
    double rest = inherited * remaining;
    for (int p = degree; p > 0; p--) {
      own[p] = tails[p] + Math.min(rest, inherited);
      rest = ownDecay > 0 ? rest / ownDecay : 0;
    }
    for (int p = degree + 1; p < own.length; p++) {
      own[p] = own[p - 1] * ownDecay;
    }
    return new ErrorCurve(own, inherited * remaining, degree, ownDecay);
  }

  /** A curve that is known only by its value at degree 1 and its decay. */
  static ErrorCurve geometric(double linear, double decay, int highest) {
    double[] errors = new double[highest + 1];
    errors[1] = linear;
    for (int p = 2; p <= highest; p++) {
      errors[p] = errors[p - 1] * decay;
    }
    return new ErrorCurve(errors, linear, 1, decay);
  }

  /** The curves of a similar cell. */
  static ErrorCurve[] times(ErrorCurve[] axes, double factor) {
    ErrorCurve[] scaled = new ErrorCurve[axes.length];
    Arrays.setAll(scaled, axis -> axes[axis].times(factor));
    return scaled;
  }

  private ErrorCurve times(double factor) {
    double[] scaled = new double[errors.length];
    Arrays.setAll(scaled, p -> errors[p] * factor);
    return new ErrorCurve(scaled, unknown * factor, degree, decay);
  }

  /** The error of an order, from the curves of a cell's axes. */
  static double of(ErrorCurve[] axes, int order) {
    double sum = 0;
    for (int axis = 0; axis < axes.length; axis++) {
      sum += axes[axis].at(Order.along(order, axis));
    }
    return sum;
  }

  /** Beyond {@link #highest}, no further gain is promised. */
  double at(int p) {
    return errors[Math.min(p, highest())];
  }

  int highest() {
    return errors.length - 1;
  }

  double unknown() {
    return unknown;
  }

  int degree() {
    return degree;
  }

  double decay() {
    return decay;
  }
}
