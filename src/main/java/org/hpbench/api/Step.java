package org.hpbench.api;

import java.util.List;

/**
 * A solution with its error indicators: all that a strategy or a marker may know. Its methods take
 * only elements of the same step.
 */
public interface Step extends Solution {
  /** 0 on the initial mesh. */
  int number();

  /** An element's absolute indicator η, not squared. */
  double indicator(Element element);

  /**
   * The elements from the largest indicator down. Indicators that agree to ten digits count as tied
   * and go by index, so this order does not hang on rounding, as one's own sort would.
   */
  List<Element> ranking();

  /** The absolute estimate of the whole error; for most estimators √Σ η². */
  double estimate();

  /** The absolute estimate below which the run has converged. */
  double target();

  /** The run's {@code max-degree}. */
  int maxDegree();

  /**
   * The lowest Sobolev index that the problem declares on the closed element: 1 + α at a point
   * singularity r^α, 3 on a front, and infinity where nothing is declared.
   *
   * @throws IllegalStateException in a marker, and in a strategy that is not registered with {@link
   *     Registry.Options#usesSingularities}
   */
  double declaredRegularity(Element element);
}
