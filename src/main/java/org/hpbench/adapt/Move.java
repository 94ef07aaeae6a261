package org.hpbench.adapt;

import org.hpbench.mesh.Plan;

/** One way to refine an element, with the forecast that efficiency-based markers go by. */
public final class Move {
  /** Leaves the element as it is. */
  public static final Move STAY = new Move(0, new int[0], 1, 1);

  private final int generations;
  private final int[] degrees;
  private final double growth;
  private final double reduction;

  private Move(int generations, int[] degrees, double growth, double reduction) {
    this.generations = generations;
    this.degrees = degrees;
    this.growth = growth;
    this.reduction = reduction;
  }

  /** Gives the element another degree. */
  public static Move toDegree(int degree) {
    return new Move(0, new int[] {degree}, Double.NaN, Double.NaN);
  }

  /** Splits the element, with one degree for all of its children or one for each. */
  public static Move split(int generations, int... degrees) {
    return new Move(generations, degrees.clone(), Double.NaN, Double.NaN);
  }

  /**
   * This move with a forecast of its own, in place of the one for a smooth solution.
   *
   * @param growth the factor on the element's unknowns
   * @param reduction the factor on the square of its error
   */
  public Move expecting(double growth, double reduction) {
    return new Move(generations, degrees, growth, reduction);
  }

  /** The factor on the element's work, counted as the sum of p^dimension over its pieces. */
  double growth(int degree, int dimension, int children) {
    if (!Double.isNaN(growth)) {
      return growth;
    }
    double sum = 0;
    for (int own : degrees) {
      sum += dimension == 1 ? own : own * own;
    }
    double pieces = generations == 1 ? children : Math.pow(children, generations);
    return pieces * sum / degrees.length / (dimension == 1 ? degree : degree * degree);
  }

  /** For a smooth solution, the squared error falls like the work to the power -2p / dimension. */
  double reduction(int degree, int dimension, int children) {
    if (!Double.isNaN(reduction)) {
      return reduction;
    }
    return Math.min(1, Math.pow(growth(degree, dimension, children), -2.0 * degree / dimension));
  }

  void addTo(Plan plan, int element, int children) {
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
    for (int child = 0; child < children; child++) {
      plan.setChildDegree(element, child, degrees[degrees.length == 1 ? 0 : child]);
    }
  }
}
