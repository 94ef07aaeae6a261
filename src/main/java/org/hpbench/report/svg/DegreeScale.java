package org.hpbench.report.svg;

import java.util.Locale;
import java.util.stream.IntStream;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;
import org.hpbench.report.svg.Svg.Anchor;

/**
 * A colour for each degree of a mesh. Lightness falls steadily, so the order survives colour
 * blindness and grey print. Low degrees are the light ones, since their cells are the smallest, and
 * their outlines must show.
 */
final class DegreeScale {
  /** Viridis backwards, in steps of a tenth. */
  private static final int[] STOPS = {
    0xfde725, 0xbddf26, 0x7ad151, 0x44bf70, 0x22a884, 0x21918c, 0x2a788e, 0x355f8d, 0x414487,
    0x482475
  };

  /** The share of white that is mixed in, so that black lines show on every colour. */
  private static final double TINT = 0.3;

  private final int lowest;
  private final int highest;

  DegreeScale(Mesh mesh) {
    lowest =
        IntStream.range(0, 2 * mesh.size())
            .map(k -> Order.along(mesh.order(k / 2), k % 2))
            .min()
            .orElseThrow();
    highest = mesh.maxDegree();
  }

  private double share(int degree) {
    return (degree - lowest) / Math.max(3.0, highest - lowest);
  }

  String colour(int degree) {
    double at = share(degree) * (STOPS.length - 1);
    int below = Math.min((int) at, STOPS.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (STOPS[below] >> shift) & 255;
      int to = (STOPS[below + 1] >> shift) & 255;
      double pure = from + (at - below) * (to - from);
      rgb |= (int) Math.round(pure + TINT * (255 - pure)) << shift;
    }
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  /** Whether writing on this degree's colour should be white. */
  boolean isDark(int degree) {
    return share(degree) > 0.75;
  }

  /** A column of swatches, in the middle of the space. */
  void drawLegend(Svg svg, Box space) {
    int count = highest - lowest + 1;
    double step = Math.min(26, (space.height() - 24) / count);
    double bottom = space.midY() + 12 + step * count / 2;
    svg.text(space.x() - 4, bottom - step * count - 9, Anchor.START, Text.of("degree"));
    for (int degree = lowest; degree <= highest; degree++) {
      Box swatch = new Box(space.x(), bottom - (degree - lowest + 1) * step, space.width(), step);
      svg.path(
          swatch.outline().path(),
          Svg.fill(colour(degree)) + " stroke=\"#ffffff\" stroke-width=\"0.6\"");
      if (step >= 14 || degree % 5 == 0) {
        svg.text(swatch.endX() + 5, swatch.midY() + 4.5, Anchor.START, Text.count(degree));
      }
    }
  }
}
