package org.hpbench.fem.quadrature;

import java.util.List;
import org.hpbench.basis.GaussRule;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.Triangle;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;

/**
 * The composite rule on a triangle. Parts are quartered until at most one feature is left that a
 * plain Gauss rule cannot resolve: then a singular point gets a fan of graded rays, and a line gets
 * graded slices parallel to it.
 */
record TriangleRule(
    List<Feature> features, Cell cell, int degree, Integrand integrand, Batches batches) {

  /** A point in the cell's reference coordinates. */
  private record Spot(double xi, double eta) {
    Spot towards(Spot other, double t) {
      return new Spot(xi + t * (other.xi - xi), eta + t * (other.eta - eta));
    }
  }

  void emit() {
    emit(new Spot(0, 0), new Spot(1, 0), new Spot(0, 1), 0);
  }

  /** The two halves of a box in a quadrilateral. */
  void emitHalves(double left, double right, double bottom, double top, int depth) {
    emit(new Spot(left, bottom), new Spot(right, bottom), new Spot(left, top), depth);
    emit(new Spot(right, top), new Spot(left, top), new Spot(right, bottom), depth);
  }

  private void emit(Spot a, Spot b, Spot c, int depth) {
    double[] corners =
        depth == 0 && cell.reference().sides() == 3
            ? cell.corners()
            : new double[] {x(a), y(a), x(b), y(b), x(c), y(c)};
    Difficulty difficulty = Difficulty.of(features, corners);
    if (difficulty.needsSubdivision(depth, integrand)) {
      Spot ab = a.towards(b, 0.5);
      Spot bc = b.towards(c, 0.5);
      Spot ca = c.towards(a, 0.5);
      emit(a, ab, ca, depth + 1);
      emit(ab, b, bc, depth + 1);
      emit(ca, bc, c, depth + 1);
      emit(bc, ca, ab, depth + 1);
      return;
    }
    int points = difficulty.points(degree, size(a, b, c), integrand);
    Feature feature = difficulty.dominant();
    if (feature == null) {
      plain(a, b, c, points);
      return;
    }
    GradedRule rule = new GradedRule(feature, integrand, points, feature.locus().slack(corners));
    if (feature.locus() instanceof Locus.Point point) {
      Spot apex = locate(point, corners, a, b, c);
      fan(rule, point, apex, a, b);
      fan(rule, point, apex, b, c);
      fan(rule, point, apex, c, a);
    } else {
      slices(rule, (Locus.Line) feature.locus(), corners, new Spot[] {a, b, c});
    }
  }

  private void plain(Spot a, Spot b, Spot c, int points) {
    Sampling rule = Triangle.CELL.gauss(Math.min(points, 64));
    double share = share(a, b, c);
    for (int q = 0; q < rule.size(); q++) {
      batches.add(
          a.xi + rule.xi(q) * (b.xi - a.xi) + rule.eta(q) * (c.xi - a.xi),
          a.eta + rule.xi(q) * (b.eta - a.eta) + rule.eta(q) * (c.eta - a.eta),
          share * rule.weight(q));
    }
  }

  private Spot locate(Locus.Point point, double[] corners, Spot... spots) {
    for (int k = 0; k < spots.length; k++) {
      double distance = Math.hypot(corners[2 * k] - point.x(), corners[2 * k + 1] - point.y());
      if (distance <= 4 * point.slack(corners)) {
        return spots[k];
      }
    }
    double[] at = cell.locate(point.x(), point.y());
    return new Spot(at[0], at[1]);
  }

  /** The triangle between a singular apex and a side, in narrower sectors if the side is near. */
  private void fan(GradedRule rule, Locus.Point point, Spot apex, Spot from, Spot to) {
    double[] side = {x(from), y(from), x(to), y(to)};
    double distance = point.distance(side);
    double share = share(apex, from, to);
    if (!(share > 0) || distance <= 4 * point.slack(side)) {
      return;
    }
    double ratio = Locus.diameter(side) / distance;
    if (ratio > GradedRule.WIDEST) {
      fan(rule, point, apex, from, from.towards(to, 0.5));
      fan(rule, point, apex, from.towards(to, 0.5), to);
      return;
    }
    int across = degree + Integrand.extraPoints(ratio, integrand.singularDigits());
    GaussRule rays = GaussRule.legendre(Math.max(rule.points(), across));
    rule.emit(
        0,
        distance,
        1,
        (s, weight) -> {
          double t = s / distance;
          line(apex.towards(from, t), apex.towards(to, t), rays, 2 * share * t * weight / distance);
        });
  }

  private void slices(GradedRule rule, Locus.Line line, double[] corners, Spot[] spots) {
    double[] offsets = new double[3];
    int low = 0;
    int high = 0;
    for (int k = 0; k < 3; k++) {
      double offset = line.offset(corners[2 * k], corners[2 * k + 1]);
      offsets[k] = Math.abs(offset) <= line.slack(corners) ? 0 : offset;
      low = offsets[k] < offsets[low] ? k : low;
      high = offsets[k] >= offsets[high] ? k : high;
    }
    int middle = 3 - low - high;
    double density = 2 * share(spots[0], spots[1], spots[2]) / (offsets[high] - offsets[low]);
    GaussRule along = GaussRule.legendre(rule.points());
    // Slices widen from either outermost corner, the tip, to the middle one.
    for (int tip : new int[] {low, high}) {
      int far = low + high - tip;
      double start = offsets[tip];
      double stop = offsets[middle];
      for (int sign = -1; sign <= 1 && start != stop; sign += 2) {
        double side = sign;
        double farthest = Math.max(side * start, side * stop);
        if (farthest > 0) {
          rule.emit(
              Math.max(0, Math.min(side * start, side * stop)),
              farthest,
              start == 0 ? 1 : 0,
              (s, weight) -> {
                double width = (side * s - start) / (stop - start);
                double depth = (side * s - start) / (offsets[far] - start);
                Spot first = spots[tip].towards(spots[middle], width);
                Spot last = spots[tip].towards(spots[far], depth);
                for (int q = 0; q < along.size(); q++) {
                  Spot at = first.towards(last, along.point(q));
                  double factor = rule.forRounding(s, Math.abs(line.offset(x(at), y(at))));
                  batches.add(at.xi, at.eta, density * width * weight * along.weight(q) * factor);
                }
              });
        }
      }
    }
  }

  private void line(Spot from, Spot to, GaussRule rule, double weight) {
    for (int q = 0; q < rule.size(); q++) {
      double t = rule.point(q);
      batches.add(
          from.xi + t * (to.xi - from.xi),
          from.eta + t * (to.eta - from.eta),
          weight * rule.weight(q));
    }
  }

  /** A triangle's fraction of the cell. */
  private double share(Spot a, Spot b, Spot c) {
    double twice = (b.xi - a.xi) * (c.eta - a.eta) - (b.eta - a.eta) * (c.xi - a.xi);
    return twice / (2 * cell.reference().measure());
  }

  /** A part's extent in the reference cell. */
  private static double size(Spot a, Spot b, Spot c) {
    double inXi = Math.max(Math.abs(b.xi - a.xi), Math.abs(c.xi - a.xi));
    return Math.max(inXi, Math.max(Math.abs(b.eta - a.eta), Math.abs(c.eta - a.eta)));
  }

  private double x(Spot spot) {
    return cell.x(spot.xi, spot.eta);
  }

  private double y(Spot spot) {
    return cell.y(spot.xi, spot.eta);
  }
}
