package org.hpbench.linalg;

/**
 * The symbolic factorisation: a forest of dense fronts, children before parents. Each front
 * assembles some elements and its children's Schur complements, and eliminates its pivots.
 */
final class FrontTree {
  /** Members from which the workspaces give way to the factor instead of being kept. */
  private static final int LARGE = 1 << 19;

  int fronts;
  int[] pivots = new int[0];
  int[] boundary = new int[0];
  int[] children = new int[0];

  /** Each front's pivots and then its boundary, all in the order of elimination. */
  int[] unknowns = new int[0];

  int[] unknownStart = new int[0];

  /** With {@link #nextElement}, a linked list that ends with -1. */
  int[] firstElement = new int[0];

  int[] nextElement = new int[0];

  /** The system's members, those of each element in the order of elimination. */
  int[] sortedMembers = new int[0];

  private final WorkMeter meter;
  private Incidence incidence = new Incidence();
  private Ordering orderings;
  private Amalgamation groups = new Amalgamation();
  private int[] firstBlock = new int[0];
  private int[] nextBlock = new int[0];
  private int[] frontOfElement = new int[0];
  private int[] memberEnd = new int[0];
  private int[] boundaryEnd = new int[0];
  private int[] lastBlock = new int[0];
  private long flops;

  FrontTree(WorkMeter meter) {
    this.meter = meter;
    orderings = new Ordering(meter);
  }

  void build(ElementSystem system) {
    incidence.build(system);
    Elimination ordering = orderings.choose(system, incidence);
    flops = ordering.flops();
    groups.build(ordering, system.elements());
    fronts = groups.fronts;
    pivots = groups.pivots;
    boundary = groups.boundary;
    layOutFronts();
    distributeElements(system, ordering);
    distributeBlocks(system.blocks, ordering);
    for (int f = 0; f < fronts; f++) {
      int at = unknownStart[f];
      for (int b = firstBlock[f]; b >= 0; b = nextBlock[b]) {
        at = list(system, b, at);
        enterInDescendants(system, b, f);
      }
      meter.add((long) WorkMeter.VISIT * pivots[f]);
    }
    if (system.members() >= LARGE) {
      releaseWorkspaces();
    }
  }

  long choleskyFlops() {
    return flops;
  }

  private void releaseWorkspaces() {
    incidence = new Incidence();
    orderings = new Ordering(meter);
    groups = new Amalgamation();
    nextBlock = new int[0];
    frontOfElement = new int[0];
    memberEnd = new int[0];
  }

  private void layOutFronts() {
    children = Capacity.filled(children, fronts, 0);
    lastBlock = Capacity.filled(lastBlock, fronts, -1);
    unknownStart = Capacity.atLeast(unknownStart, fronts);
    boundaryEnd = Capacity.atLeast(boundaryEnd, fronts);
    int total = 0;
    for (int f = 0; f < fronts; f++) {
      unknownStart[f] = total;
      boundaryEnd[f] = total + pivots[f];
      total = Math.addExact(total, pivots[f] + boundary[f]);
      if (groups.parent[f] >= 0) {
        children[groups.parent[f]]++;
      }
    }
    unknowns = Capacity.atLeast(unknowns, total);
  }

  private void distributeElements(ElementSystem system, Elimination ordering) {
    int elements = system.elements();
    firstElement = Capacity.filled(firstElement, fronts, -1);
    nextElement = Capacity.atLeast(nextElement, elements);
    frontOfElement = Capacity.atLeast(frontOfElement, elements);
    sortedMembers = Capacity.atLeast(sortedMembers, system.members());
    memberEnd = Capacity.atLeast(memberEnd, elements);
    System.arraycopy(system.memberStart, 0, memberEnd, 0, elements);
    for (int e = elements - 1; e >= 0; e--) {
      if (ordering.absorbedBy[e] >= 0) {
        int f = groups.frontOfStep[ordering.absorbedBy[e]];
        frontOfElement[e] = f;
        nextElement[e] = firstElement[f];
        firstElement[f] = e;
      }
    }
  }

  private void distributeBlocks(int blocks, Elimination ordering) {
    firstBlock = Capacity.filled(firstBlock, fronts, -1);
    nextBlock = Capacity.atLeast(nextBlock, blocks);
    for (int b = blocks - 1; b >= 0; b--) {
      int f = groups.frontOfStep[ordering.stepOf(b)];
      nextBlock[b] = firstBlock[f];
      firstBlock[f] = b;
    }
  }

  /**
   * A block is on the boundary of each front between those of its elements and its own. Blocks come
   * here in the order of elimination, so no list needs sorting.
   */
  private void enterInDescendants(ElementSystem system, int block, int home) {
    lastBlock[home] = block;
    for (int at = incidence.start[block]; at < incidence.start[block + 1]; at++) {
      int e = incidence.element[at];
      sortedMembers[memberEnd[e]++] = incidence.member[at];
      for (int f = frontOfElement[e]; lastBlock[f] != block; f = groups.parent[f]) {
        lastBlock[f] = block;
        boundaryEnd[f] = list(system, block, boundaryEnd[f]);
      }
    }
  }

  private int list(ElementSystem system, int block, int at) {
    int u = system.blockStart[block];
    int end = system.blockStart[block + 1];
    do {
      unknowns[at++] = u++;
    } while (u < end);
    return at;
  }
}
