package org.hpbench.strategy.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Skeleton;

/**
 * Mends the degrees of quadrilaterals for the minimum rule, which the curves of single cells do not
 * know: one small element of low degree holds down the whole side of a large neighbour.
 *
 * <p>An element whose side is held to degree d is charged a multiple of e(d) - e(p) along it. The
 * sum of errors and priced unknowns then falls by local moves, of one degree or of a whole edge. On
 * triangles, whose neighbours have similar degrees, this was measured to gain nothing.
 */
final class EdgeDegrees {
  /** The multiples. Smaller neighbours show on which side an element's high modes lie. */
  private static final double MATCHED = 0.15;

  private static final double HANGING = 1;
  private static final int MOST_SWEEPS = 10;

  private final Skeleton skeleton;
  private final ErrorCurve[][] curves;
  private final double price;

  /** By edge, its sides, each as 4 × element + side. */
  private final int[][] sides;

  /** By side, the multiple. */
  private final double[] charges;

  /** By slot, which is 2 × element + axis. */
  private final int[] degrees;

  /**
   * @param curves by element and axis
   */
  EdgeDegrees(Mesh mesh, ErrorCurve[][] curves, double price) {
    this.curves = curves;
    this.price = price;
    skeleton = mesh.skeleton();
    degrees = new int[2 * mesh.size()];
    Arrays.setAll(degrees, slot -> Order.along(mesh.order(slot / 2), slot % 2));
    charges = new double[4 * mesh.size()];
    Arrays.setAll(charges, at -> mesh.contacts(at / 4, at % 4).size() > 1 ? HANGING : MATCHED);
    int[] counts = new int[skeleton.edgeCount()];
    for (int at = 0; at < charges.length; at++) {
      counts[skeleton.edge(at / 4, at % 4)]++;
    }
    sides = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int at = 0; at < charges.length; at++) {
      int edge = skeleton.edge(at / 4, at % 4);
      sides[edge][--counts[edge]] = at;
    }
  }

  /** Returns the elements' orders, between the lowest of each and the highest degree. */
  int[] improve(int[] lowest, int highest, Runnable checkpoint) {
    boolean moved = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
      moved = false;
      for (int edge = 0; edge < sides.length; edge++) {
        checkpoint.run();
        moved |= raiseEdge(edge, highest);
      }
      for (int slot = 0; slot < degrees.length; slot++) {
        checkpoint.run();
        moved |=
            (degrees[slot] < highest && tryChange(slot, 1))
                || (degrees[slot] > Order.along(lowest[slot / 2], slot % 2) && tryChange(slot, -1));
      }
    }
    int[] orders = new int[lowest.length];
    Arrays.setAll(orders, e -> Order.of(degrees[2 * e], degrees[2 * e + 1]));
    return orders;
  }

  /** Raises all that hold the edge down, degree by degree, and keeps the best stage. */
  private boolean raiseEdge(int edge, int highest) {
    int end = degreeOf(edge) + 1;
    for (int at : sides[edge]) {
      end = Math.max(end, degrees[slot(at)]);
    }
    List<Integer> raised = new ArrayList<>();
    double sum = 0;
    double least = 0;
    int kept = 0;
    for (int degree = degreeOf(edge); degree < Math.min(end, highest); degree++) {
      for (int at : sides[edge]) {
        if (degrees[slot(at)] == degree) {
          raised.add(slot(at));
          sum += change(slot(at), 1);
        }
      }
      if (isGain(sum - least)) {
        least = sum;
        kept = raised.size();
      }
    }
    raised.subList(kept, raised.size()).forEach(slot -> degrees[slot]--);
    return kept > 0;
  }

  private boolean tryChange(int slot, int by) {
    if (isGain(change(slot, by))) {
      return true;
    }
    degrees[slot] -= by;
    return false;
  }

  private boolean isGain(double change) {
    return change < -1e-6 * price;
  }

  /** Changes a degree, and returns the change in the objective. */
  private double change(int slot, int by) {
    double before = objective(slot);
    degrees[slot] += by;
    return objective(slot) - before;
  }

  /** The terms that depend on one degree. */
  private double objective(int slot) {
    int e = slot / 2;
    double sum = curves[e][slot % 2].at(degrees[slot]);
    sum += price * (degrees[2 * e] - 1) * (degrees[2 * e + 1] - 1);
    for (int side = slot % 2; side < 4; side += 2) {
      int edge = skeleton.edge(e, side);
      int degree = degreeOf(edge);
      sum += price * degree;
      for (int at : sides[edge]) {
        ErrorCurve curve = curves[at / 4][at % 2];
        sum += charges[at] * (curve.at(degree) - curve.at(degrees[slot(at)]));
      }
    }
    return sum;
  }

  private int degreeOf(int edge) {
    int least = Integer.MAX_VALUE;
    for (int at : sides[edge]) {
      least = Math.min(least, degrees[slot(at)]);
    }
    return least;
  }

  private static int slot(int side) {
    return side / 4 * 2 + side % 2;
  }
}
