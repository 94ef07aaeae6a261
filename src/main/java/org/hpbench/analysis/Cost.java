package org.hpbench.analysis;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code costs}.
 *
 * @param basis null unless the accuracy was reached
 */
public record Cost(
    Subject problem, Contender strategy, double accuracy, Verdict verdict, @Nullable Basis basis) {

  /**
   * A price, and the points that it rests on.
   *
   * @param span the decades of error that were interpolated over; NaN for a single point
   * @param run the one that has the point at or below the accuracy
   */
  public record Basis(Price price, String source, double span, Outcome run) {}

  Price price() {
    return basis == null ? Price.UNKNOWN : basis.price();
  }
}
