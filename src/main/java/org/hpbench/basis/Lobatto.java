package org.hpbench.basis;

/**
 * The shape functions of a side, in its parameter t from 0 to 1: 1 - t, t, and from k = 2 on the
 * integrated Legendre polynomials (P(k) - P(k-2)) / √(4k - 2) of 2t - 1, as Szabó and Babuška scale
 * them. Reversing the side multiplies function k ≥ 2 by (-1)^k.
 */
public final class Lobatto {
  private static final Jacobi KERNEL = new Jacobi(1, 1);

  private Lobatto() {}

  /** Function k ≥ 2 on the side between two barycentric coordinates, extended into the cell. */
  static Jet between(int k, Jet from, Jet to) {
    double scale = -Math.sqrt(4 * k - 2) / (k - 1);
    return from.times(to).times(KERNEL.value(k - 2, to.minus(from))).times(scale);
  }

  /** Fills {@code values[0..degree]}, for a degree of at least 1. */
  public static void values(double t, int degree, double[] values) {
    double x = 2 * t - 1;
    double previous = 1;
    double current = x;
    values[0] = 1 - t;
    values[1] = t;
    for (int k = 2; k <= degree; k++) {
      double next = ((2 * k - 1) * x * current - (k - 1) * previous) / k;
      values[k] = (next - previous) / Math.sqrt(4 * k - 2);
      previous = current;
      current = next;
    }
  }

  /** Turns integrals against functions 0 to degree into those against Legendre's polynomials. */
  public static void toLegendreMoments(double[] moments, int offset, int stride, int degree) {
    double atStart = moments[offset];
    moments[offset] += moments[offset + stride];
    moments[offset + stride] -= atStart;
    for (int k = 2, at = offset + 2 * stride; k <= degree; k++, at += stride) {
      moments[at] = moments[at - 2 * stride] + Math.sqrt(4 * k - 2) * moments[at];
    }
  }

  /**
   * Fills {@code duals[2..degree]} with functions whose integral against a g that vanishes at both
   * ends is the coefficient of function k in g's projection in the H¹ seminorm. They are second
   * derivatives, so that g's own derivative is not needed.
   */
  public static void duals(double t, int degree, double[] duals) {
    double x = 2 * t - 1;
    double previous = 0;
    double current = 1;
    for (int k = 2; k <= degree; k++) {
      duals[k] = -Math.sqrt(4 * k - 2) * current;
      double next = ((2 * k - 1) * x * current - k * previous) / (k - 1);
      previous = current;
      current = next;
    }
  }
}
