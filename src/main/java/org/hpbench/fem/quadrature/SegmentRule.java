package org.hpbench.fem.quadrature;

import java.util.List;
import org.hpbench.basis.GaussRule;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;

/** The composite rule between two vertices of a cell, in a parameter from 0 to 1. */
record SegmentRule(
    List<Feature> features,
    Cell cell,
    int first,
    int last,
    int degree,
    Integrand integrand,
    PointSink sink) {

  void emit(double from, double to, int depth) {
    double[] part = {at(from, 0), at(from, 1), at(to, 0), at(to, 1)};
    Difficulty difficulty = Difficulty.of(features, part);
    if (difficulty.needsSubdivision(depth, integrand)) {
      emit(from, (from + to) / 2, depth + 1);
      emit((from + to) / 2, to, depth + 1);
      return;
    }
    int points = difficulty.points(degree, to - from, integrand);
    Feature feature = difficulty.dominant();
    if (feature == null) {
      GaussRule rule = GaussRule.legendre(points);
      for (int q = 0; q < points; q++) {
        sink.accept(from + (to - from) * rule.point(q), (to - from) * rule.weight(q));
      }
      return;
    }
    graded(feature, integrand, points, part, from, to, sink);
  }

  /** The rule for one feature on a segment, whose ends have the parameters from and to. */
  static void graded(
      Feature feature,
      Integrand integrand,
      int points,
      double[] part,
      double from,
      double to,
      PointSink sink) {
    double start = offset(feature.locus(), part, 0);
    double stop = offset(feature.locus(), part, 2);
    double slope = (to - from) / (stop - start);
    // Points are measured from the first vertex, so next to it only its own rounding counts.
    double noise =
        feature.locus().slack(start == 0 && from == 0 ? new double[] {part[0], part[1]} : part);
    GradedRule rule = new GradedRule(feature, integrand, points, noise);
    for (int sign = -1; sign <= 1; sign += 2) {
      double side = sign;
      double high = Math.max(side * start, side * stop);
      if (high > 0) {
        rule.emit(
            Math.max(0, Math.min(side * start, side * stop)),
            high,
            0,
            (s, weight) ->
                sink.accept(from + (side * s - start) * slope, weight * Math.abs(slope)));
      }
    }
  }

  private double at(double t, int axis) {
    double from = cell.corners()[2 * first + axis];
    double to = cell.corners()[2 * last + axis];
    return t == 1 ? to : from + t * (to - from);
  }

  /** The signed distance of an end from a line, or from a point that lies on the segment. */
  private static double offset(Locus locus, double[] part, int end) {
    double offset;
    if (locus instanceof Locus.Point point) {
      double along =
          (part[end] - point.x()) * (part[2] - part[0])
              + (part[end + 1] - point.y()) * (part[3] - part[1]);
      offset = along / Locus.diameter(part);
    } else {
      offset = ((Locus.Line) locus).offset(part[end], part[end + 1]);
    }
    return Math.abs(offset) <= locus.slack(part) ? 0 : offset;
  }
}
