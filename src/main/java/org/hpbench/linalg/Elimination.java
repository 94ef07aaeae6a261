package org.hpbench.linalg;

/**
 * An order in which to eliminate a system's blocks, as a tree of steps. Each step joins some
 * cliques, which are elements or those of earlier steps, and leaves a new one without its pivots.
 * The sizes count unknowns, and are exact.
 */
abstract class Elimination {
  static final int NONE = -1;

  int steps;

  /** How many unknowns each step eliminates. */
  int[] pivots = new int[0];

  /** The unknowns in a clique. Step s makes clique number {@code elements + s}. */
  int[] cliqueSize = new int[0];

  /** The step that takes over a clique, or -1 for an empty one. */
  int[] absorbedBy = new int[0];

  int elements;

  abstract int stepOf(int block);

  /** Of the Cholesky factorisation: the sum of squared column counts. */
  final long flops() {
    long flops = 0;
    for (int s = 0; s < steps; s++) {
      int rest = cliqueSize[elements + s];
      flops += sumOfSquares(pivots[s] + rest) - sumOfSquares(rest);
    }
    return flops;
  }

  private static long sumOfSquares(long n) {
    return n * (n + 1) / 2 * (2 * n + 1) / 3;
  }
}
