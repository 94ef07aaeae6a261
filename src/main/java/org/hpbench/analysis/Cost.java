package org.hpbench.analysis;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code costs}. It has either a basis, if the accuracy was reached, or a shortfall.
 *
 * @param revision that of the pair's runs
 */
public record Cost(
    Subject problem,
    Contender strategy,
    double accuracy,
    int revision,
    @Nullable Basis basis,
    @Nullable Shortfall shortfall) {

  private static final double FAR_TIGHTER = 0.05;

  /**
   * A price, and the points that it rests on.
   *
   * @param span the decades of error that were interpolated over; NaN for a single point
   * @param run the one that has the point at or below the accuracy
   */
  public record Basis(Price price, String source, double span, Outcome run) {}

  public Verdict verdict() {
    return shortfall == null ? Verdict.REACHED : shortfall.verdict();
  }

  /** Whether it is read off the steps of a run that aimed far lower, and refined accordingly. */
  boolean mayBeOverstated() {
    return basis != null
        && basis.source().equals("steps")
        && !Double.isNaN(basis.span())
        && basis.run().circumstances().usesTolerance()
        && basis.run().relativeTolerance() < FAR_TIGHTER * accuracy;
  }

  Price price() {
    return basis == null ? Price.UNKNOWN : basis.price();
  }
}
