package org.hpbench.report.svg;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A convex polygon or a segment, from x and y of each corner in turn. It may have none. */
final class Polygon {
  private final double[] corners;

  Polygon(double... corners) {
    this.corners = corners;
  }

  int size() {
    return corners.length / 2;
  }

  /** Corner numbers wrap around. */
  double x(int corner) {
    return corners[2 * (corner % size())];
  }

  double y(int corner) {
    return corners[2 * (corner % size()) + 1];
  }

  Polygon map(DoubleUnaryOperator ofX, DoubleUnaryOperator ofY) {
    double[] image = new double[corners.length];
    Arrays.setAll(image, k -> (k % 2 == 0 ? ofX : ofY).applyAsDouble(corners[k]));
    return new Polygon(image);
  }

  /** The mean of the corners' x (0) or y (1). */
  double centre(int axis) {
    double sum = 0;
    for (int k = axis; k < corners.length; k += 2) {
      sum += corners[k];
    }
    return sum / size();
  }

  double area() {
    double twice = 0;
    for (int k = 1; k + 1 < size(); k++) {
      twice += (x(k) - x(0)) * (y(k + 1) - y(0)) - (x(k + 1) - x(0)) * (y(k) - y(0));
    }
    return Math.abs(twice) / 2;
  }

  double perimeter() {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += side(k);
    }
    return sum;
  }

  /** A square's side, and twice a thin strip's width. */
  double thickness() {
    return 4 * area() / perimeter();
  }

  /** The distance from the centre to the nearest side. */
  double clearance() {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < size(); k++) {
      if (side(k) > 0) {
        double cross =
            (x(k + 1) - x(k)) * (centre(1) - y(k)) - (y(k + 1) - y(k)) * (centre(0) - x(k));
        least = Math.min(least, Math.abs(cross) / side(k));
      }
    }
    return least;
  }

  private double side(int k) {
    double dx = x(k + 1) - x(k);
    double dy = y(k + 1) - y(k);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** On the page, the part above the diagonal that rises to the right. */
  Polygon upperLeft() {
    int first = 0;
    int last = 0;
    for (int k = 1; k < size(); k++) {
      first = x(k) - y(k) < x(first) - y(first) ? k : first;
      last = x(k) - y(k) > x(last) - y(last) ? k : last;
    }
    double[] part = new double[corners.length];
    int length = 0;
    for (int k = 0; k < size(); k++) {
      if ((x(last) - x(first)) * (y(k) - y(first)) <= (y(last) - y(first)) * (x(k) - x(first))) {
        part[length++] = x(k);
        part[length++] = y(k);
      }
    }
    return new Polygon(Arrays.copyOf(part, length));
  }

  /** The part within a box, by Sutherland and Hodgman's method. */
  Polygon clip(Box box) {
    return cut(0, box.x(), 1).cut(0, box.endX(), -1).cut(1, box.y(), 1).cut(1, box.endY(), -1);
  }

  /** Keeps the side of a line on which {@code sign * (coordinate - bound)} is not negative. */
  private Polygon cut(int axis, double bound, int sign) {
    int kept = 0;
    for (int k = axis; k < corners.length; k += 2) {
      kept += sign * (corners[k] - bound) >= 0 ? 1 : 0;
    }
    if (kept == 0 || kept == size()) {
      return kept == 0 ? new Polygon() : this;
    }
    double[] rest = new double[2 * corners.length];
    int length = 0;
    for (int from = 0; from < corners.length; from += 2) {
      int to = (from + 2) % corners.length;
      double here = sign * (corners[from + axis] - bound);
      double there = sign * (corners[to + axis] - bound);
      if (here >= 0) {
        rest[length++] = corners[from];
        rest[length++] = corners[from + 1];
      }
      if (Math.signum(here) * Math.signum(there) < 0) {
        // From the nearer end: the other may lie 1e40 widths of the box away.
        int near = Math.abs(here) < Math.abs(there) ? from : to;
        int far = from + to - near;
        double t = (bound - corners[near + axis]) / (corners[far + axis] - corners[near + axis]);
        double start = corners[near + 1 - axis];
        rest[length + axis] = bound;
        rest[length + 1 - axis] = start + t * (corners[far + 1 - axis] - start);
        length += 2;
      }
    }
    return new Polygon(Arrays.copyOf(rest, length));
  }

  /** The path through the corners, in SVG's syntax. */
  String path() {
    StringBuilder path = new StringBuilder();
    for (int k = 0; k < size(); k++) {
      path.append(k == 0 ? 'M' : ' ').append(Svg.number(x(k))).append(' ').append(Svg.number(y(k)));
    }
    return path.append('z').toString();
  }
}
