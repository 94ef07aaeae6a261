package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;

/** The solution on the same cells with higher degrees. It costs a global solve. */
public final class RaisedSolution {
  private final Solution coarse;
  private final Solution fine;

  public RaisedSolution(Solution coarse, int moreDegrees) {
    this.coarse = coarse;
    Mesh mesh = coarse.mesh();
    Mesh raised = mesh.startingWith(e -> Order.plus(mesh.order(e), moreDegrees, Integer.MAX_VALUE));
    fine = coarse.method().solveOn(raised, e -> coarse.element(e).withDegree(raised.order(e)));
  }

  /** A copy of an element's coefficients. */
  public double[] coefficients(int element) {
    return Arrays.copyOfRange(fine.coefficients(), fine.offset(element), fine.offset(element + 1));
  }

  /** The squared energy norm of the difference between the two solutions on an element. */
  public double squaredDifference(int element) {
    double[] difference = coefficients(element);
    for (int at = coarse.offset(element), k = 0; at < coarse.offset(element + 1); at++, k++) {
      difference[k] -= coarse.coefficients()[at];
    }
    Element raised = fine.element(element);
    return Math.max(0, Operator.energy(raised.form(), raised.degree()).square(difference));
  }
}
