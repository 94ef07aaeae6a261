package org.hpbench.analysis;

import java.util.Locale;

/** Whether a strategy brought a problem to an accuracy. */
public enum Verdict {
  REACHED,
  /** A run aimed at it, or a looser run already ended without converging. */
  MISSED,
  UNSUPPORTED,
  /** No run says either way. */
  NOT_RUN;

  /** The spelling in the views. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
