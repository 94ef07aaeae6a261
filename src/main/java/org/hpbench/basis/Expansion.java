package org.hpbench.basis;

import java.util.Arrays;
import org.hpbench.linalg.Matrix;

/**
 * Functions written as sums of modes: a square sparse matrix with a row per function. Strides let
 * the products work on one component of interleaved coefficients.
 */
public final class Expansion {
  /** Entries this far below their row's largest are the rounding errors of exact zeros. */
  private static final double ZERO = 2e-14;

  static final Expansion EMPTY = new Expansion(new int[1], new int[0], new double[0]);

  private final int[] start;
  private final int[] mode;
  private final double[] entry;

  private Expansion(int[] start, int[] mode, double[] entry) {
    this.start = start;
    this.mode = mode;
    this.entry = entry;
  }

  Expansion withRows(double[][] rows) {
    int count = entry.length;
    int[] starts = Arrays.copyOf(start, start.length + rows.length);
    int[] modes = Arrays.copyOf(mode, count + rows.length * rows[0].length);
    double[] entries = Arrays.copyOf(entry, modes.length);
    for (int r = 0; r < rows.length; r++) {
      double largest = 0;
      for (double value : rows[r]) {
        largest = Math.max(largest, Math.abs(value));
      }
      for (int m = 0; m < rows[r].length; m++) {
        if (Math.abs(rows[r][m]) > ZERO * largest) {
          modes[count] = m;
          entries[count++] = rows[r][m];
        }
      }
      starts[start.length + r] = count;
    }
    return new Expansion(starts, Arrays.copyOf(modes, count), Arrays.copyOf(entries, count));
  }

  public int size() {
    return start.length - 1;
  }

  /** Sets the modes of the sum of the functions, each times its coefficient. */
  public void toModes(double[] coefficients, int offset, int stride, double[] modes) {
    int size = size();
    Arrays.fill(modes, 0, size, 0);
    for (int f = 0; f < size; f++) {
      double coefficient = coefficients[offset + f * stride];
      if (coefficient != 0) {
        for (int k = start[f], end = start[f + 1]; k < end; k++) {
          modes[mode[k]] += coefficient * entry[k];
        }
      }
    }
  }

  /** Turns integrals against the modes into integrals against the functions, and adds those. */
  public void addMoments(double[] modeMoments, double[] moments, int offset, int stride) {
    for (int f = 0, size = size(); f < size; f++) {
      double sum = 0;
      for (int k = start[f], end = start[f + 1]; k < end; k++) {
        sum += entry[k] * modeMoments[mode[k]];
      }
      moments[offset + f * stride] += sum;
    }
  }

  /** The product with the first columns of a table that has a row per mode. */
  Matrix times(double[][] modeRows, int columns) {
    Matrix product = new Matrix(size(), columns);
    double[] sum = new double[columns];
    for (int f = 0; f < size(); f++) {
      Arrays.fill(sum, 0);
      for (int k = start[f]; k < start[f + 1]; k++) {
        double factor = entry[k];
        double[] row = modeRows[mode[k]];
        for (int q = 0; q < columns; q++) {
          sum[q] += factor * row[q];
        }
      }
      System.arraycopy(sum, 0, product.data(), f * columns, columns);
    }
    return product;
  }

  public Matrix dense() {
    Matrix dense = new Matrix(size(), size());
    for (int f = 0; f < size(); f++) {
      for (int k = start[f]; k < start[f + 1]; k++) {
        dense.set(f, mode[k], entry[k]);
      }
    }
    return dense;
  }
}
