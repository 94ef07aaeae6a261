package org.hpbench.linalg;

import java.util.ArrayList;
import java.util.List;

/**
 * Storage for a factor, which can outgrow one array and should never be copied to grow. The same
 * pages serve each factorisation in turn.
 */
final class Pages {
  private static final int FIRST = 1 << 11;
  private static final int DOUBLINGS = 10;

  /** A page with its header must not spill into one more region of the collector. */
  private static final int HEADER = 8;

  private final List<double[]> pages = new ArrayList<>();
  private int current;
  private int used;

  void clear() {
    current = 0;
    used = 0;
  }

  /** Returns the address of {@code size} consecutive entries, whose values are undefined. */
  long reserve(int size) {
    while (current == pages.size() || size > pages.get(current).length - used) {
      if (current == pages.size()) {
        pages.add(new double[Math.max(size, (FIRST << Math.min(current, DOUBLINGS)) - HEADER)]);
      } else {
        current++;
        used = 0;
      }
    }
    long address = ((long) current << Integer.SIZE) | used;
    used += size;
    return address;
  }

  double[] page(long address) {
    return pages.get((int) (address >> Integer.SIZE));
  }

  static int offset(long address) {
    return (int) address;
  }
}
