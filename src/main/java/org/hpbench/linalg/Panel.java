package org.hpbench.linalg;

import java.util.Arrays;

/**
 * A reusable row-major workspace with a margin below and to the right, into which a {@link
 * RankUpdate} may run. The margin spares the kernels all edge cases and masked loads.
 */
final class Panel {
  double[] data = new double[0];
  int stride;

  /** Makes this a zero matrix of the given shape. */
  void reset(int rows, int columns) {
    // An odd number of cache lines per row spreads a column over all cache sets.
    stride = ((columns + Tiles.WIDTH + 6) & -8) | 8;
    int size = Math.multiplyExact(rows + Tiles.STRIP - 1, stride);
    if (size > data.length) {
      data = new double[Capacity.grown(data.length, size)];
    } else {
      Arrays.fill(data, 0, size, 0.0);
    }
  }
}
