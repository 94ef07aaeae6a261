package org.hpbench.mesh.gmsh;

import java.util.Arrays;

/** Finds keys in an array. It sorts, so that no choice of keys can make it slow. */
final class KeyIndex {
  private final long[] sorted;
  private final int[] positions;

  KeyIndex(long[] keys, int count) {
    sorted = Arrays.copyOf(keys, count);
    Arrays.sort(sorted);
    positions = new int[count];
    // Searches for equal keys end in the same slot.
    for (int k = count - 1; k >= 0; k--) {
      positions[Arrays.binarySearch(sorted, keys[k])] = k;
    }
  }

  /** The lowest position of a key, or -1. */
  int first(long key) {
    int slot = Arrays.binarySearch(sorted, key);
    return slot < 0 ? -1 : positions[slot];
  }
}
