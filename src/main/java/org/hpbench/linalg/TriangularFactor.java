package org.hpbench.linalg;

import java.util.Arrays;

/**
 * A sparse matrix U that is upper triangular in the order of elimination, stored front by front in
 * strips of four rows, with reciprocals on the diagonal.
 *
 * <p>A front's last strip is filled up with rows and columns of zeros. They belong to a spare
 * unknown after the last real one, so vectors need one more entry, which must be finite.
 */
final class TriangularFactor {
  private final Pages pages = new Pages();
  private int spare;
  private int fronts;
  private int[] unknownStart = new int[1];
  private int[] stripStart = new int[1];
  private int[] unknowns = new int[0];
  private long[] strips = new long[0];
  private double[] local = new double[0];

  void clear(int unknownCount, int frontCount) {
    pages.clear();
    spare = unknownCount;
    fronts = 0;
    unknownStart = Capacity.atLeast(unknownStart, frontCount + 1);
    stripStart = Capacity.atLeast(stripStart, frontCount + 1);
  }

  /**
   * Stores the first rows of a front.
   *
   * @param names from {@code offset} on, the unknowns of the pivots and then of the boundary
   * @param padded whether the front has the spare rows and columns already
   */
  void append(Panel front, int[] names, int offset, int pivots, int boundary, boolean padded) {
    int rows = Panel.wholeStrips(pivots);
    int size = rows + boundary;
    int at = unknownStart[fronts];
    int strip = stripStart[fronts];
    unknowns = Capacity.extend(unknowns, at + size);
    local = Capacity.atLeast(local, size);
    if (strip + rows / Panel.STRIP > strips.length) {
      strips = Arrays.copyOf(strips, Capacity.grown(strips.length, strip + rows / Panel.STRIP));
    }
    for (int i = pivots; i < rows; i++) {
      unknowns[at + i] = spare;
    }
    System.arraycopy(names, offset, unknowns, at, pivots);
    System.arraycopy(names, offset + pivots, unknowns, at + rows, boundary);
    for (int p = 0; p < rows; p += Panel.STRIP) {
      strips[strip++] = store(front, p, padded ? rows : pivots, rows, boundary);
    }
    unknownStart[++fronts] = at + size;
    stripStart[fronts] = strip;
  }

  private long store(Panel front, int p, int pivots, int rows, int boundary) {
    int width = rows + boundary - p;
    long address = pages.reserve(Panel.STRIP * width);
    double[] page = pages.page(address);
    int to = Pages.offset(address);
    if (pivots < rows) {
      Arrays.fill(page, to, to + Panel.STRIP * width, 0.0);
    }
    for (int i = p; i < Math.min(pivots, p + Panel.STRIP); i++, to += width) {
      int from = i * front.stride;
      if (pivots == rows) {
        System.arraycopy(front.data, from + p, page, to, width);
      } else {
        System.arraycopy(front.data, from + p, page, to, pivots - p);
        System.arraycopy(front.data, from + pivots, page, to + rows - p, boundary);
      }
    }
    return address;
  }

  /** Overwrites x with the solution y of U<sup>T</sup> y = x. */
  void forward(double[] x) {
    for (int f = 0; f < fronts; f++) {
      int size = gather(f, x);
      for (int s = stripStart[f], p = 0; s < stripStart[f + 1]; s++, p += Panel.STRIP) {
        forwardStrip(pages.page(strips[s]), Pages.offset(strips[s]) - p, local, p, size);
      }
      scatter(f, size, x);
    }
  }

  /** Overwrites x with the solution y of U y = x. */
  void backward(double[] x) {
    for (int f = fronts - 1; f >= 0; f--) {
      int size = gather(f, x);
      int rows = Panel.STRIP * (stripStart[f + 1] - stripStart[f]);
      for (int s = stripStart[f + 1] - 1, p = rows - Panel.STRIP; p >= 0; s--, p -= Panel.STRIP) {
        backwardStrip(pages.page(strips[s]), Pages.offset(strips[s]) - p, local, p, size);
      }
      scatter(f, rows, x);
    }
  }

  private int gather(int f, double[] x) {
    int from = unknownStart[f];
    int size = unknownStart[f + 1] - from;
    for (int i = 0; i < size; i++) {
      local[i] = x[unknowns[from + i]];
    }
    return size;
  }

  private void scatter(int f, int count, double[] x) {
    int from = unknownStart[f];
    for (int i = 0; i < count; i++) {
      x[unknowns[from + i]] = local[i];
    }
  }

  /** Column j of the strip's first row is {@code u[r0 + j]}. */
  private static void forwardStrip(double[] u, int r0, double[] x, int p, int size) {
    int r1 = r0 + size - p;
    int r2 = r1 + size - p;
    int r3 = r2 + size - p;
    double x0 = x[p] * u[r0 + p];
    double x1 = (x[p + 1] - u[r0 + p + 1] * x0) * u[r1 + p + 1];
    double x2 = (x[p + 2] - u[r0 + p + 2] * x0 - u[r1 + p + 2] * x1) * u[r2 + p + 2];
    double x3 =
        (x[p + 3] - u[r0 + p + 3] * x0 - u[r1 + p + 3] * x1 - u[r2 + p + 3] * x2) * u[r3 + p + 3];
    x[p] = x0;
    x[p + 1] = x1;
    x[p + 2] = x2;
    x[p + 3] = x3;
    for (int j = p + Panel.STRIP; j < size; j++) {
      x[j] -= (u[r0 + j] * x0 + u[r1 + j] * x1) + (u[r2 + j] * x2 + u[r3 + j] * x3);
    }
  }

  private static void backwardStrip(double[] u, int r0, double[] x, int p, int size) {
    int r1 = r0 + size - p;
    int r2 = r1 + size - p;
    int r3 = r2 + size - p;
    double x0 = x[p];
    double x1 = x[p + 1];
    double x2 = x[p + 2];
    double x3 = x[p + 3];
    for (int j = p + Panel.STRIP; j < size; j++) {
      double xj = x[j];
      x0 -= u[r0 + j] * xj;
      x1 -= u[r1 + j] * xj;
      x2 -= u[r2 + j] * xj;
      x3 -= u[r3 + j] * xj;
    }
    x3 *= u[r3 + p + 3];
    x2 = (x2 - u[r2 + p + 3] * x3) * u[r2 + p + 2];
    x1 = (x1 - u[r1 + p + 3] * x3 - u[r1 + p + 2] * x2) * u[r1 + p + 1];
    x[p] = (x0 - u[r0 + p + 3] * x3 - u[r0 + p + 2] * x2 - u[r0 + p + 1] * x1) * u[r0 + p];
    x[p + 1] = x1;
    x[p + 2] = x2;
    x[p + 3] = x3;
  }
}
