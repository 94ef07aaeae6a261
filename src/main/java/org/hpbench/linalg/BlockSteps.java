package org.hpbench.linalg;

/** The dense steps that the Cholesky and LU factorisations of a front share. */
final class BlockSteps {
  /** Pivot rows that are brought up to date together, so that the rows above are read once. */
  static final int BATCH = 32;

  /** So many columns of the left operand stay in the second cache while the right one passes. */
  private static final int ROWS_AT_ONCE = 256;

  private final RankUpdate kernel;
  private final WorkMeter meter;
  private final Tiles left = new Tiles();
  private final Tiles right = new Tiles();
  private final Tiles window = new Tiles();

  BlockSteps(RankUpdate kernel, WorkMeter meter) {
    this.kernel = kernel;
    this.meter = meter;
  }

  /** As {@link RankUpdate#subtract}, with checkpoints. */
  void subtract(
      Tiles c, Tiles a, Tiles b, int i0, int i1, int columns, int p0, int p1, boolean upper) {
    for (int i = i0; i < i1 && p0 < p1; i += ROWS_AT_ONCE) {
      int end = Math.min(i1, i + ROWS_AT_ONCE);
      kernel.subtract(c, a, b, i, end, columns, p0, p1, upper);
      meter.add(2L * (end - i) * (upper ? columns - i : columns) * (p1 - p0));
    }
  }

  /** The same for rows i0 to i1 and columns j0 to j1 of a panel, which need no alignment. */
  void subtract(Panel c, Panel a, Panel b, int i0, int i1, int j0, int j1, int p0, int p1) {
    if (i0 < i1 && j0 < j1 && p0 < p1) {
      left.pack(a, p0, i0, p1 - p0, i1 - i0);
      right.pack(b, p0, j0, p1 - p0, j1 - j0);
      window.view(c, i0, j0, j1 - j0);
      subtract(window, left, right, 0, i1 - i0, j1 - j0, 0, p1 - p0, false);
    }
  }

  /**
   * Multiplies the strip of x at row p, in the given columns, by the inverse transpose of the upper
   * triangle of u at (p, p), whose diagonal holds reciprocals.
   */
  static void substitute(Panel x, Panel u, int p, int from, int to) {
    double[] t = u.data;
    int d0 = p * u.stride + p;
    int d1 = d0 + u.stride;
    int d2 = d1 + u.stride;
    double u00 = t[d0];
    double u01 = t[d0 + 1];
    double u02 = t[d0 + 2];
    double u03 = t[d0 + 3];
    double u11 = t[d1 + 1];
    double u12 = t[d1 + 2];
    double u13 = t[d1 + 3];
    double u22 = t[d2 + 2];
    double u23 = t[d2 + 3];
    double u33 = t[d2 + u.stride + 3];
    double[] a = x.data;
    int r0 = p * x.stride;
    int r1 = r0 + x.stride;
    int r2 = r1 + x.stride;
    int r3 = r2 + x.stride;
    for (int j = from; j < to; j++) {
      double x0 = a[r0 + j] * u00;
      double x1 = (a[r1 + j] - u01 * x0) * u11;
      double x2 = (a[r2 + j] - u02 * x0 - u12 * x1) * u22;
      double x3 = (a[r3 + j] - u03 * x0 - u13 * x1 - u23 * x2) * u33;
      a[r0 + j] = x0;
      a[r1 + j] = x1;
      a[r2 + j] = x2;
      a[r3 + j] = x3;
    }
  }
}
