package org.hpbench.basis;

import org.hpbench.linalg.Matrix;

/**
 * A Gauss rule on one side of a reference cell, for a derivative of the shape functions up to a
 * degree against the {@link Lobatto} functions of two degrees more. It has two points to spare, for
 * a varying factor.
 */
public final class SideRule {
  private final double[] xi;
  private final double[] eta;
  private final Matrix tests;
  private final Matrix[] trials = new Matrix[3];

  SideRule(ReferenceCell cell, int side, int degree) {
    GaussRule rule = GaussRule.legendre(cell.dimension() == 1 ? 1 : degree + 4);
    ScatteredPoints points = new ScatteredPoints(cell);
    tests = new Matrix(cell.sideSize(degree + 2), rule.size());
    double[] lobatto = new double[degree + 3];
    for (int q = 0; q < rule.size(); q++) {
      double t = cell.dimension() == 1 ? 0 : rule.point(q);
      points.add(cell.sidePoint(side, t, 0), cell.sidePoint(side, t, 1), rule.weight(q));
      Lobatto.values(t, degree + 2, lobatto);
      for (int k = 0; k < tests.rows(); k++) {
        tests.set(k, q, rule.weight(q) * lobatto[k]);
      }
    }
    xi = points.xi;
    eta = points.eta;
    for (int derivative = 0; derivative < 3; derivative++) {
      trials[derivative] = points.shapeTable(derivative, degree);
    }
  }

  public int size() {
    return tests.columns();
  }

  public double xi(int point) {
    return xi[point];
  }

  public double eta(int point) {
    return eta[point];
  }

  /** A row for each Lobatto function, times the weights. */
  public Matrix tests() {
    return tests;
  }

  /** A row for each shape function. */
  public Matrix trials(int derivative) {
    return trials[derivative];
  }
}
