package org.hpbench.linalg;

import java.util.Arrays;

/**
 * A reusable row-major workspace with a margin below and to the right, into which a {@link
 * RankUpdate} may run. The margin spares the kernels all edge cases and masked loads.
 */
final class Panel {
  /** Kernels work on strips of this many rows. */
  static final int STRIP = 4;

  /** No kernel's tile has more columns. */
  static final int MARGIN = 16;

  double[] data = new double[0];
  int stride;

  static int wholeStrips(int rows) {
    return (rows + STRIP - 1) & -STRIP;
  }

  /** Makes this a zero matrix of the given shape. */
  void reset(int rows, int columns) {
    // An odd number of cache lines per row spreads a column over all cache sets.
    stride = ((columns + MARGIN + 6) & -8) | 8;
    int size = Math.multiplyExact(rows + STRIP - 1, stride);
    if (size > data.length) {
      data = new double[Capacity.grown(data.length, size)];
    } else {
      Arrays.fill(data, 0, size, 0.0);
    }
  }

  /** Copies the block of {@code source} at (row, column) to the top left corner. */
  void copy(Panel source, int row, int column, int rows, int columns) {
    for (int i = 0; i < rows; i++) {
      System.arraycopy(source.data, (row + i) * source.stride + column, data, i * stride, columns);
    }
  }
}
