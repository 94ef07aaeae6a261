package org.hpbench.linalg;

import java.util.Arrays;

/**
 * A priority queue of the integers below some bound, with constant-time operations. Scores within
 * about 3% of each other may count as equal, and among equals the latest comes first.
 */
final class ScoreQueue {
  /** Keeps a float's exponent and five bits of its mantissa. */
  private static final int SHIFT = 18;

  private static final int FIRST = Float.floatToRawIntBits(1f) >> SHIFT;
  private static final int BUCKETS = 2048;

  /** A set bit says that a bucket may hold an item. */
  private final long[] occupied = new long[BUCKETS / Long.SIZE];

  // Circular lists. The first nodes are the buckets' heads, so that unlinking needs no branch.
  private int[] next = new int[0];
  private int[] previous = new int[0];

  void reset(int items) {
    next = Capacity.atLeast(next, BUCKETS + items);
    previous = Capacity.atLeast(previous, BUCKETS + items);
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      next[bucket] = bucket;
    }
    Arrays.fill(occupied, 0);
  }

  /** The score must not be negative. All from 2<sup>64</sup> on are equal. */
  void add(int item, float score) {
    int bucket = Math.min(BUCKETS - 1, (Float.floatToRawIntBits(score + 1) >> SHIFT) - FIRST);
    int node = BUCKETS + item;
    int first = next[bucket];
    next[node] = first;
    previous[node] = bucket;
    previous[first] = node;
    next[bucket] = node;
    occupied[bucket >> 6] |= 1L << bucket;
  }

  void remove(int item) {
    int after = next[BUCKETS + item];
    int before = previous[BUCKETS + item];
    next[before] = after;
    previous[after] = before;
  }

  /** Returns an item of least score without removing it, or -1 if there is none. */
  int least() {
    for (int word = 0; word < occupied.length; word++) {
      while (occupied[word] != 0) {
        int bucket = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        if (next[bucket] != bucket) {
          return next[bucket] - BUCKETS;
        }
        occupied[word] &= occupied[word] - 1;
      }
    }
    return -1;
  }
}
