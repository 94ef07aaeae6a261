package org.hpbench.linalg;

/**
 * Inversion by scaling and LU with partial pivoting. Each row is an array of its own, which lets
 * HotSpot vectorise the row operations.
 */
final class DenseInverse {
  private DenseInverse() {}

  static Matrix of(Matrix a) {
    for (double entry : a.data()) {
      if (!Double.isFinite(entry)) {
        throw new SingularMatrixException("The matrix holds " + entry);
      }
    }
    int n = a.rows();
    MatchingScaling scaling = new MatchingScaling(a);
    double[][] lu = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        lu[i][j] = Math.scalb(a.get(i, j), scaling.rowExponent[i] + scaling.columnExponent[j]);
      }
    }
    int[] origin = factor(lu);
    double[][] x = invertFactors(lu);
    Matrix result = new Matrix(n, n);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        int j = origin[k];
        result.set(i, j, Math.scalb(x[i][k], scaling.columnExponent[i] + scaling.rowExponent[j]));
      }
    }
    return result;
  }

  /** Returns where each row of the factors came from. */
  private static int[] factor(double[][] lu) {
    int n = lu.length;
    int[] origin = new int[n];
    for (int i = 0; i < n; i++) {
      origin[i] = i;
    }
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        if (Math.abs(lu[i][k]) > Math.abs(lu[best][k])) {
          best = i;
        }
      }
      double[] pivotRow = lu[best];
      lu[best] = lu[k];
      lu[k] = pivotRow;
      int from = origin[best];
      origin[best] = origin[k];
      origin[k] = from;
      requirePivot(lu, k);
      for (int i = k + 1; i < n; i++) {
        lu[i][k] /= pivotRow[k];
        subtract(lu[i], lu[i][k], pivotRow, k + 1, n);
      }
    }
    return origin;
  }

  /** A pivot is noise if it is within the rounding error of the terms that cancelled to give it. */
  private static void requirePivot(double[][] lu, int k) {
    double cancelled = 0;
    for (int p = 0; p < k; p++) {
      cancelled += Math.abs(lu[k][p] * lu[p][k]);
    }
    if (!(Math.abs(lu[k][k]) > (k + 1) * Math.ulp(1.0) * cancelled)) {
      throw new SingularMatrixException(
          "The matrix is singular: column " + k + " of " + lu.length + " has no pivot");
    }
  }

  private static double[][] invertFactors(double[][] lu) {
    int n = lu.length;
    double[][] x = new double[n][n];
    for (int i = 0; i < n; i++) {
      x[i][i] = 1;
      for (int p = 0; p < i; p++) {
        subtract(x[i], lu[i][p], x[p], 0, p + 1);
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int p = i + 1; p < n; p++) {
        subtract(x[i], lu[i][p], x[p], 0, n);
      }
      for (int j = 0; j < n; j++) {
        x[i][j] /= lu[i][i];
      }
    }
    return x;
  }

  private static void subtract(double[] target, double factor, double[] row, int from, int to) {
    if (factor != 0) {
      for (int j = from; j < to; j++) {
        target[j] -= factor * row[j];
      }
    }
  }
}
