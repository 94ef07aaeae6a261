package org.hpbench.run;

import java.io.Serializable;
import org.hpbench.param.Numbers;

/**
 * Where a run stops short of its tolerance.
 *
 * @param maxSteps the refinements allowed, so a run has steps 0 to {@code maxSteps} at most
 */
public record Limits(long maxDofs, int maxSteps, double maxSeconds) implements Serializable {
  public static final Limits DEFAULT = new Limits(2_000_000, 1000, 600);

  /** In the words of a job file. */
  public String describe() {
    return "max-dofs %s, max-steps %s, max-seconds %s"
        .formatted(maxDofs, maxSteps, Numbers.spell(maxSeconds));
  }
}
