package org.hpbench.linalg;

/**
 * Groups the steps of an ordering into fronts, and numbers the fronts so that each subtree is
 * contiguous and ends with its root.
 *
 * <p>A step joins its parent if computing with the zeros that this adds is cheaper than handing
 * over its Schur complement. The costs are constants, so the tree is the same on every kernel.
 */
final class Amalgamation {
  int fronts;

  int[] frontOfStep = new int[0];

  // By front. A root's parent is -1.
  int[] parent = new int[0];
  int[] pivots = new int[0];
  int[] boundary = new int[0];

  // By step.
  private int[] groupPivots = new int[0];
  private int[] frontsBelow = new int[0];
  private int[] nextFront = new int[0];

  void build(Elimination ordering, int elements) {
    int steps = ordering.steps;
    groupPivots = Capacity.atLeast(groupPivots, steps);
    System.arraycopy(ordering.pivots, 0, groupPivots, 0, steps);
    frontsBelow = Capacity.filled(frontsBelow, steps, 0);
    fronts = 0;
    for (int s = 0; s < steps; s++) {
      group(ordering, elements, s);
    }
    frontOfStep = Capacity.atLeast(frontOfStep, steps);
    nextFront = Capacity.atLeast(nextFront, steps);
    parent = Capacity.atLeast(parent, fronts);
    pivots = Capacity.atLeast(pivots, fronts);
    boundary = Capacity.atLeast(boundary, fronts);
    int nextRoot = fronts - 1;
    for (int s = steps - 1; s >= 0; s--) {
      int above = ordering.absorbedBy[elements + s];
      int last;
      if (above < 0) {
        last = nextRoot;
        nextRoot -= frontsBelow[s];
      } else {
        last = nextFront[above];
        nextFront[above] -= frontsBelow[s];
      }
      number(s, above, last, ordering.cliqueSize[elements + s]);
    }
  }

  private void group(Elimination ordering, int elements, int s) {
    int rest = ordering.cliqueSize[elements + s];
    int above = ordering.absorbedBy[elements + s];
    if (above >= 0) {
      int own = groupPivots[s];
      int theirs = groupPivots[above];
      int theirRest = ordering.cliqueSize[elements + above];
      if (cost(own + theirs, theirRest) <= cost(own, rest) + cost(theirs, theirRest)) {
        groupPivots[above] += own;
        groupPivots[s] = 0;
        frontsBelow[above] += frontsBelow[s];
        return;
      }
      frontsBelow[above] += frontsBelow[s] + 1;
    }
    frontsBelow[s]++;
    fronts++;
  }

  /** The fronts at and below step s take the numbers up to {@code last}. */
  private void number(int s, int above, int last, int rest) {
    if (groupPivots[s] == 0) {
      frontOfStep[s] = frontOfStep[above];
      nextFront[s] = last;
      return;
    }
    frontOfStep[s] = last;
    nextFront[s] = last - 1;
    parent[last] = above < 0 ? -1 : frontOfStep[above];
    pivots[last] = groupPivots[s];
    boundary[last] = rest;
  }

  /** Roughly the processor cycles that a front takes, one solve included. */
  private static double cost(int pivots, int boundary) {
    double k = Tiles.wholeStrips(pivots);
    double b = boundary;
    double handOver = 300 + b * (30 + 1.2 * b);
    double entries = k * (k / 2 + b);
    double operations = k * (k * k / 3 + k * b + b * b);
    return handOver + 8 * entries + 0.16 * operations;
  }
}
