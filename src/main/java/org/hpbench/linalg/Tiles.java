package org.hpbench.linalg;

import java.util.Arrays;

/**
 * A reusable dense matrix in tiles of eight columns, each stored row after row. A kernel then reads
 * its operands in streams of constant step, from which the compiler lifts all bounds checks, and a
 * triangle takes half the memory of its square. The last tile is filled up with zeros.
 */
final class Tiles {
  static final int WIDTH = 8;

  /** Kernels work on strips of this many rows. */
  static final int STRIP = 4;

  double[] data = new double[0];

  /** From one row to the next: {@link #WIDTH}, except in a view. */
  int stride = WIDTH;

  private int[] start = new int[0];

  static int wholeStrips(int rows) {
    return (rows + STRIP - 1) & -STRIP;
  }

  static int count(int columns) {
    return (columns + WIDTH - 1) >> 3;
  }

  /** Where the first row has its entry of column j. */
  int column(int j) {
    return start[j >> 3] + (j & (WIDTH - 1));
  }

  /** Makes this a zero matrix in which each tile ends with the square on the diagonal. */
  void resetTriangle(int order) {
    int tiles = count(order);
    start = Capacity.atLeast(start, tiles);
    int size = 0;
    for (int t = 0; t < tiles; t++) {
      start[t] = size;
      size = Math.addExact(size, (t + 1) * WIDTH * WIDTH);
    }
    data = Capacity.filled(data, size, 0);
  }

  void reset(int rows, int columns) {
    int size = layOut(wholeStrips(rows), columns);
    Arrays.fill(data, 0, size, 0);
  }

  /** Becomes a copy of the matrix whose entry (i, j) is at origin + i rowStep + j columnStep. */
  void pack(double[] source, int origin, int rowStep, int columnStep, int rows, int columns) {
    layOut(rows, columns);
    double[] target = data;
    for (int j = 0; j < columns; j += WIDTH) {
      int width = Math.min(WIDTH, columns - j);
      int at = column(j);
      int from = origin + j * columnStep;
      if (width < WIDTH) {
        Arrays.fill(target, at, at + rows * WIDTH, 0);
      }
      for (int i = 0; i < rows; i++, at += WIDTH, from += rowStep) {
        if (columnStep == 1 && width == WIDTH) {
          System.arraycopy(source, from, target, at, WIDTH);
        } else {
          for (int k = 0; k < width; k++) {
            target[at + k] = source[from + k * columnStep];
          }
        }
      }
    }
  }

  /** Becomes a copy of the block of a panel at (row, column). */
  void pack(Panel source, int row, int column, int rows, int columns) {
    pack(source.data, row * source.stride + column, source.stride, 1, rows, columns);
  }

  /** Becomes a window on a panel from (row, column) on, which a kernel may write but not read. */
  void view(Panel panel, int row, int column, int columns) {
    data = panel.data;
    stride = panel.stride;
    start = Capacity.atLeast(start, count(columns));
    for (int t = 0; t < count(columns); t++) {
      start[t] = row * stride + column + t * WIDTH;
    }
  }

  private int layOut(int rows, int columns) {
    int tiles = count(columns);
    int size = Math.multiplyExact(tiles, rows * WIDTH);
    start = Capacity.atLeast(start, tiles);
    for (int t = 0; t < tiles; t++) {
      start[t] = t * rows * WIDTH;
    }
    data = Capacity.atLeast(data, size);
    return size;
  }
}
