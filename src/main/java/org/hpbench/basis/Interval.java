package org.hpbench.basis;

import java.util.Arrays;

/** The interval from 0 to 1. Its modes are √(2k+1) P(k) of 2ξ - 1, and it is split in halves. */
public final class Interval extends ReferenceCell {
  public static final ReferenceCell CELL = new Interval();

  private final SharedTable<Sampling> rules = SharedTable.byDegree(n -> new IntervalGrid(this, n));

  private Interval() {
    super(
        "interval",
        new double[][] {{0, 0}, {1, 0}},
        new int[][] {{0, 0}, {1, 1}},
        new double[][][] {{{0, 0}, {0.5, 0}}, {{0.5, 0}, {1, 0}}});
  }

  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public double measure() {
    return 1;
  }

  @Override
  public int maxDegree() {
    return 64;
  }

  @Override
  public int size(int degree) {
    return degree + 1;
  }

  @Override
  public double normal(int side, int axis) {
    return axis == 0 ? 2 * side - 1 : 0;
  }

  @Override
  public Sampling gauss(int points) {
    return rules.get(points);
  }

  @Override
  void modes(int degree, double[] xi, double[] eta, int points, double[][] rows) {
    Arrays.fill(rows[0], 0, points, 1);
    for (int k = 0; k < degree; k++) {
      double slope = Math.sqrt((2.0 * k + 1) * (2 * k + 3)) / (k + 1);
      double drag = k == 0 ? 0 : k * Math.sqrt((2.0 * k + 3) / (2 * k - 1)) / (k + 1);
      double[] previous = rows[Math.max(0, k - 1)];
      double[] current = rows[k];
      double[] next = rows[k + 1];
      for (int q = 0; q < points; q++) {
        next[q] = slope * (2 * xi[q] - 1) * current[q] - drag * previous[q];
      }
    }
  }

  @Override
  Jet shape(int degree, int index, Jet xi, Jet eta) {
    Jet left = Jet.ONE.minus(xi);
    if (degree == 1) {
      return index == 0 ? left : xi;
    }
    return Lobatto.between(degree, left, xi);
  }

  /** The modes up to a degree at the first points, a row for each. */
  public static double[][] legendre(int degree, double[] points, int count) {
    double[][] rows = new double[degree + 1][count];
    CELL.modes(degree, points, points, count, rows);
    return rows;
  }
}
