package org.hpbench.strategy.nlp;

import java.util.Arrays;

/** The neighbour relation. The arcs that leave element e are start[e] to start[e + 1] - 1. */
final class Graph {
  final int size;
  final int[] start;
  final int[] head;
  final int[] reverse;

  /** Entries 2k and 2k + 1 of {@code ends} are a pair of neighbours. */
  Graph(int size, int[] ends) {
    this.size = size;
    start = new int[size + 1];
    head = new int[ends.length];
    reverse = new int[ends.length];
    for (int e : ends) {
      start[e + 1]++;
    }
    for (int e = 0; e < size; e++) {
      start[e + 1] += start[e];
    }
    int[] next = Arrays.copyOf(start, size);
    for (int k = 0; k < ends.length; k += 2) {
      int forth = next[ends[k]]++;
      int back = next[ends[k + 1]]++;
      head[forth] = ends[k + 1];
      head[back] = ends[k];
      reverse[forth] = back;
      reverse[back] = forth;
    }
  }

  /**
   * Moves bounds inwards until those of neighbours differ by at most one, which excludes no
   * feasible point. An element is revisited at most once per unit of its window.
   *
   * @param side 1 for upper bounds, -1 for lower bounds
   */
  void tighten(int[] bound, int side) {
    IntQueue pending = new IntQueue(size);
    for (int e = 0; e < size; e++) {
      pending.offer(e);
    }
    while (!pending.isEmpty()) {
      int e = pending.poll();
      for (int arc = start[e]; arc < start[e + 1]; arc++) {
        if (side * ((long) bound[head[arc]] - bound[e]) > 1) {
          bound[head[arc]] = bound[e] + side;
          pending.offer(head[arc]);
        }
      }
    }
  }
}
