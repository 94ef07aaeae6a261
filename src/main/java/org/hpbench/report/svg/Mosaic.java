package org.hpbench.report.svg;

import java.util.Map;
import java.util.TreeMap;

/** The degree at the centre of each pixel of a panel, drawn as runs of equal pixels. */
final class Mosaic {
  private final Box panel;

  /** By row and column; 0 outside the domain. */
  private final int[][] degrees;

  Mosaic(Box panel) {
    this.panel = panel;
    degrees = new int[(int) Math.ceil(panel.height())][(int) Math.ceil(panel.width())];
  }

  void add(Patch patch) {
    // Now the pixels' centres have whole coordinates.
    Polygon shape = patch.outline().map(x -> x - panel.x() - 0.5, y -> y - panel.y() - 0.5);
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    boolean meetsColumn = false;
    for (int k = 0; k < shape.size(); k++) {
      top = Math.min(top, shape.y(k));
      bottom = Math.max(bottom, shape.y(k));
      meetsColumn |= Math.floor(shape.x(k)) != Math.floor(shape.x(0));
    }
    int last = Math.min(degrees.length - 1, (int) Math.floor(bottom));
    for (int row = Math.max(0, (int) Math.ceil(top)); meetsColumn && row <= last; row++) {
      fillRow(shape, row, Math.max(patch.level(), patch.upright()));
    }
  }

  private void fillRow(Polygon shape, int row, int degree) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < shape.size(); k++) {
      double t = (row - shape.y(k)) / (shape.y(k + 1) - shape.y(k));
      if (t >= 0 && t <= 1) {
        double x = shape.x(k) + t * (shape.x(k + 1) - shape.x(k));
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
    }
    int last = Math.min(degrees[row].length - 1, (int) Math.floor(right));
    for (int column = Math.max(0, (int) Math.ceil(left)); column <= last; column++) {
      degrees[row][column] = degree;
    }
  }

  void draw(Svg svg, DegreeScale scale) {
    Map<Integer, StringBuilder> runs = new TreeMap<>();
    for (int row = 0; row < degrees.length; row++) {
      int[] line = degrees[row];
      for (int start = 0, end = 0; start < line.length; start = end) {
        while (end < line.length && line[end] == line[start]) {
          end++;
        }
        if (line[start] > 0) {
          runs.computeIfAbsent(line[start], degree -> new StringBuilder())
              .append("M" + start + " " + row + "h" + (end - start));
        }
      }
    }
    String place =
        " shape-rendering=\"crispEdges\" transform=\"translate(%s %s)\""
            .formatted(Svg.number(panel.x()), Svg.number(panel.y() + 0.5));
    // Rows overlap a little, or hairlines would show between them.
    runs.forEach((degree, path) -> svg.path(path, Svg.stroke(scale.colour(degree), 1.2) + place));
  }
}
