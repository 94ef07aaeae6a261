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

  private final double[][][] vertices;

  /** By child and vertex, the values there of the parent's vertex functions. */
  private final double[][][] weights;

  private final int[][] parentSides;

  /** From the reference coordinates of each vertex of each child. */
  Children(ReferenceCell cell, double[][][] vertices) {
    this.cell = cell;
    this.vertices = vertices;
    int sides = vertices[0].length;
    weights = new double[vertices.length][sides][sides];
    parentSides = new int[vertices.length][sides];
    for (int child = 0; child < vertices.length; child++) {
      for (int k = 0; k < sides * sides; k++) {
        double[] at = vertices[child][k / sides];
        weights[child][k / sides][k % sides] = cell.vertexFunction(k % sides, at[0], at[1]);
      }
      for (int side = 0; side < sides; side++) {
        parentSides[child][side] = -1;
        for (int outer = 0; outer < sides; outer++) {
          if (liesOn(child, cell.sideVertex(side, 0), outer)
              && liesOn(child, cell.sideVertex(side, 1), outer)) {
            parentSides[child][side] = outer;
          }
        }
      }
    }
  }

  private boolean liesOn(int child, int vertex, int side) {
    return IntStream.range(0, weights[child].length)
        .allMatch(
            k ->
                k == cell.sideVertex(side, 0)
                    || k == cell.sideVertex(side, 1)
                    || weights[child][vertex][k] == 0);
  }

  public int count() {
    return vertices.length;
  }

  /** The coordinate of a child's vertex in the parent. */
  public double vertex(int child, int vertex, int axis) {
    return vertices[child][vertex][axis];
  }

  /** The share of one of the parent's vertices in a child's vertex. */
  public double weight(int child, int vertex, int parentVertex) {
    return weights[child][vertex][parentVertex];
  }

  /** The child's vertex that is one of the parent's, or -1. */
  public int sharedVertex(int child, int parentVertex) {
    int vertex = weights[child].length - 1;
    while (vertex >= 0 && weights[child][vertex][parentVertex] != 1) {
      vertex--;
    }
    return vertex;
  }

  /** Whether the split of a quadrilateral cuts direction 0 (ξ) or 1 (η). */
  public boolean cuts(int axis) {
    return vertex(0, 2, axis) < 1;
  }

  /** The parent's side that contains a child's side, or -1 for a side between children. */
  public int parentSide(int child, int side) {
    return parentSides[child][side];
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

  /** By mode of the parent, the coefficients of the child's modes. */
  double[][] modesOn(int child, int degree) {
    Sampling rule = cell.gauss(degree + 1);
    int size = cell.size(degree);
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
      rule.accumulate(rows[m], degree, childModes[m], new double[2 * degree + 4]);
    }
    return childModes;
  }

  private Matrix[] buildRestrictions(int degree) {
    Matrix fromModes = cell.shapes().fromModes(degree);
    int size = cell.size(degree);
    Matrix[] all = new Matrix[count()];
    for (int child = 0; child < all.length; child++) {
      double[][] childModes = modesOn(child, degree);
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
        restriction.set(v, f, weight(child, v, f));
      }
    }
  }

  private double inParent(int child, Sampling rule, int point, int axis) {
    double origin = vertex(child, 0, axis);
    return origin
        + rule.xi(point) * (vertex(child, 1, axis) - origin)
        + rule.eta(point) * (vertex(child, cell.sides() - 1, axis) - origin);
  }

  private Matrix buildDetail(int degree) {
    int size = cell.size(degree);
    int count = count();
    int[] all = IntStream.range(0, size).toArray();
    Matrix means = cell.shapes().expansion(0, degree).dense().select(all, new int[] {0});
    // In the usual split the children are similar to the parent, so one seminorm serves them all.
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
