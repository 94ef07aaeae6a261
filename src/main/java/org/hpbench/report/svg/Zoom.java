package org.hpbench.report.svg;

import java.util.ArrayList;
import java.util.List;

/** A magnified square about a focus. */
record Zoom(Focus focus, double magnification) {
  /** The closest view is about this many of the finest cells wide. */
  private static final double CELLS_ACROSS = 12;

  /** Anything less shows no more than the whole mesh does, whose panel is twice as wide. */
  private static final double LEAST = 4;

  /**
   * Up to {@code most} views, evenly spaced in the logarithm down to the finest cells; none if
   * those are plain to see. Magnifications are powers of 10 where there are enough, and else of 2.
   */
  static List<Zoom> series(Focus focus, Box domain, int most) {
    double deepest = domain.extent() / (CELLS_ACROSS * focus.finest());
    double base = deepest > 1e4 ? 10 : 2;
    double powers = Math.log(deepest) / Math.log(base);
    List<Zoom> zooms = new ArrayList<>();
    double previous = LEAST / 2;
    for (int k = 1; k <= most; k++) {
      double magnification = Math.pow(base, Math.rint(powers * k / most));
      if (k == most && base == 10) {
        // A whole power could miss the finest cells by a factor of three.
        double decade = Math.pow(10, Math.floor(powers));
        magnification = decade * Math.rint(deepest / decade);
      }
      if (magnification > previous) {
        zooms.add(new Zoom(focus, magnification));
        previous = magnification;
      }
    }
    return zooms;
  }

  /** The square relative to the focus, moved to waste no space beyond the domain's box. */
  Box window(Box domain) {
    double side = domain.extent() / magnification;
    double x = focus.point().x();
    double y = focus.point().y();
    return new Box(
        start(side, domain.x() - x, domain.endX() - x),
        start(side, domain.y() - y, domain.endY() - y),
        side,
        side);
  }

  private static double start(double side, double low, double high) {
    return high - low < side
        ? (low + high - side) / 2
        : Math.max(low, Math.min(-side / 2, high - side));
  }
}
