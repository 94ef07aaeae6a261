package org.hpbench.analysis;

import java.util.Locale;

/** A row of {@code head_to_head}; {@link DuelView} documents its columns. */
public record Duel(
    Duels.Heading heading,
    String strategyKey,
    String rivalKey,
    int wins,
    int losses,
    int ties,
    int common,
    double ratio,
    double ratioLow,
    double ratioHigh,
    double pValue,
    Result result,
    int families,
    long comparisons) {

  /** What the test says of the strategy. */
  public enum Result {
    BETTER,
    WORSE,
    UNDECIDED;

    /** The spelling in the view. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
