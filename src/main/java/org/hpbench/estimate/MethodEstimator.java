package org.hpbench.estimate;

import org.hpbench.fem.Method;
import org.hpbench.fem.Solution;

/**
 * The estimate that a method brings along: a least-squares functional or a dual-weighted residual.
 */
public final class MethodEstimator implements Estimator {
  @Override
  public Indicators estimate(Solution solution) {
    Method.OwnError error = solution.ownError();
    return Indicators.ofSquares(error.squares(), error.estimate(), solution.scale());
  }
}
