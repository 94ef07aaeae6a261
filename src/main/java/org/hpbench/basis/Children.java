package org.hpbench.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.linalg.Matrix;

/** How the polynomials of a cell relate to those of the children that a split makes of it. */
public final class Children {
  private final ReferenceCell cell;
  private final SharedTable<Matrix[]> restrictions = SharedTable.byDegree(this::buildRestrictions);
  private final SharedTable<Matrix[]> transposes =
      SharedTable.byDegree(
          degree ->
              Arrays.stream(restrictions.get(degree))
                  .map(Matrix::transposed)
                  .toArray(Matrix[]::new));
  private final SharedTable<Matrix> details = SharedTable.byDegree(this::buildDetail);

  Children(ReferenceCell cell) {
    this.cell = cell;
  }

  /** Takes the shape-function coefficients of a polynomial on the parent to those on a child. */
  public Matrix restriction(int child, int degree) {
    return restrictions.get(degree)[child];
  }

  /** Takes integrals against a child's shape functions to those against the parent's. */
  public Matrix restrictionTransposed(int child, int degree) {
    return transposes.get(degree)[child];
  }

  /**
   * Takes the coefficients on all children, one child after the other, to those of what merging
   * them would lose: the difference from the parent's polynomial that has the same mean and is
   * nearest in the reference cell's H¹ seminorm.
   */
  public Matrix detail(int degree) {
    return details.get(degree);
  }

  private Matrix[] buildRestrictions(int degree) {
    Matrix fromModes = cell.shapes().fromModes(degree);
    Sampling rule = cell.gauss(degree + 1);
    int size = cell.size(degree);
    Matrix[] all = new Matrix[cell.childCount()];
    for (int child = 0; child < all.length; child++) {
      double[] xi = new double[rule.size()];
      double[] eta = new double[rule.size()];
      for (int q = 0; q < rule.size(); q++) {
        xi[q] = inParent(child, rule, q, 0);
        eta[q] = inParent(child, rule, q, 1);
      }
      double[][] rows = new double[size][rule.size()];
      cell.modes(degree, xi, eta, rule.size(), rows);
      double[][] childModes = new double[size][size];
      for (int m = 0; m < size; m++) {
        for (int q = 0; q < rule.size(); q++) {
          rows[m][q] *= rule.weight(q);
        }
        rule.accumulate(rows[m], degree, childModes[m], new double[degree + 2]);
      }
      all[child] =
          fromModes.timesTransposed(cell.shapes().expansion(0, degree).times(childModes, size));
      clean(all[child], child, degree);
    }
    return all;
  }

  /**
   * Sets the entries that are known exactly. Constants and linear functions dominate every solution
   * on a small element, so their rounding errors would swamp its highest coefficients.
   */
  private void clean(Matrix restriction, int child, int degree) {
    for (int k = 1; k <= degree; k++) {
      for (int f = cell.first(k); f < cell.size(k); f++) {
        for (int i = cell.size(k); i < cell.size(degree); i++) {
          restriction.set(i, f, 0);
        }
      }
    }
    for (int v = 0; v < cell.sides(); v++) {
      for (int f = 0; f < cell.sides(); f++) {
        int first = cell.childVertexParent(child, v, 0) == f ? 1 : 0;
        int second = cell.childVertexParent(child, v, 1) == f ? 1 : 0;
        restriction.set(v, f, (first + second) / 2.0);
      }
    }
  }

  private double inParent(int child, Sampling rule, int point, int axis) {
    double origin = cell.childVertex(child, 0, axis);
    return origin
        + rule.xi(point) * (cell.childVertex(child, 1, axis) - origin)
        + rule.eta(point) * (cell.childVertex(child, cell.sides() - 1, axis) - origin);
  }

  private Matrix buildDetail(int degree) {
    int size = cell.size(degree);
    int count = cell.childCount();
    int[] all = IntStream.range(0, size).toArray();
    Matrix means = cell.shapes().expansion(0, degree).dense().select(all, new int[] {0});
    // The children are similar to the parent, so one seminorm serves all of them.
    Matrix gram = new Matrix(size, size);
    gram.addScaled(1, cell.shapes().products(1, 1, degree));
    gram.addScaled(1, cell.shapes().products(2, 2, degree));
    Matrix meanProducts = means.timesTransposed(means);
    Matrix restriction = new Matrix(count * size, size);
    Matrix product = new Matrix(count * size, count * size);
    for (int child = 0; child < count; child++) {
      System.arraycopy(
          restriction(child, degree).data(),
          0,
          restriction.data(),
          child * size * size,
          size * size);
      for (int other = 0; other < count; other++) {
        for (int i = 0; i < size; i++) {
          for (int j = 0; j < size; j++) {
            double entry = meanProducts.get(i, j) + (child == other ? gram.get(i, j) : 0);
            product.set(child * size + i, other * size + j, entry);
          }
        }
      }
    }
    Matrix tests = restriction.transposed().times(product);
    Matrix projection = restriction.times(tests.times(restriction).inverse().times(tests));
    Matrix detail = new Matrix(count * size, count * size);
    for (int i = 0; i < count * size; i++) {
      detail.set(i, i, 1);
    }
    detail.addScaled(-1, projection);
    return detail;
  }
}
