package org.hpbench.strategy.auto;

import org.hpbench.basis.Children;
import org.hpbench.mesh.Cell;

/** A projection on an interval or a triangle. Its derivatives are by x and y. */
final class SimplexProjection implements Projection {
  private static final double[] NONE = {};

  private final Projector projector;
  private final double[] weights;
  private final int degree;

  /** In the order of the weights. What has no weight has no modes. */
  private final double[][] modes;

  /** The squared distance of the function from these polynomials. */
  private double lost;

  private SimplexProjection(Projector projector, double[] weights, int degree) {
    this.projector = projector;
    this.weights = weights;
    this.degree = degree;
    modes = new double[weights.length][];
    for (int k = 0; k < modes.length; k++) {
      boolean used = weights[k] > 0 && k % 3 <= projector.reference.dimension();
      modes[k] = used ? new double[size(k, degree)] : NONE;
    }
  }

  /** From the modes of each component's value and derivatives by ξ and η. */
  static Projection of(
      Projector projector, Cell cell, int degree, double[] weights, double[][] onReference) {
    SimplexProjection result = new SimplexProjection(projector, weights, degree);
    for (int k = 0; k < weights.length; k++) {
      double[] sum = result.modes[k];
      if (k % 3 == 0) {
        System.arraycopy(onReference[k], 0, sum, 0, sum.length);
        continue;
      }
      for (int by = 0; by < cell.reference().dimension(); by++) {
        double factor = cell.inverseJacobian(by, k % 3 - 1);
        double[] derivative = onReference[k - k % 3 + 1 + by];
        for (int m = 0; m < sum.length; m++) {
          sum[m] += factor * derivative[m];
        }
      }
    }
    return result;
  }

  /** The number of modes of a value or a derivative, for a polynomial of degree p. */
  private int size(int k, int p) {
    return k % 3 == 0 ? projector.reference.size(p) : p == 0 ? 0 : projector.reference.size(p - 1);
  }

  @Override
  public double[] tails(int axis) {
    double[] tails = new double[degree + 1];
    tails[degree] = lost;
    for (int k = 0; k < modes.length; k++) {
      double[] own = modes[k];
      for (int p = 0, m = size(k, 0); m < own.length; p++) {
        double sum = 0;
        for (int end = size(k, p + 1); m < end; m++) {
          sum += own[m] * own[m];
        }
        tails[p] += weights[k] * sum;
      }
    }
    for (int p = degree; p > 0; p--) {
      tails[p - 1] += tails[p];
    }
    return tails;
  }

  @Override
  public Projection[] split(Children cut) {
    double[] halved = new double[weights.length];
    for (int k = 0; k < halved.length; k++) {
      halved[k] = weights[k] / 2;
    }
    SimplexProjection first = new SimplexProjection(projector, halved, degree);
    SimplexProjection second = new SimplexProjection(projector, halved, degree);
    for (int k = 0; k < modes.length; k++) {
      if (first.modes[k].length > 0) {
        projector.transfer.down(modes[k], first.modes[k], second.modes[k]);
      }
    }
    return new Projection[] {first, second};
  }

  @Override
  public Projection merge(Projection sibling, Cell parent, Children cut, int highest) {
    SimplexProjection second = (SimplexProjection) sibling;
    SimplexProjection result = new SimplexProjection(projector, projector.weights(parent), highest);
    result.lost = lost + second.lost;
    for (int k = 0; k < modes.length; k++) {
      if (modes[k].length > 0 && second.modes[k].length > 0) {
        result.lost +=
            result.weights[k] * projector.transfer.up(modes[k], second.modes[k], result.modes[k]);
      }
    }
    return result;
  }
}
