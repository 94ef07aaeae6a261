package org.hpbench.analysis;

import java.util.Locale;

/** What stands for the error on a problem. */
public enum Measure {
  /** The true error, from what the problem knows of its solution. */
  ERROR,
  /** The true error, from a reference solution. */
  REFERENCE,
  /** Each strategy's own estimate, which favours those that underestimate. */
  ESTIMATE;

  /** The spelling in the views. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
