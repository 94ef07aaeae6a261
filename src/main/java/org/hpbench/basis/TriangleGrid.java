package org.hpbench.basis;

import java.util.Arrays;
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

  /** By position in the first half of a line parallel to side 0, the Legendre factor of each i. */
  private final double[][] along;

  /** By line, the other factor of each mode. An odd number of lines is followed by zeros. */
  private final double[][] across;

  /** By mode, twice its i. */
  private final int[] slot;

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
    along = new double[(n + 1) / 2][degree + 2];
    slot = new int[cell.size(degree)];
    for (int i = 0; i <= degree; i++) {
      for (int k = 0; k < along.length; k++) {
        along[k][i] = Jacobi.LEGENDRE.value(i, 2 * position.point(k) - 1);
      }
      for (int j = 0; i + j <= degree; j++) {
        slot[Triangle.mode(i, j)] = 2 * i;
      }
    }
    // On the side ξ = 0 every Legendre factor is 1.
    double[][] byMode = new double[slot.length][n];
    cell.modes(degree, new double[n], width, n, byMode);
    across = new double[n + 1][slot.length];
    for (int line = 0; line < n; line++) {
      for (int m = 0; m < slot.length; m++) {
        across[line][m] = byMode[m][line];
      }
    }
    shapeTables = new SharedTable<>(3 * (degree + 1), key -> super.shapeTable(key % 3, key / 3));
  }

  /**
   * Loops are so short that starting them costs most, so both transforms take two lines at a time.
   * Positions are symmetric, and Legendre polynomials even or odd, which halves the work again.
   */
  @Override
  public void evaluate(double[] modes, int degree, double[] values, double[] work) {
    int count = cell.size(degree);
    for (int line = 0; line < n; line += 2) {
      Arrays.fill(work, 0, 2 * degree + 4, 0);
      double[] first = across[line];
      double[] second = across[line + 1];
      for (int m = 0; m < count; m++) {
        work[slot[m]] += modes[m] * first[m];
        work[slot[m] + 1] += modes[m] * second[m];
      }
      int start = line * n;
      int next = Math.min(line + 1, n - 1) * n;
      for (int k = 0; k < along.length; k++) {
        double[] legendre = along[k];
        double even = 0;
        double odd = 0;
        double nextEven = 0;
        double nextOdd = 0;
        for (int i = 0; i <= degree; i += 2) {
          even += work[2 * i] * legendre[i];
          nextEven += work[2 * i + 1] * legendre[i];
          odd += work[2 * i + 2] * legendre[i + 1];
          nextOdd += work[2 * i + 3] * legendre[i + 1];
        }
        // A last line without a partner overwrites these two.
        values[next + k] = nextEven + nextOdd;
        values[next + n - 1 - k] = nextEven - nextOdd;
        values[start + k] = even + odd;
        values[start + n - 1 - k] = even - odd;
      }
    }
  }

  @Override
  public void accumulate(double[] values, int degree, double[] modes, double[] work) {
    int count = cell.size(degree);
    for (int line = 0; line < n; line += 2) {
      Arrays.fill(work, 0, 2 * degree + 4, 0);
      int start = line * n;
      int next = Math.min(line + 1, n - 1) * n;
      for (int k = 0; k < along.length; k++) {
        double[] legendre = along[k];
        double mirror = 2 * k + 1 == n ? 0 : values[start + n - 1 - k];
        double nextMirror = 2 * k + 1 == n ? 0 : values[next + n - 1 - k];
        double even = values[start + k] + mirror;
        double odd = values[start + k] - mirror;
        double nextEven = values[next + k] + nextMirror;
        double nextOdd = values[next + k] - nextMirror;
        for (int i = 0; i <= degree; i += 2) {
          work[2 * i] += even * legendre[i];
          work[2 * i + 1] += nextEven * legendre[i];
          work[2 * i + 2] += odd * legendre[i + 1];
          work[2 * i + 3] += nextOdd * legendre[i + 1];
        }
      }
      double[] first = across[line];
      double[] second = across[line + 1];
      for (int m = 0; m < count; m++) {
        modes[m] += first[m] * work[slot[m]] + second[m] * work[slot[m] + 1];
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
