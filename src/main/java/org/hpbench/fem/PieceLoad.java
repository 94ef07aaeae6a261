package org.hpbench.fem;

import org.hpbench.basis.Order;

/**
 * A load on one piece of a {@link Patch}, with the piece's interior unknowns eliminated. That is
 * most of a local solve, and it serves every patch that has the piece.
 */
public final class PieceLoad {
  final int order;

  /** What is left on the exterior functions. */
  final double[] exterior;

  private final Condensation parts;
  private final double[] interior;

  /** The interior coefficients of the solution whose exterior ones are zero. */
  private final double[] response;

  /** The load may go on beyond the functions of the order. */
  public PieceLoad(Form form, int order, double[] load) {
    this.order = order;
    parts = form.get(Condensation.OF, order);
    interior = select(load, parts.interior);
    exterior = select(load, parts.exterior);
    parts.transfer.multiplyAdd(-1, interior, 0, exterior, 0);
    response = new double[interior.length];
    parts.interiorInverse.multiplyAdd(1, interior, 0, response, 0);
  }

  double interiorProduct(PieceLoad other) {
    return dot(interior, other.response);
  }

  /** All coefficients of the solution that has these exterior ones. */
  double[] expand(double[] outer) {
    double[] inner = response.clone();
    parts.extension.multiplyAdd(-1, outer, 0, inner, 0);
    double[] solution = new double[parts.form.size(Order.degree(order))];
    for (int k = 0; k < outer.length; k++) {
      solution[parts.exterior[k]] = outer[k];
    }
    for (int k = 0; k < inner.length; k++) {
      solution[parts.interior[k]] = inner[k];
    }
    return solution;
  }

  /** Over the length of the first. */
  public static double dot(double[] shorter, double[] other) {
    double sum = 0;
    for (int k = 0; k < shorter.length; k++) {
      sum += shorter[k] * other[k];
    }
    return sum;
  }

  private static double[] select(double[] all, int[] indices) {
    double[] some = new double[indices.length];
    for (int k = 0; k < some.length; k++) {
      some[k] = all[indices[k]];
    }
    return some;
  }
}
