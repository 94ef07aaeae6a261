package org.hpbench.fem;

import org.hpbench.mesh.Cell;
import org.hpbench.problem.Truth;

/** Compares a scalar solution on quadrilaterals with the exact one, at a few points of each. */
final class PointErrors {
  private PointErrors() {}

  static double largest(Solution solution, Truth.Exact truth) {
    double largest = 0;
    double[] exact = new double[1];
    for (int e = 0; e < solution.mesh().size(); e++) {
      Cell cell = solution.mesh().cell(e);
      for (double[] at : new double[][] {{0.3, 0.2}, {0.9, 0.6}, {0, 1}}) {
        truth.value(cell.x(at[0], at[1]), cell.y(at[0], at[1]), exact);
        double value = Unmetered.evaluate(solution, e, 0, 0, at[0], at[1]);
        largest = Math.max(largest, Math.abs(value - exact[0]));
      }
    }
    return largest;
  }
}
