package org.hpbench.run;

import org.hpbench.reference.Reference;
import org.jspecify.annotations.Nullable;

/**
 * How the harness measures one run. No strategy sees any of it.
 *
 * @param reference for a problem whose solution is unknown, unless computing it failed
 * @param referenceTarget that of the {@link ReferenceRequest}; NaN if none was made
 * @param accuracy as long as a run has not read its tolerance, and so would take the same steps
 *     with any, that is lowered along the {@link ToleranceGrid} until the error is this small
 * @param audits whether a converged run gets an {@link Audit}
 */
public record Measuring(
    @Nullable Reference reference, double referenceTarget, double accuracy, boolean audits) {
  public static final Measuring PLAIN =
      new Measuring(null, Double.NaN, Double.POSITIVE_INFINITY, true);

  /** For a run whose result is discarded. */
  public static final Measuring UNCHECKED =
      new Measuring(null, Double.NaN, Double.POSITIVE_INFINITY, false);

  public Measuring goingOnTo(double error) {
    return new Measuring(reference, referenceTarget, error, audits);
  }

  /** The least relative error that the reference measures; NaN if it measures none. */
  public double reach() {
    return reference != null && reference.reach() < 1 ? reference.reach() : Double.NaN;
  }

  /**
   * The best that is known of a step's relative error: itself, else the reach below which it lies,
   * else the estimate.
   */
  public static double level(double error, double reach, double estimate) {
    return !Double.isNaN(error) ? error : !Double.isNaN(reach) ? reach : estimate;
  }

  /** Whether a step is as accurate as is wanted, or as can be measured. */
  boolean isContentWith(Figures step) {
    double level = level(step.error(), reach(), step.estimate());
    return !(level > accuracy) || level <= reach();
  }
}
