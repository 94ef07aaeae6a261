package org.hpbench.strategy.auto;

import java.util.Arrays;
import org.hpbench.basis.Children;
import org.hpbench.basis.Quad;
import org.hpbench.mesh.Cell;

/**
 * A projection on a quadrilateral, which may only be halved. Its derivatives are by ξ and η. A mode
 * that both degrees leave out counts along both axes.
 */
final class QuadProjection implements Projection {
  private final Projector projector;
  private final double[] weights;
  private final int degree;

  /** In the order of the weights, by the degree in η and then in ξ. Without weight, no rows. */
  private final double[][][] modes;

  /** By axis, the squared distance of the function from these polynomials. */
  private final double[] lost = new double[2];

  private QuadProjection(Projector projector, double[] weights, int degree) {
    this.projector = projector;
    this.weights = weights;
    this.degree = degree;
    modes = new double[weights.length][][];
  }

  /** From the modes of each component's value and derivatives. */
  static Projection of(Projector projector, int degree, double[] weights, double[][] listed) {
    QuadProjection result = new QuadProjection(projector, weights, degree);
    for (int k = 0; k < weights.length; k++) {
      int n = listed[k].length == 0 ? 0 : degree + 1;
      result.modes[k] = new double[n][n];
      for (int m = 0; m < n * n; m++) {
        result.modes[k][m / n][m % n] = listed[k][Quad.mode(m % n, m / n)];
      }
    }
    return result;
  }

  @Override
  public double[] tails(int axis) {
    double[] tails = new double[degree + 1];
    tails[degree] = lost[axis];
    for (int k = 0; k < modes.length; k++) {
      int shift = k % 3 == axis + 1 ? 0 : 1;
      for (int j = 0; j < modes[k].length; j++) {
        for (int i = 0; i < modes[k].length; i++) {
          int highestWithout = (axis == 0 ? i : j) - shift;
          if (highestWithout >= 0) {
            tails[highestWithout] += weights[k] * modes[k][j][i] * modes[k][j][i];
          }
        }
      }
    }
    for (int p = degree; p > 0; p--) {
      tails[p - 1] += tails[p];
    }
    return tails;
  }

  /** The modes keep their scale, and the weights take the change of coordinates. */
  @Override
  public Projection[] split(Children cut) {
    int axis = cut.cuts(0) ? 0 : 1;
    double[] halved = Arrays.stream(weights).map(weight -> weight / 2).toArray();
    QuadProjection first = new QuadProjection(projector, halved, degree);
    QuadProjection second = new QuadProjection(projector, halved, degree);
    for (int k = 0; k < modes.length; k++) {
      double[][] lines = along(axis, modes[k]);
      double[][] one = new double[lines.length][lines.length];
      double[][] other = new double[lines.length][lines.length];
      for (int j = 0; j < lines.length; j++) {
        projector.transfer.down(lines[j], one[j], other[j]);
      }
      first.modes[k] = along(axis, one);
      second.modes[k] = along(axis, other);
    }
    return new Projection[] {first, second};
  }

  @Override
  public Projection merge(Projection sibling, Cell parent, Children cut, int highest) {
    int axis = cut.cuts(0) ? 0 : 1;
    QuadProjection second = (QuadProjection) sibling;
    QuadProjection result = new QuadProjection(projector, projector.weights(parent), highest);
    Arrays.setAll(result.lost, a -> lost[a] + second.lost[a]);
    for (int k = 0; k < modes.length; k++) {
      double[][] left = along(axis, modes[k]);
      double[][] right = along(axis, second.modes[k]);
      int n = left.length == 0 || right.length == 0 ? 0 : highest + 1;
      double[][] lines = new double[n][n];
      double scale = k % 3 == axis + 1 ? 2 : 1;
      for (int j = 0; n > 0 && j < Math.max(left.length, right.length); j++) {
        double[] a = j < left.length ? left[j] : new double[1];
        double[] b = j < right.length ? right[j] : new double[1];
        double missed = projector.transfer.up(a, b, j < n ? lines[j] : new double[0]);
        result.lost[j < n ? axis : 1 - axis] += result.weights[k] * scale * scale * missed;
      }
      for (int m = 0; m < n * n; m++) {
        lines[m / n][m % n] *= scale;
      }
      result.modes[k] = along(axis, lines);
    }
    return result;
  }

  /** The modes with rows that run along an axis, and back. */
  private static double[][] along(int axis, double[][] square) {
    if (axis == 0) {
      return square;
    }
    double[][] transposed = new double[square.length][square.length];
    for (int j = 0; j < square.length; j++) {
      for (int i = 0; i < square.length; i++) {
        transposed[i][j] = square[j][i];
      }
    }
    return transposed;
  }
}
