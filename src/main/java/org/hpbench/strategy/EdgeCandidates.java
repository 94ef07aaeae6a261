package org.hpbench.strategy;

import java.util.Arrays;
import org.hpbench.basis.Interval;
import org.hpbench.fem.Piecewise;
import org.jspecify.annotations.Nullable;

/**
 * The contest between raising and splitting one edge, by the projection-based interpolants of the
 * reference solution's trace. Errors are in the H¹ seminorm of the edge's parameter, which is
 * Demkowicz's weighted seminorm; on an interval they are in the H¹ seminorm itself.
 */
final class EdgeCandidates {
  /** The quarter at each corner of a quadrilateral. */
  private static final int[] AT_CORNER = {0, 1, 3, 2};

  private final int degree;
  private final @Nullable RefinementPath split;
  private final double rate;

  /** The edge is side 0 of a triangle, a side of a quadrilateral, or a whole interval. */
  EdgeCandidates(
      Piecewise reference, int side, int components, int degree, int maxDegree, double nearness) {
    this.degree = degree;
    boolean flat = reference.cell().reference().dimension() == 1;
    boolean quad = reference.cell().reference().sides() == 4;
    double scale = flat ? 1 / reference.cell().measure() : 1;
    // Squared errors by degree: of the two halves, and of the whole edge.
    double[][] errors = new double[3][degree + 2];
    for (int i = 0; i < components; i++) {
      double[][] halves = {
        Arrays.copyOf(
            reference.child(quad ? AT_CORNER[side] : 0).trace(quad ? side : 1, i), degree + 2),
        Arrays.copyOf(
            reference.child(quad ? AT_CORNER[(side + 1) % 4] : 1).trace(quad ? side : 2, i),
            degree + 2)
      };
      addErrors(halves, scale, errors);
    }
    double unrefined = errors[2][degree];
    double raised = degree < maxDegree ? errors[2][degree + 1] : Double.POSITIVE_INFINITY;
    int first = 1;
    for (int k = 2; k <= degree; k++) {
      if (halved(errors, k) < (1 - 1e-9) * halved(errors, first)) {
        first = k;
      }
    }
    if (halved(errors, first) < (1 - 1e-9) * raised) {
      int length = Math.min(degree + 1, maxDegree) + 1;
      double[][] pieces = {Arrays.copyOf(errors[0], length), Arrays.copyOf(errors[1], length)};
      split =
          new RefinementPath(
              pieces, new int[] {first, degree + 1 - first}, (piece, q) -> q, nearness);
      rate = split.guaranteedRate(unrefined, degree);
    } else {
      split = null;
      rate = Math.max(0, unrefined - raised);
    }
  }

  private double halved(double[][] errors, int first) {
    return errors[0][first] + errors[1][degree + 1 - first];
  }

  /** Lobatto functions from 2 on are orthogonal in the seminorm, each with the square 2. */
  private void addErrors(double[][] halves, double scale, double[][] errors) {
    int fine = degree + 1;
    double[][] slopes = new double[2][fine + 1];
    double[] whole = new double[fine + 1];
    for (int h = 0; h < 2; h++) {
      slopes[h][1] = 2 * (halves[h][1] - halves[h][0]);
      slopes[h][0] = -slopes[h][1];
      for (int k = 2; k <= fine; k++) {
        slopes[h][k] = 4 * halves[h][k];
      }
      Interval.CELL
          .children()
          .restrictionTransposed(h, fine)
          .multiplyAdd(0.5, slopes[h], 0, whole, 0);
    }
    whole[0] = halves[0][0];
    whole[1] = halves[1][1];
    double beyond = 0;
    double[] rest = new double[fine + 1];
    for (int h = 0; h < 2; h++) {
      Interval.CELL.children().restriction(h, fine).multiply(whole, 0, rest, 0);
      beyond += 2 * Math.pow(halves[h][1] - halves[h][0] - (rest[1] - rest[0]), 2);
      double tail = 0;
      for (int k = fine; k >= 2; k--) {
        beyond += 4 * Math.pow(halves[h][k] - rest[k], 2);
        tail += 4 * halves[h][k] * halves[h][k];
        errors[h][k - 1] += scale * tail;
      }
    }
    errors[2][fine] += scale * beyond;
    errors[2][degree] += scale * (beyond + 2 * whole[fine] * whole[fine]);
  }

  /** The guaranteed fall in squared error per added unknown. */
  double rate() {
    return rate;
  }

  /** The degrees of the two halves, or the one of the whole edge, when investing down to a rate. */
  int[] refinement(double lowestRate) {
    return split == null ? new int[] {degree + 1} : split.investment(lowestRate);
  }
}
