package org.hpbench.fem.quadrature;

import java.util.List;
import org.hpbench.basis.GaussRule;
import org.hpbench.basis.Sampling;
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

  private void emit(Spot a, Spot b, Spot c, int depth) {
    double[] corners =
        depth == 0 ? cell.corners() : new double[] {x(a), y(a), x(b), y(b), x(c), y(c)};
    Difficulty difficulty = Difficulty.of(features, corners);
    if (difficulty.needsSubdivision(depth)) {
      Spot ab = a.towards(b, 0.5);
      Spot bc = b.towards(c, 0.5);
      Spot ca = c.towards(a, 0.5);
      emit(a, ab, ca, depth + 1);
      emit(ab, b, bc, depth + 1);
      emit(ca, bc, c, depth + 1);
      emit(bc, ca, ab, depth + 1);
      return;
    }
    int points = difficulty.points(degree, Math.scalb(1.0, -depth), integrand);
    Feature feature = difficulty.dominant();
    if (feature == null) {
      plain(a, b, c, points);
      return;
    }
    GradedRule rule = new GradedRule(feature, integrand, points, Feature.slack(corners));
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
    Sampling rule = cell.reference().gauss(points);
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
      if (distance <= 4 * Feature.slack(corners)) {
        return spots[k];
      }
    }
    double dx = point.x() - cell.x(0);
    double dy = point.y() - cell.y(0);
    return new Spot(
        cell.inverseJacobian(0, 0) * dx + cell.inverseJacobian(0, 1) * dy,
        cell.inverseJacobian(1, 0) * dx + cell.inverseJacobian(1, 1) * dy);
  }

  /** The triangle between a singular apex and a side, in narrower sectors if the side is near. */
  private void fan(GradedRule rule, Locus.Point point, Spot apex, Spot from, Spot to) {
    double[] side = {x(from), y(from), x(to), y(to)};
    double distance = point.distance(side);
    double share = share(apex, from, to);
    if (!(share > 0) || distance <= 4 * Feature.slack(side)) {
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
      offsets[k] = Math.abs(offset) <= Feature.slack(corners) ? 0 : offset;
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
                line(first, spots[tip].towards(spots[far], depth), along, density * width * weight);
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
  private static double share(Spot a, Spot b, Spot c) {
    return (b.xi - a.xi) * (c.eta - a.eta) - (b.eta - a.eta) * (c.xi - a.xi);
  }

  private double x(Spot spot) {
    return cell.x(spot.xi, spot.eta);
  }

  private double y(Spot spot) {
    return cell.y(spot.xi, spot.eta);
  }
}
