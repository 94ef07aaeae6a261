package org.hpbench.pde;

import java.util.function.ToDoubleFunction;

/**
 * A set in the plane. Its methods take a segment or an anticlockwise convex polygon, as x and y of
 * each corner in turn. In one dimension a point is the {@link Line} through it.
 */
public sealed interface Locus {
  /** The least distance between the set and the polygon; 0 if they meet. */
  double distance(double[] corners);

  /** How far the polygon extends in the directions in which the distance from the set changes. */
  default double extent(double[] corners) {
    return diameter(corners);
  }

  /** The distance below which the set counts as touching, given the rounding of the corners. */
  default double slack(double[] corners) {
    double largest = 0;
    for (double coordinate : corners) {
      largest = Math.max(largest, Math.abs(coordinate));
    }
    return 8 * Math.ulp(largest);
  }

  static double diameter(double[] corners) {
    double longest = 0;
    for (int i = 2; i < corners.length; i += 2) {
      for (int j = 0; j < i; j += 2) {
        longest =
            Math.max(longest, square(corners[i] - corners[j], corners[i + 1] - corners[j + 1]));
      }
    }
    return Math.sqrt(longest);
  }

  private static double square(double dx, double dy) {
    return dx * dx + dy * dy;
  }

  /** The whole plane. */
  record Everywhere() implements Locus {
    @Override
    public double distance(double[] corners) {
      return 0;
    }
  }

  /** A set that is known only by a bound on its distance; graded rules cannot follow it. */
  record Gauged(ToDoubleFunction<double[]> clearance) implements Locus {
    @Override
    public double distance(double[] corners) {
      return clearance.applyAsDouble(corners);
    }
  }

  /** A single point. */
  record Point(double x, double y) implements Locus {
    @Override
    public double distance(double[] corners) {
      boolean inside = corners.length > 4;
      double nearest = Double.POSITIVE_INFINITY;
      for (int i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
        double sideX = corners[i] - corners[j];
        double sideY = corners[i + 1] - corners[j + 1];
        double toX = x - corners[j];
        double toY = y - corners[j + 1];
        inside &= sideX * toY - sideY * toX >= 0;
        double along = toX * sideX + toY * sideY;
        double length = square(sideX, sideY);
        double t = along <= 0 ? 0 : along >= length ? 1 : along / length;
        nearest = Math.min(nearest, square(toX - t * sideX, toY - t * sideY));
      }
      return inside ? 0 : Math.sqrt(nearest);
    }
  }

  /** The line through (x, y) with the given unit normal. */
  record Line(double x, double y, double normalX, double normalY) implements Locus {
    public static Line vertical(double x) {
      return new Line(x, 0, 1, 0);
    }

    public static Line horizontal(double y) {
      return new Line(0, y, 0, 1);
    }

    /** The signed distance of a point. */
    public double offset(double pointX, double pointY) {
      return (pointX - x) * normalX + (pointY - y) * normalY;
    }

    @Override
    public double distance(double[] corners) {
      return Math.max(0, Math.max(lowest(corners, 1), lowest(corners, -1)));
    }

    @Override
    public double extent(double[] corners) {
      return -lowest(corners, -1) - lowest(corners, 1);
    }

    /** Only coordinates across the line count, so a cell may be far thinner than it is long. */
    @Override
    public double slack(double[] corners) {
      double largest = 0;
      for (int i = 0; i < corners.length; i += 2) {
        largest =
            Math.max(largest, Math.abs(corners[i] * normalX) + Math.abs(corners[i + 1] * normalY));
      }
      return 8 * Math.ulp(Math.max(largest, Math.abs(x * normalX) + Math.abs(y * normalY)));
    }

    private double lowest(double[] corners, double sign) {
      double lowest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < corners.length; i += 2) {
        lowest = Math.min(lowest, sign * offset(corners[i], corners[i + 1]));
      }
      return lowest;
    }
  }

  /** The curve, without the disc inside. */
  record Circle(Point centre, double radius) implements Locus {
    @Override
    public double distance(double[] corners) {
      double farthest = 0;
      for (int i = 0; i < corners.length; i += 2) {
        farthest = Math.max(farthest, square(corners[i] - centre.x(), corners[i + 1] - centre.y()));
      }
      double inside = radius - Math.sqrt(farthest);
      return inside > 0 ? inside : Math.max(0, centre.distance(corners) - radius);
    }
  }
}
