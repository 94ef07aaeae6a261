package org.hpbench.report.svg;

import java.util.stream.IntStream;
import org.hpbench.mesh.Mesh;

/** A rectangle from its least x and y, on the page or in the domain. */
record Box(double x, double y, double width, double height) {
  static Box around(Mesh mesh) {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    IntStream.range(0, mesh.size())
        .mapToObj(e -> mesh.cell(e).corners())
        .forEach(
            corners -> {
              for (int k = 0; k < corners.length; k++) {
                low[k % 2] = Math.min(low[k % 2], corners[k]);
                high[k % 2] = Math.max(high[k % 2], corners[k]);
              }
            });
    return new Box(low[0], low[1], high[0] - low[0], high[1] - low[1]);
  }

  double endX() {
    return x + width;
  }

  double endY() {
    return y + height;
  }

  double midX() {
    return x + width / 2;
  }

  double midY() {
    return y + height / 2;
  }

  /** The longer side. */
  double extent() {
    return Math.max(width, height);
  }

  Polygon outline() {
    return new Polygon(x, y, endX(), y, endX(), endY(), x, endY());
  }
}
