package org.hpbench.reference;

import java.util.Arrays;
import org.hpbench.basis.ReferenceCell;

/**
 * A polynomial on a cell, as coefficients of orthonormal modes, or else integrals against those
 * modes. It has a row for the value, ∂/∂ξ and ∂/∂η of each component. The rows are independent of
 * each other, so that each can be projected on its own; one that the energy does not read is empty.
 */
final class Modes {
  /** The rows of one component. */
  static final int ROWS = 3;

  final int degree;
  final double[][] rows;

  Modes(int degree, double[][] rows) {
    this.degree = degree;
    this.rows = rows;
  }

  /**
   * From the interleaved coefficients of shape functions. A constant is taken out first: on a small
   * cell its rounding errors would swamp the derivatives.
   */
  static Modes of(ReferenceCell cell, int degree, double[] u, int components, boolean withValues) {
    int size = cell.size(degree);
    double[][] rows = new double[ROWS * components][];
    double[] own = new double[size];
    for (int i = 0; i < components; i++) {
      double constant = u[i];
      for (int f = 0; f < size; f++) {
        own[f] = u[f * components + i] - (f < cell.sides() ? constant : 0);
      }
      for (int derivative = 0; derivative < ROWS; derivative++) {
        boolean used = derivative == 0 ? withValues : derivative <= cell.dimension();
        double[] row = new double[used ? size : 0];
        if (used) {
          cell.shapes().expansion(derivative, degree).toModes(own, 0, 1, row);
          row[0] += derivative == 0 ? constant : 0;
        }
        rows[ROWS * i + derivative] = row;
      }
    }
    return new Modes(degree, rows);
  }

  /** Zeros in the rows that this one has. */
  Modes zeros(ReferenceCell cell, int otherDegree) {
    double[][] zeros = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      zeros[row] = rows[row].length == 0 ? rows[row] : new double[cell.size(otherDegree)];
    }
    return new Modes(otherDegree, zeros);
  }

  /** A copy that is cut off or filled with zeros. */
  Modes withDegree(ReferenceCell cell, int otherDegree) {
    double[][] copy = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      copy[row] =
          rows[row].length == 0 ? rows[row] : Arrays.copyOf(rows[row], cell.size(otherDegree));
    }
    return new Modes(otherDegree, copy);
  }

  /**
   * Without the highest degrees, each of which is in every row at most a share of that row's
   * variation about its mean.
   */
  Modes trimmed(ReferenceCell cell, double share, int lowestDegree) {
    int kept = lowestDegree;
    for (double[] row : rows) {
      double negligible = share * share * squares(row, 1, row.length);
      int own = row.length == 0 ? kept : degree;
      while (own > kept && squares(row, cell.size(own - 1), cell.size(own)) <= negligible) {
        own--;
      }
      kept = Math.max(kept, own);
    }
    return kept < degree ? withDegree(cell, kept) : this;
  }

  private static double squares(double[] row, int from, int to) {
    double sum = 0;
    for (int m = from; m < to; m++) {
      sum += row[m] * row[m];
    }
    return sum;
  }

  /** Adds a multiple of the modes that both have. */
  void add(double factor, Modes other) {
    for (int row = 0; row < rows.length; row++) {
      add(factor, other.rows[row], rows[row]);
    }
  }

  static void add(double factor, double[] from, double[] to) {
    for (int m = 0, count = Math.min(from.length, to.length); m < count; m++) {
      to[m] += factor * from[m];
    }
  }

  double dot(Modes other) {
    double sum = 0;
    for (int row = 0; row < rows.length; row++) {
      double[] one = rows[row];
      double[] two = other.rows[row];
      for (int m = 0, count = Math.min(one.length, two.length); m < count; m++) {
        sum += one[m] * two[m];
      }
    }
    return sum;
  }

  /** Turns integrals against the modes into those against the interleaved shape functions. */
  double[] againstShapes(ReferenceCell cell) {
    int components = rows.length / ROWS;
    double[] moments = new double[cell.size(degree) * components];
    for (int row = 0; row < rows.length; row++) {
      if (rows[row].length > 0) {
        cell.shapes()
            .expansion(row % ROWS, degree)
            .addMoments(rows[row], moments, row / ROWS, components);
      }
    }
    return moments;
  }
}
