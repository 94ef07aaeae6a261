package org.hpbench.analysis;

import java.util.ArrayList;
import java.util.List;

/** A row of {@code profiles}: a corner of a strategy's Dolan-Moré performance profile. */
public record ProfilePoint(
    Comparison comparison, Currency currency, Tally tally, double factor, int solved) {

  static List<ProfilePoint> of(Study study) {
    List<ProfilePoint> points = new ArrayList<>();
    for (Comparison comparison : study.comparisons()) {
      for (Currency currency : Currency.values()) {
        comparison.tallies().stream()
            .filter(tally -> tally.tried() > 0)
            .forEach(tally -> points.addAll(corners(comparison, currency, tally)));
      }
    }
    return points;
  }

  /** The first is at factor 1, even for a strategy that is never the best. */
  private static List<ProfilePoint> corners(Comparison comparison, Currency currency, Tally tally) {
    double[] factors =
        tally.rankings().stream()
            .filter(Ranking::isSolved)
            .mapToDouble(ranking -> ranking.factor(currency))
            .sorted()
            .toArray();
    List<ProfilePoint> corners = new ArrayList<>();
    double corner = 1;
    for (int solved = 0; solved < factors.length; solved++) {
      if (factors[solved] > corner * Subject.SLACK) {
        corners.add(new ProfilePoint(comparison, currency, tally, corner, solved));
        corner = factors[solved];
      }
    }
    corners.add(new ProfilePoint(comparison, currency, tally, corner, factors.length));
    return corners;
  }
}
