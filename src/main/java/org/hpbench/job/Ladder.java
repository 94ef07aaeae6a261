package org.hpbench.job;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.run.ToleranceGrid;

/** Tolerances spaced evenly on a logarithmic scale. */
final class Ladder {
  private Ladder() {}

  /** Both ends exactly, and between them the rungs counted from the larger end. */
  static List<Double> between(double from, double to, int perDecade) {
    double top = Math.max(from, to);
    double bottom = Math.min(from, to);
    List<Double> rungs = new ArrayList<>(List.of(top));
    for (int k = 1; ; k++) {
      double exact = StrictMath.pow(10, StrictMath.log10(top) - (double) k / perDecade);
      double rung = ToleranceGrid.rounded(exact);
      if (rung <= bottom * 1.005) {
        break;
      }
      rungs.add(rung);
    }
    if (bottom < top) {
      rungs.add(bottom);
    }
    return rungs;
  }
}
