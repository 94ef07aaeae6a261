package org.hpbench.basis;

import java.util.Arrays;

/**
 * The triangle (0,0), (1,0), (0,1), with barycentric coordinates λ0 = 1 - ξ - η, λ1 = ξ, λ2 = η.
 * Side s lies opposite vertex s. Vertex 0 is the newest node: bisection cuts side 0, and its
 * midpoint is vertex 0 of both children.
 *
 * <p>The modes are Dubiner's: mode (i, j), of degree i + j, is a Legendre polynomial of degree i
 * along lines parallel to side 0, times a Jacobi polynomial of degree j in λ0. The interior shape
 * functions are built in the same way, after Sherwin and Karniadakis, because those of Szabó and
 * Babuška are too close to dependent at high degree to solve with.
 */
public final class Triangle extends ReferenceCell {
  public static final ReferenceCell CELL = new Triangle();

  private static final Jacobi ALONG = new Jacobi(1, 1);

  private final SharedTable<Sampling> rules = SharedTable.byDegree(n -> new TriangleGrid(this, n));

  /** Per degree, the recurrence in j of the normalised modes: slope, shift and drag by mode. */
  private final SharedTable<double[]> recurrences = SharedTable.byDegree(this::recurrence);

  private Triangle() {
    super(
        "triangle",
        new double[][] {{0, 0}, {1, 0}, {0, 1}},
        new int[][] {{1, 2}, {2, 0}, {0, 1}},
        new double[][][] {{{0.5, 0.5}, {0, 0}, {1, 0}}, {{0.5, 0.5}, {0, 1}, {0, 0}}});
  }

  static int mode(int i, int j) {
    return (i + j) * (i + j + 1) / 2 + i;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double measure() {
    return 0.5;
  }

  @Override
  public int maxDegree() {
    return 21;
  }

  @Override
  public int size(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  @Override
  public double normal(int side, int axis) {
    return side == 0 ? 1 : side == axis + 1 ? -1 : 0;
  }

  @Override
  public Sampling gauss(int points) {
    return rules.get(points);
  }

  private double[] recurrence(int degree) {
    double[] terms = new double[3 * size(degree)];
    for (int i = 0; i <= degree; i++) {
      Jacobi across = new Jacobi(2 * i + 1, 0);
      for (int j = 0; i + j <= degree; j++) {
        double growth = Math.sqrt((i + j + 2.0) / (i + j + 1));
        int at = 3 * mode(i, j);
        terms[at] = growth * across.slope(j);
        terms[at + 1] = growth * across.shift(j);
        terms[at + 2] = j == 0 ? 0 : Math.sqrt((i + j + 2.0) / (i + j)) * across.drag(j);
      }
    }
    return terms;
  }

  @Override
  void modes(int degree, double[] xi, double[] eta, int points, double[][] rows) {
    Arrays.fill(rows[0], 0, points, 1);
    for (int i = 0; i < degree; i++) {
      double slope = Jacobi.LEGENDRE.slope(i) * norm(i + 1) / norm(i);
      double drag = i == 0 ? 0 : Jacobi.LEGENDRE.drag(i) * norm(i + 1) / norm(i - 1);
      double[] previous = rows[mode(Math.max(0, i - 1), 0)];
      double[] current = rows[mode(i, 0)];
      double[] next = rows[mode(i + 1, 0)];
      for (int q = 0; q < points; q++) {
        double width = xi[q] + eta[q];
        next[q] = slope * (eta[q] - xi[q]) * current[q] - drag * width * width * previous[q];
      }
    }
    double[] terms = recurrences.get(degree);
    for (int i = 0; i < degree; i++) {
      for (int j = 0; i + j < degree; j++) {
        int at = 3 * mode(i, j);
        double constant = terms[at] + terms[at + 1];
        double slope = -2 * terms[at];
        double drag = terms[at + 2];
        double[] previous = rows[mode(i, Math.max(0, j - 1))];
        double[] current = rows[mode(i, j)];
        double[] next = rows[mode(i, j + 1)];
        for (int q = 0; q < points; q++) {
          next[q] = (constant + slope * (xi[q] + eta[q])) * current[q] - drag * previous[q];
        }
      }
    }
  }

  /** What normalises mode (i, 0). */
  private static double norm(int i) {
    return Math.sqrt((2.0 * i + 1) * (i + 1));
  }

  @Override
  Jet shape(int degree, int index, Jet xi, Jet eta) {
    Jet width = xi.plus(eta);
    Jet[] lambda = {Jet.ONE.minus(width), xi, eta};
    if (degree == 1) {
      return lambda[index];
    }
    if (index < 3) {
      return Lobatto.between(degree, lambda[sideVertex(index, 0)], lambda[sideVertex(index, 1)]);
    }
    int i = index - 3;
    Jet along = ALONG.homogeneous(i, eta.minus(xi), width);
    Jet across = new Jacobi(2 * i + 3, 1).value(degree - 3 - i, lambda[0].minus(width));
    return lambda[0].times(xi).times(eta).times(along).times(across);
  }

  @Override
  Jet classicalShape(int degree, int index, Jet xi, Jet eta) {
    if (index < 3) {
      return shape(degree, index, xi, eta);
    }
    int i = index - 3;
    Jet width = xi.plus(eta);
    Jet apex = Jet.ONE.minus(width);
    Jet along = Jacobi.LEGENDRE.value(i, eta.minus(xi));
    Jet across = Jacobi.LEGENDRE.value(degree - 3 - i, apex.minus(width));
    return apex.times(xi).times(eta).times(along).times(across);
  }
}
