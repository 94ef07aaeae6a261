package org.hpbench.basis;

import org.hpbench.linalg.Matrix;

/**
 * The product of two Gauss rules, collapsed at vertex 0. Modes are products in the same two
 * coordinates, so the transforms go one direction at a time (sum factorisation) and cost p³ rather
 * than p⁴. They reach one degree more than there are points per direction.
 */
final class TriangleGrid extends Sampling {
  /** Larger tables are not kept: all of them together would take hundreds of megabytes. */
  private static final int LARGEST_KEPT_TABLE = 20_000;

  private final int n;

  /** By i, the Legendre factor at each position along a line parallel to side 0. */
  private final double[][] along;

  /** By mode, the other factor on each of those lines. */
  private final double[][] across;

  private final SharedTable<Matrix> shapeTables;

  TriangleGrid(Triangle cell, int n) {
    super(cell, n * n);
    this.n = n;
    GaussRule position = GaussRule.legendre(n);
    GaussRule height = GaussRule.tapered(n);
    double[] width = new double[n];
    for (int line = 0; line < n; line++) {
      width[line] = 1 - height.point(line);
      for (int k = 0; k < n; k++) {
        xi[line * n + k] = width[line] * position.point(n - 1 - k);
        eta[line * n + k] = width[line] * position.point(k);
        weight[line * n + k] = height.weight(line) * position.weight(k);
      }
    }
    int degree = n + 1;
    along = new double[degree + 1][n];
    for (int i = 0; i <= degree; i++) {
      for (int k = 0; k < n; k++) {
        along[i][k] = Jacobi.LEGENDRE.value(i, 2 * position.point(k) - 1);
      }
    }
    // On the side ξ = 0 every Legendre factor is 1.
    across = new double[cell.size(degree)][n];
    cell.modes(degree, new double[n], width, n, across);
    shapeTables = new SharedTable<>(3 * (degree + 1), key -> super.shapeTable(key % 3, key / 3));
  }

  @Override
  public void evaluate(double[] modes, int degree, double[] values, double[] work) {
    for (int line = 0; line < n; line++) {
      for (int i = 0; i <= degree; i++) {
        double sum = 0;
        for (int total = i, m = Triangle.mode(i, 0); total <= degree; m += ++total) {
          sum += modes[m] * across[m][line];
        }
        work[i] = sum;
      }
      // Positions are symmetric, and Legendre polynomials are even or odd.
      for (int k = 0; 2 * k < n; k++) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i <= degree; i += 2) {
          even += work[i] * along[i][k];
          odd += i < degree ? work[i + 1] * along[i + 1][k] : 0;
        }
        values[line * n + k] = even + odd;
        values[line * n + n - 1 - k] = even - odd;
      }
    }
  }

  @Override
  public void accumulate(double[] values, int degree, double[] modes, double[] work) {
    for (int i = 0; i <= degree; i++) {
      for (int line = 0; line < n; line++) {
        work[line] = dot(along[i], values, line * n, n);
      }
      for (int total = i, m = Triangle.mode(i, 0); total <= degree; m += ++total) {
        modes[m] += dot(across[m], work, 0, n);
      }
    }
  }

  @Override
  public Matrix shapeTable(int derivative, int degree) {
    return cell.size(degree) * size() <= LARGEST_KEPT_TABLE
        ? shapeTables.get(3 * degree + derivative)
        : super.shapeTable(derivative, degree);
  }
}
