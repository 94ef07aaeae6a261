package org.hpbench.fem.quadrature;

import java.util.List;
import org.hpbench.basis.LineRule;
import org.hpbench.basis.ProductPoints;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;

/**
 * The composite rule on a quadrilateral. Parts are cut up until at most one feature is left that a
 * plain Gauss rule cannot resolve. A line along the cell's axes then gets a graded product rule,
 * and anything else the rules of two triangles.
 */
record QuadRule(
    List<Feature> features, Cell cell, int degree, Integrand integrand, Batches batches) {
  private static final int MOST_POINTS = 64;

  void emit(double left, double right, double bottom, double top, int depth) {
    double[] corners = {
      cell.x(left, bottom), cell.y(left, bottom), cell.x(right, bottom), cell.y(right, bottom),
      cell.x(right, top), cell.y(right, top), cell.x(left, top), cell.y(left, top)
    };
    Difficulty difficulty = Difficulty.of(features, corners);
    if (difficulty.needsSubdivision(depth, integrand)) {
      // Cutting only the long direction of a thin part keeps the number of parts small.
      double width = Math.hypot(corners[2] - corners[0], corners[3] - corners[1]);
      double height = Math.hypot(corners[6] - corners[0], corners[7] - corners[1]);
      double[] xs =
          2 * width < height
              ? new double[] {left, right}
              : new double[] {left, (left + right) / 2, right};
      double[] ys =
          2 * height < width
              ? new double[] {bottom, top}
              : new double[] {bottom, (bottom + top) / 2, top};
      for (int i = 1; i < xs.length; i++) {
        for (int j = 1; j < ys.length; j++) {
          emit(xs[i - 1], xs[i], ys[j - 1], ys[j], depth + 1);
        }
      }
      return;
    }
    int inXi = difficulty.points(degree, right - left, integrand);
    int inEta = difficulty.points(degree, top - bottom, integrand);
    Feature feature = difficulty.dominant();
    if (feature == null) {
      product(LineRule.gauss(inXi, left, right), LineRule.gauss(inEta, bottom, top));
    } else if (isAlong(feature, corners, 6, 4)) {
      product(graded(feature, corners, 2, left, right, inXi), LineRule.gauss(inEta, bottom, top));
    } else if (isAlong(feature, corners, 2, 4)) {
      product(LineRule.gauss(inXi, left, right), graded(feature, corners, 6, bottom, top, inEta));
    } else {
      // A product of two degrees has twice the total degree.
      new TriangleRule(features, cell, 2 * degree, integrand, batches)
          .emitHalves(left, right, bottom, top, depth);
    }
  }

  /** Whether the feature is a line parallel to the side from corner 0 and to the opposite one. */
  private static boolean isAlong(Feature feature, double[] corners, int next, int opposite) {
    if (!(feature.locus() instanceof Locus.Line line)) {
      return false;
    }
    double slack = line.slack(corners);
    return Math.abs(offset(line, corners, next) - offset(line, corners, 0)) <= slack
        && Math.abs(offset(line, corners, opposite) - offset(line, corners, 8 - next)) <= slack;
  }

  private static double offset(Locus.Line line, double[] corners, int at) {
    return line.offset(corners[at], corners[at + 1]);
  }

  private LineRule graded(
      Feature feature, double[] corners, int end, double from, double to, int points) {
    LineRule rule = new LineRule();
    double[] side = {corners[0], corners[1], corners[end], corners[end + 1]};
    SegmentRule.graded(feature, integrand, points, side, from, to, rule::add);
    return rule;
  }

  private void product(LineRule alongXi, LineRule alongEta) {
    for (int i = 0; i < alongXi.size(); i += MOST_POINTS) {
      for (int j = 0; j < alongEta.size(); j += MOST_POINTS) {
        batches
            .consumer()
            .accept(
                new ProductPoints(
                    cell.reference(),
                    alongXi.part(i, MOST_POINTS),
                    alongEta.part(j, MOST_POINTS),
                    degree + 1));
        batches.checkpoint().run();
      }
    }
  }
}
