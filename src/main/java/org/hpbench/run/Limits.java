package org.hpbench.run;

import java.io.Serializable;

/**
 * Where a run stops short of its tolerance.
 *
 * @param maxSteps the refinements allowed, so a run has steps 0 to {@code maxSteps} at most
 */
public record Limits(long maxDofs, int maxSteps, double maxSeconds) implements Serializable {
  public static final Limits DEFAULT = new Limits(2_000_000, 1000, 600);
}
