package org.hpbench.linalg;

import static org.hpbench.linalg.Tiles.STRIP;
import static org.hpbench.linalg.Tiles.WIDTH;

/** The symmetric Schur complements that wait for their parents, in the tiles of their fronts. */
final class SchurStack {
  private double[] values = new double[0];
  private int top;

  // By complement: where it starts, and its first column within its first tile.
  private int[] starts = new int[0];
  private int[] shifts = new int[0];
  private int count;

  private int[] targets = new int[0];

  void clear(int fronts) {
    starts = Capacity.atLeast(starts, fronts);
    shifts = Capacity.atLeast(shifts, fronts);
    top = 0;
    count = 0;
  }

  void push(SymmetricFront front) {
    int first = front.firstBoundary;
    starts[count] = top;
    shifts[count++] = first % WIDTH;
    for (int j = first & -WIDTH; j < front.size; j += WIDTH) {
      int length = (j + WIDTH - first) * WIDTH;
      values = Capacity.extend(values, Math.addExact(top, length));
      int from = front.matrix.column(j) + first * WIDTH;
      System.arraycopy(front.matrix.data, from, values, top, length);
      top += length;
    }
  }

  /**
   * Removes the latest complement, and adds its row i to row {@code position[names[offset + i]]} of
   * the parent. Those must increase with i.
   */
  void popInto(Tiles parent, int[] position, int[] names, int offset, int size) {
    targets = Capacity.atLeast(targets, size + STRIP);
    int[] to = targets;
    for (int i = 0; i < size; i++) {
      to[i] = position[names[offset + i]];
    }
    // The columns that fill up the last strip hold zeros, so any valid target will do.
    to[size] = to[size - 1];
    to[size + 1] = to[size - 1];
    to[size + 2] = to[size - 1];
    top = starts[--count];
    int tile = top;
    int shift = shifts[count];
    for (int j = 0; j < size; j += STRIP) {
      addFourColumns(parent, to, j, values, tile + shift);
      tile += shift == 0 ? 0 : (j + STRIP) * WIDTH;
      shift ^= STRIP;
    }
  }

  private static void addFourColumns(Tiles parent, int[] to, int j, double[] s, int origin) {
    double[] a = parent.data;
    int c0 = parent.column(to[j]);
    int c1 = parent.column(to[j + 1]);
    int c2 = parent.column(to[j + 2]);
    int c3 = parent.column(to[j + 3]);
    for (int i = 0; i <= j; i++) {
      int row = to[i] * WIDTH;
      int at = origin + i * WIDTH;
      a[c0 + row] += s[at];
      a[c1 + row] += s[at + 1];
      a[c2 + row] += s[at + 2];
      a[c3 + row] += s[at + 3];
    }
    int at = origin + (j + 1) * WIDTH;
    int row = to[j + 1] * WIDTH;
    a[c1 + row] += s[at + 1];
    a[c2 + row] += s[at + 2];
    a[c3 + row] += s[at + 3];
    row = to[j + 2] * WIDTH;
    a[c2 + row] += s[at + WIDTH + 2];
    a[c3 + row] += s[at + WIDTH + 3];
    a[c3 + to[j + 3] * WIDTH] += s[at + 2 * WIDTH + 3];
  }
}
