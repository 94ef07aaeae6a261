package org.hpbench.linalg;

/**
 * Powers of two for rows and columns that bring the largest element entry in each of them near 1,
 * so that pivots can be compared.
 *
 * <p>The first guess scales the diagonal, which undoes any symmetric scaling exactly. Square roots
 * of the row and column maxima then correct it where the diagonal is weak.
 */
final class Equilibration {
  /** Each sweep halves the exponents, so this covers the range of doubles. */
  private static final int SWEEPS = 16;

  /** Maxima within this many powers of two of 1 are good enough. */
  private static final int SLACK = 3;

  double[] row = new double[0];
  double[] column = new double[0];

  private final WorkMeter meter;
  private final ElementView element = new ElementView();
  private double[] rowMaximum = new double[0];
  private double[] columnMaximum = new double[0];

  Equilibration(WorkMeter meter) {
    this.meter = meter;
  }

  void compute(ElementSystem system) {
    int n = system.unknowns();
    if (!scaleDiagonal(system)) {
      scaleByNeighbours(system);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      findMaxima(system, row, column);
      boolean rowsSettled = correct(row, rowMaximum, n);
      if (correct(column, columnMaximum, n) && rowsSettled) {
        return;
      }
    }
  }

  /** Leaves 0 where the diagonal is 0, and returns whether it never is. */
  private boolean scaleDiagonal(ElementSystem system) {
    int n = system.unknowns();
    row = Capacity.filled(row, n, 0);
    column = Capacity.atLeast(column, n);
    for (int e = 0; e < system.elements(); e++) {
      element.load(system, e);
      for (int i = 0; i < element.size; i++) {
        row[element.unknown[i]] += Math.abs(element.entry(i, i));
      }
      meter.add(WorkMeter.VISIT);
    }
    boolean complete = true;
    for (int u = 0; u < n; u++) {
      complete &= row[u] != 0;
      row[u] = row[u] == 0 ? 0 : powerOfTwo(-Math.getExponent(row[u]) / 2);
      column[u] = row[u];
    }
    return complete;
  }

  /** Scales a constraint by its coupling to the unknowns that have a diagonal entry. */
  private void scaleByNeighbours(ElementSystem system) {
    int n = system.unknowns();
    column = Capacity.filled(column, n, 1);
    findMaxima(system, column, row);
    for (int u = 0; u < n; u++) {
      if (row[u] == 0) {
        row[u] = rowMaximum[u] == 0 ? 1 : powerOfTwo(-Math.getExponent(rowMaximum[u]));
      }
      column[u] = row[u];
    }
  }

  private void findMaxima(ElementSystem system, double[] left, double[] right) {
    rowMaximum = Capacity.filled(rowMaximum, system.unknowns(), 0);
    columnMaximum = Capacity.filled(columnMaximum, system.unknowns(), 0);
    for (int e = 0; e < system.elements(); e++) {
      element.load(system, e);
      for (int i = 0; i < element.size; i++) {
        scanRow(i, left[element.unknown[i]], right);
      }
      meter.add(WorkMeter.VISIT + 20L * element.size * element.size);
    }
  }

  private void scanRow(int i, double factor, double[] right) {
    int source = element.row[i] * element.stride;
    double largest = rowMaximum[element.unknown[i]];
    for (int j = 0; j < element.size; j++) {
      int u = element.unknown[j];
      double entry = Math.abs(element.values[source + element.row[j]]) * factor * right[u];
      largest = Math.max(largest, entry);
      columnMaximum[u] = Math.max(columnMaximum[u], entry);
    }
    rowMaximum[element.unknown[i]] = largest;
  }

  private static boolean correct(double[] scale, double[] maximum, int n) {
    boolean settled = true;
    for (int u = 0; u < n; u++) {
      if (maximum[u] == 0 || !Double.isFinite(maximum[u])) {
        throw new SingularMatrixException(
            "The largest entry in the row or column of unknown " + u + " is " + maximum[u]);
      }
      int exponent = Math.getExponent(maximum[u]);
      if (Math.abs(exponent) > SLACK) {
        scale[u] *= powerOfTwo(-exponent / 2);
        settled = false;
      }
    }
    return settled;
  }

  private static double powerOfTwo(int exponent) {
    return Math.scalb(1.0, exponent);
  }
}
