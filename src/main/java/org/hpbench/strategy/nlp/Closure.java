package org.hpbench.strategy.nlp;

/**
 * Finds the set of elements that gains most by moving together, when each drags along the
 * neighbours that are already a whole level behind it.
 *
 * <p>This closure problem is a minimum cut. Gains flow along the dragging arcs to the elements that
 * lose, by first-in, first-out push-relabel, and the elements left with no path to an unpaid loss
 * are the set. A push empties an arc or an element exactly, so no tolerance is needed.
 */
final class Closure {
  private static final int CUT_OFF = Integer.MAX_VALUE;

  private final Graph graph;
  private final Pacer pacer;
  private final double[] capacity;
  private final int[] distance;
  private final int[] frontier;
  private final IntQueue active;

  Closure(Graph graph, Pacer pacer) {
    this.graph = graph;
    this.pacer = pacer;
    capacity = new double[graph.head.length];
    distance = new int[graph.size];
    frontier = new int[graph.size];
    active = new IntQueue(graph.size);
  }

  /**
   * Moves the largest best set to the front of members[from, to), and returns where it ends.
   * Neighbours outside the range are ignored.
   *
   * @param gain by element; overwritten
   * @param direction 1 to move up, -1 to move down
   */
  int select(int[] members, int from, int to, double[] gain, int[] level, int direction) {
    openArcs(members, from, to, level, direction);
    do {
      measureDistances(members, from, to, gain);
    } while (!drain(to - from, gain));
    measureDistances(members, from, to, gain);
    int end = from;
    int others = 0;
    for (int k = from; k < to; k++) {
      int e = members[k];
      if (distance[e] == CUT_OFF) {
        members[end++] = e;
      } else {
        frontier[others++] = e;
      }
      distance[e] = 0;
    }
    System.arraycopy(frontier, 0, members, end, others);
    return end;
  }

  /** Between calls every distance is zero, which is how outsiders are told from members. */
  private void openArcs(int[] members, int from, int to, int[] level, int direction) {
    for (int k = from; k < to; k++) {
      distance[members[k]] = CUT_OFF;
    }
    for (int k = from; k < to; k++) {
      int e = members[k];
      for (int arc = graph.start[e]; arc < graph.start[e + 1]; arc++) {
        int other = graph.head[arc];
        boolean drags = distance[other] == CUT_OFF && level[e] - level[other] == direction;
        capacity[arc] = drags ? Double.POSITIVE_INFINITY : 0;
      }
    }
  }

  private void measureDistances(int[] members, int from, int to, double[] gain) {
    int end = 0;
    for (int k = from; k < to; k++) {
      int e = members[k];
      distance[e] = gain[e] < 0 ? 0 : CUT_OFF;
      if (gain[e] < 0) {
        frontier[end++] = e;
      }
    }
    for (int k = 0; k < end; k++) {
      pacer.visit();
      int e = frontier[k];
      for (int arc = graph.start[e]; arc < graph.start[e + 1]; arc++) {
        int other = graph.head[arc];
        if (distance[other] == CUT_OFF && capacity[graph.reverse[arc]] > 0) {
          distance[other] = distance[e] + 1;
          frontier[end++] = other;
        }
      }
    }
    // Farthest first, so that a push gathers the gains that lie on its way.
    for (int k = end - 1; k >= 0; k--) {
      if (gain[frontier[k]] > 0) {
        active.offer(frontier[k]);
      }
    }
  }

  /** Returns false when it stops early because the distances are worth measuring afresh. */
  private boolean drain(int size, double[] gain) {
    int relabels = 0;
    while (!active.isEmpty() && relabels <= size / 2) {
      pacer.visit();
      int e = active.poll();
      while (gain[e] > 0 && distance[e] != CUT_OFF) {
        int nearest = push(e, gain);
        if (gain[e] > 0) {
          distance[e] = nearest >= size ? CUT_OFF : nearest + 1;
          relabels++;
        }
      }
    }
    return active.isEmpty();
  }

  /** Returns the least distance among the neighbours that can still take more. */
  private int push(int e, double[] gain) {
    int nearest = CUT_OFF;
    for (int arc = graph.start[e]; arc < graph.start[e + 1] && gain[e] > 0; arc++) {
      if (capacity[arc] > 0) {
        int other = graph.head[arc];
        if (distance[other] < distance[e]) {
          double amount = gain[e] < capacity[arc] ? gain[e] : capacity[arc];
          capacity[arc] -= amount;
          capacity[graph.reverse[arc]] += amount;
          gain[e] -= amount;
          gain[other] += amount;
          if (gain[other] > 0) {
            active.offer(other);
          }
        } else {
          nearest = Math.min(nearest, distance[other]);
        }
      }
    }
    return nearest;
  }
}
