package org.hpbench.analysis;

import java.util.Locale;

/** The kinds of cost by which strategies are ranked. */
public enum Currency {
  DOFS,
  WORK_DOFS,
  CPU_SECONDS;

  /** Keeps ratios finite where the clock showed nothing. */
  private static final double LEAST_SECONDS = 1e-6;

  /** The column's name. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(Price price) {
    return switch (this) {
      case DOFS -> price.dofs();
      case WORK_DOFS -> price.workDofs();
      case CPU_SECONDS -> Math.max(LEAST_SECONDS, price.cpuSeconds());
    };
  }
}
