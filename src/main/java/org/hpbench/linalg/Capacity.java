package org.hpbench.linalg;

import java.util.Arrays;

/** Geometric growth for workspaces that serve a sequence of ever larger systems. */
final class Capacity {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Capacity() {}

  static int grown(int length, int needed) {
    return Math.max(needed, (int) Math.min(LONGEST_ARRAY, length * 3L / 2 + 16));
  }

  /** Keeps the contents. */
  static int[] extend(int[] array, int needed) {
    return needed <= array.length ? array : Arrays.copyOf(array, grown(array.length, needed));
  }

  /** Keeps the contents. */
  static double[] extend(double[] array, int needed) {
    return needed <= array.length ? array : Arrays.copyOf(array, grown(array.length, needed));
  }

  /** Keeps the contents. */
  static long[] extend(long[] array, int needed) {
    return needed <= array.length ? array : Arrays.copyOf(array, grown(array.length, needed));
  }

  /** Leaves the contents undefined. */
  static int[] atLeast(int[] array, int needed) {
    return needed <= array.length ? array : new int[grown(array.length, needed)];
  }

  /** Leaves the contents undefined. */
  static double[] atLeast(double[] array, int needed) {
    return needed <= array.length ? array : new double[grown(array.length, needed)];
  }

  static int[] filled(int[] array, int needed, int value) {
    int[] result = atLeast(array, needed);
    Arrays.fill(result, 0, needed, value);
    return result;
  }

  static double[] filled(double[] array, int needed, double value) {
    double[] result = atLeast(array, needed);
    Arrays.fill(result, 0, needed, value);
    return result;
  }
}
