package org.hpbench.api;

/** Estimates the error in the energy norm. An instance serves one run and sees all of its steps. */
@FunctionalInterface
public interface Estimator {
  /**
   * Returns an absolute indicator for each element, at its {@link Element#index}: finite, not
   * negative and not squared. The root of the sum of their squares is the estimate that ends a run.
   * The array is copied, so it may be used again.
   */
  double[] indicators(Solution solution);
}
