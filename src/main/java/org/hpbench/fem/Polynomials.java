package org.hpbench.fem;

import org.hpbench.basis.ShapeFunctions;
import org.hpbench.mesh.Cell;

/** Norms of polynomials on a cell that do not depend on the equation. */
public final class Polynomials {
  private Polynomials() {}

  /** The squared H¹ norm of one component, with two workspaces. */
  public static double h1Square(
      Cell cell, int degree, double[] u, int offset, int stride, double[] byXi, double[] byEta) {
    ShapeFunctions shapes = cell.reference().shapes();
    int size = cell.reference().size(degree);
    double sum = 0;
    shapes.expansion(0, degree).toModes(u, offset, stride, byXi);
    for (int m = 0; m < size; m++) {
      sum += byXi[m] * byXi[m];
    }
    shapes.expansion(1, degree).toModes(u, offset, stride, byXi);
    shapes.expansion(2, degree).toModes(u, offset, stride, byEta);
    for (int axis = 0; axis < cell.reference().dimension(); axis++) {
      double xi = cell.inverseJacobian(0, axis);
      double eta = cell.inverseJacobian(1, axis);
      for (int m = 0; m < size; m++) {
        double derivative = xi * byXi[m] + eta * byEta[m];
        sum += derivative * derivative;
      }
    }
    return sum * cell.measure();
  }
}
