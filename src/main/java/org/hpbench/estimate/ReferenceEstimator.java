package org.hpbench.estimate;

import org.hpbench.fem.ReferenceSolution;
import org.hpbench.fem.Solution;

/**
 * The distance from the {@link ReferenceSolution}, section 4.12 of Mitchell and McClain's survey.
 * The survey takes the H¹ norm; we take the energy norm, in which every tolerance is meant.
 */
public final class ReferenceEstimator implements Estimator {
  @Override
  public Indicators estimate(Solution solution) {
    ReferenceSolution reference = ReferenceSolution.of(solution);
    double[] squares = new double[solution.mesh().size()];
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      squares[e] = reference.squaredDifference(e);
    }
    return Indicators.ofSquares(squares, solution.norm());
  }
}
