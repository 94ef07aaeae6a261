package org.hpbench.run;

import java.util.Locale;

/** Why a run ended. */
public enum Status {
  CONVERGED,
  MAX_DOFS,
  MAX_STEPS,
  MAX_SECONDS,
  /** The strategy no longer makes progress. */
  STALLED,
  /** Double precision allows no further progress. */
  ROUNDOFF,
  /** The strategy has no meaning for the problem. */
  UNSUPPORTED,
  /** The run threw an exception. */
  FAILED;

  /** The spelling in the tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Status ofLabel(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }
}
