package org.hpbench.adapt;

import java.util.function.DoubleUnaryOperator;
import org.hpbench.fem.Solution;

/**
 * When the loop is to end, for one run. It notes whether a strategy or a marker has read the
 * tolerance. Until then the steps are those of every tighter run too, so it may still be lowered.
 */
public final class Goal {
  private final boolean absolute;
  private final int maxSteps;
  private final long maxDofs;
  private final DoubleUnaryOperator next;
  private double tolerance;
  private double amplification = 1;
  private boolean wasRead;
  private boolean wasLowered;

  /**
   * @param absolute whether the tolerance bounds the estimate, or its ratio to the solution's norm
   * @param maxDofs no mesh with more is solved on
   */
  public Goal(double tolerance, boolean absolute, int maxSteps, long maxDofs) {
    this(tolerance, absolute, maxSteps, maxDofs, DoubleUnaryOperator.identity());
  }

  /**
   * @param next is given a tolerance that the latest step has met, and returns it, or a lower one
   *     to go on to
   */
  public Goal(
      double tolerance, boolean absolute, int maxSteps, long maxDofs, DoubleUnaryOperator next) {
    this.tolerance = tolerance;
    this.absolute = absolute;
    this.maxSteps = maxSteps;
    this.maxDofs = maxDofs;
    this.next = next;
  }

  public double tolerance() {
    return tolerance;
  }

  /** Whether the steps so far may depend on the tolerance. */
  public boolean wasRead() {
    return wasRead;
  }

  /** Whether the tolerance was read after it was lowered. The run is then of no use. */
  public boolean wasLoweredInVain() {
    return wasRead && wasLowered;
  }

  int maxSteps() {
    return maxSteps;
  }

  long maxDofs() {
    return maxDofs;
  }

  /** The absolute estimate below which the run has converged. */
  double target(Solution solution) {
    return allowedError(solution) / amplification;
  }

  /** The absolute error that the tolerance stands for. */
  double allowedError(Solution solution) {
    return tolerance * (absolute ? 1 : solution.scale());
  }

  /** Lowers the target below the allowed error, by the factor that the estimate may be short. */
  void allowFor(double factor) {
    amplification = factor;
  }

  /** The same, for a strategy or a marker. */
  double readTarget(Solution solution) {
    wasRead = true;
    return target(solution);
  }

  /** After a step that has met the tolerance; false if it stays. */
  boolean lower() {
    double lower = wasRead ? tolerance : next.applyAsDouble(tolerance);
    if (lower == tolerance) {
      return false;
    }
    tolerance = lower;
    wasLowered = true;
    return true;
  }
}
