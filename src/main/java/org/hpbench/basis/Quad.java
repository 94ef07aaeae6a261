package org.hpbench.basis;

import java.util.ArrayList;
import java.util.List;

/**
 * The unit square, with vertices anticlockwise from the origin; side s runs from vertex s to the
 * next. Modes are products of Legendre polynomials and shape functions of {@link Lobatto}
 * functions, each with the higher of its two degrees as its degree. By default it is split into
 * quarters.
 */
public final class Quad extends ReferenceCell {
  public static final ReferenceCell CELL = new Quad();

  private static final List<Children> HALVES = List.of(cut(0.5, 1), cut(1, 0.5));

  private final SharedTable<Sampling> rules =
      SharedTable.byDegree(
          n -> new ProductPoints(this, LineRule.gauss(n, 0, 1), LineRule.gauss(n, 0, 1), n + 1));

  private Quad() {
    super(
        "quad",
        new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}},
        new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
        boxes(0.5, 0.5));
  }

  /** The split that halves direction 0 (ξ) or 1 (η) only. */
  public static Children halves(int axis) {
    return HALVES.get(axis);
  }

  /**
   * The split at any point; a coordinate of 1 leaves its direction whole. Children go row by row.
   */
  public static Children cut(double xi, double eta) {
    if (!(xi > 0 && xi <= 1 && eta > 0 && eta <= 1 && xi * eta < 1)) {
      throw new IllegalArgumentException("cannot split at " + xi + ", " + eta);
    }
    return new Children(CELL, boxes(xi, eta));
  }

  private static double[][][] boxes(double xi, double eta) {
    double[] xs = {0, xi, 1};
    double[] ys = {0, eta, 1};
    List<double[][]> boxes = new ArrayList<>();
    for (int j = 0; j < (eta < 1 ? 2 : 1); j++) {
      for (int i = 0; i < (xi < 1 ? 2 : 1); i++) {
        boxes.add(
            new double[][] {
              {xs[i], ys[j]}, {xs[i + 1], ys[j]}, {xs[i + 1], ys[j + 1]}, {xs[i], ys[j + 1]}
            });
      }
    }
    return boxes.toArray(double[][][]::new);
  }

  /** The index of the mode with these degrees in ξ and η. */
  public static int mode(int i, int j) {
    return i >= j ? i * i + j : j * j + j + 1 + i;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double measure() {
    return 1;
  }

  @Override
  public int maxDegree() {
    return 21;
  }

  @Override
  public int size(int degree) {
    return (degree + 1) * (degree + 1);
  }

  @Override
  public double normal(int side, int axis) {
    return axis == side % 2 ? 0 : side == 1 || side == 2 ? 1 : -1;
  }

  @Override
  public int degreeAlong(int side, int order) {
    return Order.along(order, side % 2);
  }

  @Override
  public boolean includes(int order, int function) {
    int degree = (int) Math.sqrt(function);
    int index = function - degree * degree;
    if (degree < 2) {
      return true;
    }
    if (index < 4) {
      return degree <= degreeAlong(index, order);
    }
    return interiorDegree(degree, index, 0) <= Order.along(order, 0)
        && interiorDegree(degree, index, 1) <= Order.along(order, 1);
  }

  /** The interior functions of degree k are (k, 2) to (k, k), and then (2, k) to (k - 1, k). */
  private static int interiorDegree(int degree, int index, int axis) {
    boolean first = index - 2 <= degree;
    return first == (axis == 0) ? degree : first ? index - 2 : index - 1 - degree;
  }

  @Override
  public Sampling gauss(int points) {
    return rules.get(points);
  }

  @Override
  void modes(int degree, double[] xi, double[] eta, int points, double[][] rows) {
    double[][] inXi = Interval.legendre(degree, xi, points);
    double[][] inEta = Interval.legendre(degree, eta, points);
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; j <= degree; j++) {
        double[] row = rows[mode(i, j)];
        for (int q = 0; q < points; q++) {
          row[q] = inXi[i][q] * inEta[j][q];
        }
      }
    }
  }

  @Override
  Jet shape(int degree, int index, Jet xi, Jet eta) {
    // Each of these is 1 on one side, and falls linearly to 0 on the opposite one.
    Jet[] near = {Jet.ONE.minus(eta), xi, eta, Jet.ONE.minus(xi)};
    if (degree == 1) {
      return near[index].times(near[(index + 3) % 4]);
    }
    if (index < 4) {
      return Lobatto.between(degree, near[(index + 3) % 4], near[(index + 1) % 4])
          .times(near[index]);
    }
    return Lobatto.between(interiorDegree(degree, index, 0), near[3], xi)
        .times(Lobatto.between(interiorDegree(degree, index, 1), near[0], eta));
  }
}
