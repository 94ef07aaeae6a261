package org.hpbench.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.adapt.Move;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.fem.DirectionalErrors;
import org.hpbench.fem.Piecewise;

/**
 * The candidates of {@link ReferenceByElement} on a quadrilateral. A split's error is the sum of
 * its children's own, since its 81 combinations of degrees would each need a joint projection.
 */
final class QuadCandidates {
  private static final int WHOLE = DirectionalErrors.WHOLE;

  /** The squared error of an order on a piece, as {@link DirectionalErrors#squared} has it. */
  private interface Errors {
    double squared(int inXi, int inEta, int order);
  }

  private final int order;
  private final int choices;
  private final int maxDegree;
  private final List<Candidate> candidates = new ArrayList<>();

  /** The first candidate of each list is the element as it is. */
  QuadCandidates(int order, int childDegrees, int maxDegree) {
    this.order = order;
    this.choices = childDegrees;
    this.maxDegree = maxDegree;
  }

  /**
   * As in Hermes, no child is above the element's degree. Such a child would hold its part of the
   * reference solution exactly, and so seem to have no error.
   */
  List<Candidate> isotropic(Piecewise reference, int raises) {
    int highest = Math.min(order + raises, maxDegree);
    double[] whole = reference.projectionErrors(Piecewise.Norm.H1, highest);
    for (int q = order; q <= highest; q++) {
      candidates.add(Candidate.of(Move.toDegree(q), size(q), whole[q]));
    }
    if (!reference.isPolynomial()) {
      int lowest = (order + 1) / 2;
      int[] orders = IntStream.rangeClosed(lowest, Math.min(lowest + choices - 1, order)).toArray();
      double[][] quarters = new double[4][];
      Arrays.setAll(
          quarters,
          child ->
              reference
                  .child(child)
                  .projectionErrors(Piecewise.Norm.H1, orders[orders.length - 1]));
      addSplits(
          Quad.CELL.children(),
          orders,
          (inXi, inEta, degree) -> quarters[2 * inEta + inXi][degree]);
    }
    return candidates;
  }

  /**
   * Each direction may be raised or split alone. A half may have any degree up to the element's in
   * the direction of the split, so that the one at a layer can keep it; with more, the reference
   * solution would itself be a candidate and always win. Quarters have a half, three quarters or
   * all of both degrees.
   */
  List<Candidate> anisotropic(DirectionalErrors[] each, int raises) {
    Errors errors = (inXi, inEta, own) -> squared(each, inXi, inEta, own);
    int[] p = {Order.along(order, 0), Order.along(order, 1)};
    int highest = Math.min(maxDegree, Order.degree(order) + 2);
    for (int i = p[0]; i <= Math.min(p[0] + raises, highest); i++) {
      for (int j = p[1]; j <= Math.min(p[1] + raises, highest); j++) {
        int raised = Order.of(i, j);
        candidates.add(
            Candidate.of(
                Move.toDegree(raised), size(raised), errors.squared(WHOLE, WHOLE, raised)));
      }
    }

    for (int axis = 0; axis < 2; axis++) {
      for (int other = p[1 - axis]; other <= Math.min(p[1 - axis] + 1, maxDegree); other++) {
        int[] orders = IntStream.rangeClosed(1, p[axis]).toArray();
        for (int k = 0; k < orders.length; k++) {
          orders[k] = axis == 0 ? Order.of(orders[k], other) : Order.of(other, orders[k]);
        }
        addSplits(Quad.halves(axis), orders, errors);
      }
    }
    int[] orders =
        IntStream.rangeClosed(2, 4)
            .map(k -> Order.of((k * p[0] + 3) / 4, (k * p[1] + 3) / 4))
            .distinct()
            .toArray();
    addSplits(Quad.CELL.children(), orders, errors);
    return candidates;
  }

  /** The sum over the components. */
  static double squared(DirectionalErrors[] each, int inXi, int inEta, int order) {
    double sum = 0;
    for (DirectionalErrors one : each) {
      sum += one.squared(inXi, inEta, order);
    }
    return sum;
  }

  /** Every way to give the children these orders, unless all are above the element's both ways. */
  private void addSplits(Children cut, int[] orders, Errors errors) {
    int columns = cut.vertex(0, 2, 0) < 1 ? 2 : 1;
    int rows = cut.count() / columns;
    double[][] table = new double[cut.count()][orders.length];
    for (int child = 0; child < cut.count(); child++) {
      int inXi = columns == 1 ? WHOLE : child % 2;
      int inEta = rows == 1 ? WHOLE : child / columns;
      Arrays.setAll(table[child], k -> errors.squared(inXi, inEta, orders[k]));
    }
    int ways = (int) Math.pow(orders.length, cut.count());
    for (int code = 0; code < ways; code++) {
      int[] chosen = new int[cut.count()];
      double error = 0;
      boolean holdsReference = true;
      for (int child = 0, rest = code; child < chosen.length; child++, rest /= orders.length) {
        chosen[child] = orders[rest % orders.length];
        error += table[child][rest % orders.length];
        holdsReference &= !Order.exceeds(Order.plus(order, 1, Integer.MAX_VALUE), chosen[child]);
      }
      if (!holdsReference) {
        candidates.add(Candidate.of(Move.split(1, chosen).by(cut), dofs(chosen, columns), error));
      }
    }
  }

  private static int size(int order) {
    return (Order.along(order, 0) + 1) * (Order.along(order, 1) + 1);
  }

  /** Of the two sets of functions on an inner edge, the minimum rule keeps the smaller. */
  private static int dofs(int[] orders, int columns) {
    int count = orders.length == 4 ? 1 : 0;
    for (int child = 0; child < orders.length; child++) {
      count += size(orders[child]);
      if (child % columns == 1) {
        count -= Order.along(Order.max(orders[child], orders[child - 1]), 1) + 1;
      }
      if (child >= columns) {
        count -= Order.along(Order.max(orders[child], orders[child - columns]), 0) + 1;
      }
    }
    return count;
  }
}
