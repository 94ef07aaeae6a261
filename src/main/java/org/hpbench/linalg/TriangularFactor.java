package org.hpbench.linalg;

import java.util.Arrays;

/**
 * A sparse matrix U that is upper triangular in the order of elimination, stored front by front in
 * strips of four rows, with reciprocals on the diagonal. A strip is stored by columns, so that a
 * substitution reads memory in one stream.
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
    int length = Panel.STRIP * (rows + boundary - p);
    long address = pages.reserve(length);
    double[] page = pages.page(address);
    int start = Pages.offset(address);
    if (pivots == rows) {
      copyColumns(front, p, p, rows + boundary - p, page, start);
      return address;
    }
    int boundaryStart = start + Panel.STRIP * (rows - p);
    copyColumns(front, p, p, pivots - p, page, start);
    Arrays.fill(page, start + Panel.STRIP * (pivots - p), boundaryStart, 0.0);
    copyColumns(front, p, pivots, boundary, page, boundaryStart);
    for (int row = pivots - p; row < Panel.STRIP; row++) {
      for (int at = start + row; at < start + length; at += Panel.STRIP) {
        page[at] = 0;
      }
    }
    return address;
  }

  private static void copyColumns(Panel front, int p, int from, int count, double[] u, int start) {
    double[] a = front.data;
    int r0 = p * front.stride + from;
    int r1 = r0 + front.stride;
    int r2 = r1 + front.stride;
    int r3 = r2 + front.stride;
    for (int j = 0; j < count; j++) {
      int at = start + 4 * j;
      u[at] = a[r0 + j];
      u[at + 1] = a[r1 + j];
      u[at + 2] = a[r2 + j];
      u[at + 3] = a[r3 + j];
    }
  }

  /** Overwrites x with the solution y of U<sup>T</sup> y = x. */
  void forward(double[] x) {
    for (int f = 0; f < fronts; f++) {
      int size = gather(f, x);
      for (int s = stripStart[f], p = 0; s < stripStart[f + 1]; s++, p += Panel.STRIP) {
        forwardStrip(pages.page(strips[s]), Pages.offset(strips[s]), local, p, size);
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
        backwardStrip(pages.page(strips[s]), Pages.offset(strips[s]), local, p, size);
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

  /** The strip's entry (p + i, p + j) is {@code u[d + i + 4 * j]}. */
  private static void forwardStrip(double[] u, int d, double[] x, int p, int size) {
    double x0 = x[p] * u[d];
    double x1 = (x[p + 1] - u[d + 4] * x0) * u[d + 5];
    double x2 = (x[p + 2] - u[d + 8] * x0 - u[d + 9] * x1) * u[d + 10];
    double x3 = (x[p + 3] - u[d + 12] * x0 - u[d + 13] * x1 - u[d + 14] * x2) * u[d + 15];
    x[p] = x0;
    x[p + 1] = x1;
    x[p + 2] = x2;
    x[p + 3] = x3;
    int origin = d - 4 * p;
    for (int j = p + 4; j < size; j++) {
      int at = origin + 4 * j;
      x[j] -= (u[at] * x0 + u[at + 1] * x1) + (u[at + 2] * x2 + u[at + 3] * x3);
    }
  }

  private static void backwardStrip(double[] u, int d, double[] x, int p, int size) {
    double x0 = x[p];
    double x1 = x[p + 1];
    double x2 = x[p + 2];
    double x3 = x[p + 3];
    int origin = d - 4 * p;
    for (int j = size - 1; j >= p + 4; j--) {
      int at = origin + 4 * j;
      double xj = x[j];
      x0 -= u[at] * xj;
      x1 -= u[at + 1] * xj;
      x2 -= u[at + 2] * xj;
      x3 -= u[at + 3] * xj;
    }
    x3 *= u[d + 15];
    x2 = (x2 - u[d + 14] * x3) * u[d + 10];
    x1 = (x1 - u[d + 13] * x3 - u[d + 9] * x2) * u[d + 5];
    x[p] = (x0 - u[d + 12] * x3 - u[d + 8] * x2 - u[d + 4] * x1) * u[d];
    x[p + 1] = x1;
    x[p + 2] = x2;
    x[p + 3] = x3;
  }
}
