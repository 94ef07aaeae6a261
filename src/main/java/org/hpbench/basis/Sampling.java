package org.hpbench.basis;

import java.util.Arrays;
import org.hpbench.linalg.Matrix;

/**
 * Weighted points in a reference cell, with the two transforms between coefficients of modes and
 * values at the points. The weights of a whole rule sum to 1.
 */
public abstract class Sampling {
  /**
   * No sampling has more points. A transform needs a workspace of at most this, or of 2 degree + 4
   * on a Gauss rule of about that degree.
   */
  public static final int CAPACITY = 4096;

  final ReferenceCell cell;
  final double[] xi;
  final double[] eta;
  final double[] weight;

  Sampling(ReferenceCell cell, int capacity) {
    this.cell = cell;
    xi = new double[capacity];
    eta = new double[capacity];
    weight = new double[capacity];
  }

  public int size() {
    return xi.length;
  }

  public final double xi(int point) {
    return xi[point];
  }

  public final double eta(int point) {
    return eta[point];
  }

  public final double weight(int point) {
    return weight[point];
  }

  /** Sets the values of the polynomial that has these coefficients of modes. */
  public abstract void evaluate(double[] modes, int degree, double[] values, double[] work);

  /** Adds to each mode's entry its sum against the values, which already include the weights. */
  public abstract void accumulate(double[] values, int degree, double[] modes, double[] work);

  /** The values (derivative 0) or a derivative (1, 2) of the shape functions, a row for each. */
  public Matrix shapeTable(int derivative, int degree) {
    return cell.shapes().expansion(derivative, degree).times(modeRows(degree), size());
  }

  double[][] modeRows(int degree) {
    double[][] rows = new double[cell.size(degree)][size()];
    cell.modes(degree, xi, eta, size(), rows);
    return rows;
  }

  static void combineRows(double[][] rows, double[] factors, int count, int length, double[] sum) {
    Arrays.fill(sum, 0, length, 0);
    int m = 0;
    for (; m + 3 <= count; m += 3) {
      double a = factors[m];
      double b = factors[m + 1];
      double c = factors[m + 2];
      double[] first = rows[m];
      double[] second = rows[m + 1];
      double[] third = rows[m + 2];
      for (int q = 0; q < length; q++) {
        sum[q] += a * first[q] + b * second[q] + c * third[q];
      }
    }
    for (; m < count; m++) {
      double factor = factors[m];
      double[] row = rows[m];
      for (int q = 0; q < length; q++) {
        sum[q] += factor * row[q];
      }
    }
  }

  /** Adds each row's product with the values to its sum. Three at a time hide the latency. */
  static void addDots(double[][] rows, int count, double[] values, int length, double[] sums) {
    int m = 0;
    for (; m + 3 <= count; m += 3) {
      double[] first = rows[m];
      double[] second = rows[m + 1];
      double[] third = rows[m + 2];
      double a = 0;
      double b = 0;
      double c = 0;
      for (int q = 0; q < length; q++) {
        a += first[q] * values[q];
        b += second[q] * values[q];
        c += third[q] * values[q];
      }
      sums[m] += a;
      sums[m + 1] += b;
      sums[m + 2] += c;
    }
    for (; m < count; m++) {
      sums[m] += dot(rows[m], values, 0, length);
    }
  }

  static double dot(double[] row, double[] values, int offset, int length) {
    double even = 0;
    double odd = 0;
    int q = 0;
    for (; q + 1 < length; q += 2) {
      even += row[q] * values[offset + q];
      odd += row[q + 1] * values[offset + q + 1];
    }
    return q < length ? even + odd + row[q] * values[offset + q] : even + odd;
  }
}
