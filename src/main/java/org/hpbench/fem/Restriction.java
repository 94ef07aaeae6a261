package org.hpbench.fem;

import org.hpbench.basis.Children;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Quad;
import org.hpbench.basis.SharedTable;
import org.hpbench.linalg.Matrix;

/**
 * Carries polynomials to a cell's children, and integrals back. On a quadrilateral it goes one
 * direction at a time, in p³ operations for the p⁴ of the whole matrix. A quadrilateral's cuts must
 * be through the middle.
 */
final class Restriction {
  /** Below this degree the whole matrix is the faster. */
  private static final int LOWEST_BY_DIRECTION = 5;

  /**
   * By a quadrilateral's shape function, where its two Lobatto degrees put it in a square array
   * whose rows go by η, and its sign there.
   */
  private static final class Layout {
    final int[] place;
    final double[] sign;

    Layout(int[] place, double[] sign) {
      this.place = place;
      this.sign = sign;
    }
  }

  private static final SharedTable<Layout> LAYOUTS = SharedTable.byDegree(Restriction::layout);

  private Restriction() {}

  /** The coefficients of a polynomial on a child. */
  static double[] down(Form form, Children cut, int child, int degree, double[] u) {
    boolean usual = cut == form.reference().children();
    if (usual && !byDirection(form, degree)) {
      return form.restrict(child, degree, u);
    }
    double[] restricted = new double[form.size(degree)];
    addByDirection(form, cut, child, degree, false, u, restricted);
    return restricted;
  }

  static double[] down(Form form, int child, int degree, double[] u) {
    return down(form, form.reference().children(), child, degree, u);
  }

  /** Adds to integrals against the parent's shape functions those against a child's. */
  static void addUp(Form form, int child, int degree, double[] moments, double[] sum) {
    if (byDirection(form, degree)) {
      addByDirection(form, form.reference().children(), child, degree, true, moments, sum);
    } else {
      form.restrictionTransposed(child, degree).multiplyAdd(1, moments, 0, sum, 0);
    }
  }

  private static boolean byDirection(Form form, int degree) {
    return form.reference() == Quad.CELL && degree >= LOWEST_BY_DIRECTION;
  }

  private static void addByDirection(
      Form form, Children cut, int child, int degree, boolean up, double[] from, double[] to) {
    Layout layout = LAYOUTS.get(degree);
    int components = form.components();
    int n = degree + 1;
    double[] square = new double[n * n];
    double[] line = new double[n];
    for (int i = 0; i < components; i++) {
      for (int f = 0; f < square.length; f++) {
        square[layout.place[f]] = layout.sign[f] * from[f * components + i];
      }
      for (int axis = 0; axis < 2; axis++) {
        double start = cut.vertex(child, 0, axis);
        if (cut.vertex(child, 2, axis) - start < 1) {
          Children halves = Interval.CELL.children();
          int half = start == 0 ? 0 : 1;
          Matrix matrix =
              up ? halves.restrictionTransposed(half, degree) : halves.restriction(half, degree);
          for (int row = 0; row < n; row++) {
            matrix.multiply(square, row * n, line, 0);
            System.arraycopy(line, 0, square, row * n, n);
          }
        }
        transpose(square, n);
      }
      for (int f = 0; f < square.length; f++) {
        to[f * components + i] += layout.sign[f] * square[layout.place[f]];
      }
    }
  }

  private static void transpose(double[] square, int n) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double entry = square[i * n + j];
        square[i * n + j] = square[j * n + i];
        square[j * n + i] = entry;
      }
    }
  }

  /** In the order of {@link Quad}, whose sides 2 and 3 run against their coordinate. */
  private static Layout layout(int degree) {
    int n = degree + 1;
    int[] place = new int[n * n];
    double[] sign = new double[n * n];
    int f = 0;
    for (int k = 1; k <= degree; k++) {
      int[] outer = k == 1 ? new int[] {0, 1, n + 1, n} : new int[] {k, k * n + 1, n + k, k * n};
      for (int side = 0; side < 4; side++, f++) {
        place[f] = outer[side];
        sign[f] = k > 1 && side >= 2 && k % 2 == 1 ? -1 : 1;
      }
      for (int other = 2; other <= k; other++, f++) {
        place[f] = other * n + k;
        sign[f] = 1;
      }
      for (int other = 2; other < k; other++, f++) {
        place[f] = k * n + other;
        sign[f] = 1;
      }
    }
    return new Layout(place, sign);
  }
}
