package org.hpbench.adapt;

/** Why the loop ended, with a sentence for the user that may be empty. */
public record Ending(Reason reason, String message) {
  /** The ways in which the loop ends by itself. */
  public enum Reason {
    CONVERGED,
    MAX_DOFS,
    MAX_STEPS,
    STALLED,
    ROUNDOFF
  }
}
