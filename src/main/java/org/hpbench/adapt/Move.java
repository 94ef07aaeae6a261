package org.hpbench.adapt;

import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One way to refine an element, with the forecast that efficiency-based markers go by. On a
 * quadrilateral, any degree may be an {@link Order}.
 */
public final class Move {
  /** Leaves the element as it is. */
  public static final Move STAY = new Move(0, new int[0], null, 1, 1);

  private final int generations;
  private final int[] degrees;
  private final @Nullable Children cut;
  private final double growth;
  private final double reduction;

  private Move(
      int generations, int[] degrees, @Nullable Children cut, double growth, double reduction) {
    this.cut = cut;
    this.generations = generations;
    this.degrees = degrees;
    this.growth = growth;
    this.reduction = reduction;
  }

  /** Gives the element another degree. */
  public static Move toDegree(int degree) {
    return new Move(0, new int[] {degree}, null, Double.NaN, Double.NaN);
  }

  /** Splits the element, with one degree for all of its children or one for each. */
  public static Move split(int generations, int... degrees) {
    return new Move(generations, degrees.clone(), null, Double.NaN, Double.NaN);
  }

  /** This split of a quadrilateral, in another way than into quarters. */
  public Move by(Children otherCut) {
    return new Move(generations, degrees, otherCut, growth, reduction);
  }

  /** An element's work: its degree on an interval, and else the product of its two degrees. */
  static double work(int order, int dimension) {
    return dimension == 1 ? order : Order.along(order, 0) * Order.along(order, 1);
  }

  /**
   * This move with a forecast of its own, in place of the one for a smooth solution.
   *
   * @param growth the factor on the element's unknowns
   * @param reduction the factor on the square of its error
   */
  public Move expecting(double growth, double reduction) {
    return new Move(generations, degrees, cut, growth, reduction);
  }

  /** The factor on the element's work, counted as the sum of p^dimension over its pieces. */
  double growth(int degree, int dimension, int children) {
    if (!Double.isNaN(growth)) {
      return growth;
    }
    double sum = 0;
    for (int own : degrees) {
      sum += work(own, dimension);
    }
    int count = cut == null ? children : cut.count();
    double pieces = generations == 1 ? count : Math.pow(count, generations);
    return pieces * sum / degrees.length / work(degree, dimension);
  }

  /** For a smooth solution, the squared error falls like the work to the power -2p / dimension. */
  double reduction(int degree, int dimension, int children) {
    if (!Double.isNaN(reduction)) {
      return reduction;
    }
    return Math.min(
        1, Math.pow(growth(degree, dimension, children), -2.0 * Order.degree(degree) / dimension));
  }

  public void addTo(Plan plan, int element, int children) {
    if (degrees.length == 0) {
      return;
    }
    if (generations == 0) {
      // An element is refined once in a step: a split for conformity takes the place of this move.
      for (int child = 0; child < children; child++) {
        plan.setChildDegree(element, child, plan.degree(element));
      }
      plan.setDegree(element, degrees[0]);
      return;
    }
    plan.split(element, generations);
    if (cut != null) {
      plan.setCut(element, cut);
    }
    for (int child = 0; child < (cut == null ? children : cut.count()); child++) {
      plan.setChildDegree(element, child, degrees[degrees.length == 1 ? 0 : child]);
    }
  }
}
