package org.hpbench.analysis;

import java.util.Locale;

/** Whether a strategy brought a problem to an accuracy. */
public enum Verdict {
  REACHED,
  /** A limit, a stall, rounding or a fault ended a run above it. */
  MISSED,
  UNSUPPORTED,
  /** No run says either way: a tighter one might well reach it. */
  NOT_RUN;

  /** The spelling in the views. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
