package org.hpbench.basis;

import java.util.Arrays;

/** A growing list of weighted points in one coordinate. */
public final class LineRule {
  double[] points = new double[16];
  double[] weights = new double[16];
  private int size;

  public static LineRule gauss(int count, double from, double to) {
    GaussRule gauss = GaussRule.legendre(count);
    LineRule rule = new LineRule();
    for (int q = 0; q < count; q++) {
      rule.add(from + (to - from) * gauss.point(q), (to - from) * gauss.weight(q));
    }
    return rule;
  }

  public void add(double point, double weight) {
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    points[size] = point;
    weights[size++] = weight;
  }

  public int size() {
    return size;
  }

  public double point(int q) {
    return points[q];
  }

  public double weight(int q) {
    return weights[q];
  }

  /** At most {@code count} points from {@code first} on. */
  public LineRule part(int first, int count) {
    LineRule part = new LineRule();
    for (int q = first; q < Math.min(size, first + count); q++) {
      part.add(points[q], weights[q]);
    }
    return part;
  }
}
