package org.hpbench.linalg;

import static org.hpbench.linalg.Tiles.STRIP;
import static org.hpbench.linalg.Tiles.WIDTH;

/**
 * The upper triangle of a dense front, and its partial Cholesky factorisation. Rows of the identity
 * come before the pivots, so that the boundary starts a strip.
 */
final class SymmetricFront {
  /** Becomes U, with reciprocals on the diagonal, in the pivot rows, and the Schur complement. */
  final Tiles matrix = new Tiles();

  int firstPivot;
  int firstBoundary;
  int size;

  private final RankUpdate kernel;
  private final BlockSteps steps;
  private final double[] corner = new double[10];

  SymmetricFront(RankUpdate kernel, WorkMeter meter) {
    this.kernel = kernel;
    steps = new BlockSteps(kernel, meter);
  }

  void reset(int pivots, int boundary) {
    firstBoundary = Tiles.wholeStrips(pivots);
    firstPivot = firstBoundary - pivots;
    size = firstBoundary + boundary;
    matrix.resetTriangle(size);
    for (int i = 0; i < firstPivot; i++) {
      matrix.data[i * WIDTH + i] = 1;
    }
  }

  /** A pivot that is not positive leaves NaN or infinity on the diagonal. */
  void eliminate() {
    for (int batch = 0; batch < firstBoundary; batch += BlockSteps.BATCH) {
      int end = Math.min(firstBoundary, batch + BlockSteps.BATCH);
      update(batch, end, 0);
      for (int p = batch; p < end; p += STRIP) {
        update(p, p + STRIP, batch);
        int at = matrix.column(p) + p * WIDTH;
        factorCorner(at);
        kernel.substitute(matrix, p, size, corner);
        // The substitution has passed over the corner too, and left the roots on its diagonal.
        matrix.data[at] = corner[0];
        matrix.data[at + WIDTH + 1] = corner[4];
        matrix.data[at + 2 * WIDTH + 2] = corner[7];
        matrix.data[at + 3 * WIDTH + 3] = corner[9];
      }
    }
    update(firstBoundary, size, 0);
  }

  /** Applies the pivots from {@code since} up to {@code from} to the rows up to {@code to}. */
  private void update(int from, int to, int since) {
    steps.subtract(matrix, matrix, matrix, from, to, size, Math.max(since, firstPivot), from, true);
  }

  private void factorCorner(int r0) {
    double[] a = matrix.data;
    int r1 = r0 + WIDTH;
    int r2 = r1 + WIDTH;
    int r3 = r2 + WIDTH;
    double d0 = 1 / Math.sqrt(a[r0]);
    double u01 = a[r0 + 1] * d0;
    double u02 = a[r0 + 2] * d0;
    double u03 = a[r0 + 3] * d0;
    double d1 = 1 / Math.sqrt(a[r1 + 1] - u01 * u01);
    double u12 = (a[r1 + 2] - u01 * u02) * d1;
    double u13 = (a[r1 + 3] - u01 * u03) * d1;
    double d2 = 1 / Math.sqrt(a[r2 + 2] - u02 * u02 - u12 * u12);
    double u23 = (a[r2 + 3] - u02 * u03 - u12 * u13) * d2;
    corner[0] = d0;
    corner[1] = u01;
    corner[2] = u02;
    corner[3] = u03;
    corner[4] = d1;
    corner[5] = u12;
    corner[6] = u13;
    corner[7] = d2;
    corner[8] = u23;
    corner[9] = 1 / Math.sqrt(a[r3 + 3] - u03 * u03 - u13 * u13 - u23 * u23);
  }
}
