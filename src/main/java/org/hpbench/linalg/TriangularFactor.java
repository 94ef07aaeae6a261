package org.hpbench.linalg;

import static org.hpbench.linalg.Tiles.WIDTH;

/**
 * A sparse matrix U that is upper triangular in the order of elimination, with reciprocals on the
 * diagonal. It keeps the pivot rows of each front in their {@link Tiles}, down to the diagonal.
 */
final class TriangularFactor {
  private final Pages pages = new Pages();
  private int fronts;

  // By front: the rows that hold pivots. Columns before the first belong to no unknown.
  private int[] firstRow = new int[0];
  private int[] endRow = new int[0];
  private int[] unknownStart = new int[1];
  private int[] tileStart = new int[1];

  private int[] unknowns = new int[0];
  private long[] tiles = new long[0];
  private double[] local = new double[0];

  void clear(int frontCount) {
    pages.clear();
    fronts = 0;
    firstRow = Capacity.atLeast(firstRow, frontCount);
    endRow = Capacity.atLeast(endRow, frontCount);
    unknownStart = Capacity.atLeast(unknownStart, frontCount + 1);
    tileStart = Capacity.atLeast(tileStart, frontCount + 1);
  }

  /**
   * Stores the rows of a front from {@code first}, which is in the first tile, up to {@code end}.
   *
   * @param names from {@code offset} on, the unknowns of the columns from {@code first} on
   */
  void append(Tiles front, int first, int end, int columns, int[] names, int offset) {
    int at = unknownStart[fronts];
    int tile = tileStart[fronts];
    unknowns = Capacity.extend(unknowns, at + columns - first);
    tiles = Capacity.extend(tiles, tile + Tiles.count(columns));
    local = Capacity.atLeast(local, columns + WIDTH);
    System.arraycopy(names, offset, unknowns, at, columns - first);
    for (int j = 0; j < columns; j += WIDTH) {
      int length = WIDTH * (Math.min(end, j + WIDTH) - first);
      long address = pages.reserve(length);
      int from = front.column(j) + first * WIDTH;
      System.arraycopy(front.data, from, pages.page(address), Pages.offset(address), length);
      tiles[tile++] = address;
    }
    firstRow[fronts] = first;
    endRow[fronts] = end;
    unknownStart[++fronts] = at + columns - first;
    tileStart[fronts] = tile;
  }

  /** Overwrites x with the solution y of U<sup>T</sup> y = x. */
  void forward(double[] x) {
    for (int f = 0; f < fronts; f++) {
      int columns = gather(f, x);
      int first = firstRow[f];
      int end = endRow[f];
      for (int j = 0; j < columns; j += WIDTH) {
        long address = tiles[tileStart[f] + (j >> 3)];
        double[] u = pages.page(address);
        int origin = Pages.offset(address) - first * WIDTH;
        forwardRows(u, origin, local, first, Math.min(end, j), j);
        forwardTriangle(u, origin - j, local, Math.max(first, j), end, j + WIDTH);
      }
      scatter(f, columns, x);
    }
  }

  /** Overwrites x with the solution y of U y = x. */
  void backward(double[] x) {
    for (int f = fronts - 1; f >= 0; f--) {
      int columns = gather(f, x);
      int first = firstRow[f];
      int end = endRow[f];
      for (int j = (columns - 1) & -WIDTH; j >= 0; j -= WIDTH) {
        long address = tiles[tileStart[f] + (j >> 3)];
        double[] u = pages.page(address);
        int origin = Pages.offset(address) - first * WIDTH;
        backwardTriangle(u, origin - j, local, Math.max(first, j), end, j + WIDTH);
        backwardRows(u, origin, local, first, Math.min(end, j), j);
      }
      scatter(f, end, x);
    }
  }

  private int gather(int f, double[] x) {
    int from = unknownStart[f] - firstRow[f];
    int columns = unknownStart[f + 1] - from;
    for (int i = firstRow[f]; i < columns; i++) {
      local[i] = x[unknowns[from + i]];
    }
    // These meet zeros of the factor, but a NaN from an earlier solve would survive that.
    for (int i = 0; i < WIDTH; i++) {
      local[columns + i] = 0;
    }
    return columns;
  }

  private void scatter(int f, int end, double[] x) {
    int from = unknownStart[f] - firstRow[f];
    for (int i = firstRow[f]; i < end; i++) {
      x[unknowns[from + i]] = local[i];
    }
  }

  private static void forwardRows(double[] u, int origin, double[] x, int from, int to, int j) {
    double x0 = x[j];
    double x1 = x[j + 1];
    double x2 = x[j + 2];
    double x3 = x[j + 3];
    double x4 = x[j + 4];
    double x5 = x[j + 5];
    double x6 = x[j + 6];
    double x7 = x[j + 7];
    for (int p = from; p < to; p++) {
      int at = origin + p * WIDTH;
      double y = x[p];
      x0 -= u[at] * y;
      x1 -= u[at + 1] * y;
      x2 -= u[at + 2] * y;
      x3 -= u[at + 3] * y;
      x4 -= u[at + 4] * y;
      x5 -= u[at + 5] * y;
      x6 -= u[at + 6] * y;
      x7 -= u[at + 7] * y;
    }
    x[j] = x0;
    x[j + 1] = x1;
    x[j + 2] = x2;
    x[j + 3] = x3;
    x[j + 4] = x4;
    x[j + 5] = x5;
    x[j + 6] = x6;
    x[j + 7] = x7;
  }

  private static void backwardRows(double[] u, int origin, double[] x, int from, int to, int j) {
    double x0 = x[j];
    double x1 = x[j + 1];
    double x2 = x[j + 2];
    double x3 = x[j + 3];
    double x4 = x[j + 4];
    double x5 = x[j + 5];
    double x6 = x[j + 6];
    double x7 = x[j + 7];
    for (int p = to - 1; p >= from; p--) {
      int at = origin + p * WIDTH;
      double near = (u[at] * x0 + u[at + 1] * x1) + (u[at + 2] * x2 + u[at + 3] * x3);
      double far = (u[at + 4] * x4 + u[at + 5] * x5) + (u[at + 6] * x6 + u[at + 7] * x7);
      x[p] -= near + far;
    }
  }

  /** The entry (p, j) is {@code u[origin + p * WIDTH + j]}, and the tile ends at {@code edge}. */
  private static void forwardTriangle(
      double[] u, int origin, double[] x, int from, int end, int edge) {
    for (int p = from; p < Math.min(end, edge); p++) {
      int row = origin + p * WIDTH;
      double y = x[p] * u[row + p];
      x[p] = y;
      for (int j = p + 1; j < edge; j++) {
        x[j] -= u[row + j] * y;
      }
    }
  }

  private static void backwardTriangle(
      double[] u, int origin, double[] x, int from, int end, int edge) {
    for (int p = Math.min(end, edge) - 1; p >= from; p--) {
      int row = origin + p * WIDTH;
      double rest = x[p];
      for (int j = edge - 1; j > p; j--) {
        rest -= u[row + j] * x[j];
      }
      x[p] = rest * u[row + p];
    }
  }
}
