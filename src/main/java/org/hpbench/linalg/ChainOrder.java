package org.hpbench.linalg;

/** Recognises a system whose small blocks form chains, as in 1D, and numbers it along them. */
final class ChainOrder {
  /** Beyond this, the dense kernels of the fronts beat the scalar loops of a band. */
  private static final int WIDEST = 7;

  private static final int NONE = -1;

  /** Each unknown's place in the band. */
  int[] position = new int[0];

  /** How far from the diagonal the band reaches. */
  int width;

  /** Of the Cholesky factorisation: the sum of squared column counts. */
  long flops;

  /** Two for each block, of which the first is taken first. */
  private int[] neighbours = new int[0];

  private int numbered;

  /** Returns whether the system is a narrow band; if not, the fields mean nothing. */
  boolean find(ElementSystem system) {
    if (system.members() > 2L * system.elements()) {
      return false;
    }
    neighbours = Capacity.filled(neighbours, 2 * system.blocks, NONE);
    for (int e = 0; e < system.elements(); e++) {
      int first = system.memberStart[e];
      int count = system.memberStart[e + 1] - first;
      if (count > 2) {
        return false;
      }
      if (count == 2) {
        int a = system.memberBlock[first];
        int b = system.memberBlock[first + 1];
        if (!link(a, b) || !link(b, a)) {
          return false;
        }
      }
    }
    position = Capacity.filled(position, system.unknowns(), NONE);
    numbered = 0;
    width = 0;
    flops = 0;
    for (int b = 0; b < system.blocks; b++) {
      if (neighbours[2 * b + 1] == NONE && position[system.blockStart[b]] == NONE) {
        follow(system, b);
      }
    }
    // A ring has no end, so it is left unnumbered.
    return numbered == system.unknowns() && width <= WIDEST;
  }

  private boolean link(int from, int to) {
    int at = neighbours[2 * from] == NONE || neighbours[2 * from] == to ? 2 * from : 2 * from + 1;
    boolean free = neighbours[at] == NONE || neighbours[at] == to;
    neighbours[at] = to;
    return free;
  }

  private void follow(ElementSystem system, int end) {
    int previous = NONE;
    for (int b = end; b != NONE; ) {
      int next = neighbours[2 * b] == previous ? neighbours[2 * b + 1] : neighbours[2 * b];
      int count = system.blockSize(b) + (next == NONE ? 0 : system.blockSize(next));
      width = Math.max(width, count - 1);
      for (int u = system.blockStart[b]; u < system.blockStart[b + 1]; u++, count--) {
        position[u] = numbered++;
        flops += (long) count * count;
      }
      previous = b;
      b = next;
    }
  }
}
