package org.hpbench.basis;

import org.hpbench.linalg.Matrix;

/**
 * The constraint coefficients of Bammer, Schröder and Wihler's section 3.3, by the recursions of
 * their Appendix: how the functions of an edge restrict to any part of it.
 */
public final class Constraint {
  private Constraint() {}

  /**
   * Takes {@link Lobatto} coefficients on an edge to those on its part from one parameter to
   * another, which may run backwards. Rows 0 and 1 are the values at those two parameters.
   */
  public static Matrix coefficients(double from, double to, int degree) {
    double alpha = to - from;
    double beta = from + to - 1;
    // For the unscaled integrals ψ(i) of P(i-1); b[i][j] is the coefficient of ψ(j) in ψ(i).
    double[][] b = new double[degree + 1][degree + 3];
    for (int i = 2; i <= degree; i++) {
      double[] last = b[i - 1];
      b[i][i] = i == 2 ? alpha * alpha : alpha * last[i - 1];
      b[i][0] = i == 2 ? 2 * from * (from - 1) : next(i, (beta - alpha) * last[0], b[i - 2][0]);
      b[i][1] = i == 2 ? 2 * to * (to - 1) : next(i, (beta + alpha) * last[1], b[i - 2][1]);
      for (int j = 2; j < i; j++) {
        double lower = j == 2 ? last[1] - last[0] : j / (2.0 * j - 3) * last[j - 1];
        double higher = (j - 1) / (2.0 * j + 1) * last[j + 1];
        b[i][j] = next(i, alpha * (lower + higher) + beta * last[j], b[i - 2][j]);
      }
    }
    Matrix matrix = new Matrix(degree + 1, degree + 1);
    matrix.set(0, 0, 1 - from);
    matrix.set(0, 1, from);
    matrix.set(1, 0, 1 - to);
    matrix.set(1, 1, to);
    for (int i = 2; i <= degree; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.set(j, i, b[i][j] * Math.sqrt((i - 0.5) / (j < 2 ? 1 : j - 0.5)));
      }
    }
    return matrix;
  }

  private static double next(int i, double timesX, double twoBack) {
    return ((2 * i - 3) * timesX - (i - 3) * twoBack) / i;
  }
}
