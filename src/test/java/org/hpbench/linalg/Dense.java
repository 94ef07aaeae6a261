package org.hpbench.linalg;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;

/** Random dense data, and the bridge to EJML. */
final class Dense {
  private Dense() {}

  static Matrix random(int rows, int columns, Random random) {
    Matrix matrix = new Matrix(rows, columns);
    System.arraycopy(vector(rows * columns, random), 0, matrix.data(), 0, rows * columns);
    return matrix;
  }

  static double[] vector(int length, Random random) {
    return random.doubles(length, -1, 1).toArray();
  }

  static Matrix square(double... entries) {
    int n = (int) Math.sqrt(entries.length);
    Matrix matrix = new Matrix(n, n);
    System.arraycopy(entries, 0, matrix.data(), 0, entries.length);
    return matrix;
  }

  static DMatrixRMaj ejml(Matrix matrix) {
    return DMatrixRMaj.wrap(matrix.rows(), matrix.columns(), matrix.data().clone());
  }

  /** The maximum norm of the difference; NaN if either holds one. */
  static double distance(double[] x, double[] y) {
    double largest = x.length == y.length ? 0 : Double.NaN;
    for (int i = 0; i < x.length; i++) {
      largest = Math.max(largest, Math.abs(x[i] - y[i]));
    }
    return largest;
  }

  static double norm(double[] x) {
    return distance(x, new double[x.length]);
  }
}
