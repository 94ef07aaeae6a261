package org.hpbench.adapt;

import java.util.Arrays;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Element;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;

/**
 * The data that a constant solution leaves out. An estimate at the level of rounding does not show
 * that there is none: 300 + sin(πx) is constant at the ends of a side, and some estimators see no
 * Dirichlet data, or only one parity of a load.
 */
final class UnseenData {
  /** The degrees that {@link Element#furtherDirichletValues} adds: one of each parity. */
  private static final int MORE_DEGREES = 2;

  private UnseenData() {}

  /** What each element's load and its Dirichlet data of higher degrees would add to the energy. */
  static Indicators of(Solution solution) {
    double[] squares = new double[solution.mesh().size()];
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      Element element = solution.element(e);
      squares[e] = ofLoad(element);
      if (element.dirichletSides() != 0) {
        double[] data = element.furtherDirichletValues().clone();
        Arrays.fill(data, 0, element.form().size(1), 0);
        squares[e] += element.form().energy(element.degree() + MORE_DEGREES).quadraticForm(data, 0);
      }
    }
    return Indicators.ofSquares(squares, 0);
  }

  /** Whether any source or flux drives the solution, however weakly. */
  static boolean hasLoad(Solution solution) {
    for (int e = 0; e < solution.mesh().size(); e++) {
      if (ofLoad(solution.element(e)) > 0) {
        return true;
      }
    }
    return false;
  }

  /** A constant takes up none of the load, so all of it is residual. */
  private static double ofLoad(Element element) {
    int degree = element.degree() + MORE_DEGREES;
    Matrix energy = element.form().energy(degree);
    double[] load = new double[energy.rows()];
    element.load(1, degree, load);
    double sum = 0;
    for (int k = 0; k < load.length; k++) {
      sum += load[k] * load[k] / energy.get(k, k);
    }
    return sum;
  }
}
