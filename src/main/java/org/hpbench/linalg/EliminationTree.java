package org.hpbench.linalg;

import java.util.Arrays;

/**
 * The steps that follow from a given order of the blocks, in time almost linear in the elements:
 * Liu's elimination tree, and the column counts of Gilbert, Ng and Peyton. Only an element's
 * earliest block matters to either, since it passes the others on to its ancestors.
 */
final class EliminationTree extends Elimination {
  private final ElementSystem system;
  private final WorkMeter meter;

  // By block.
  private final int[] parent;
  private final int[] ancestor;
  private final int[] step;

  // Linked lists of the elements whose earliest block this is.
  private final int[] firstElement;
  private final int[] nextElement;

  EliminationTree(ElementSystem system, Incidence incidence, int[] order, WorkMeter meter) {
    this.system = system;
    this.meter = meter;
    elements = system.elements();
    parent = none(system.blocks);
    ancestor = none(system.blocks);
    firstElement = none(system.blocks);
    step = new int[system.blocks];
    nextElement = new int[elements];
    int[] earliest = none(elements);
    for (int b : order) {
      adopt(b, incidence, earliest);
    }
    int[] postorder = postorder(order);
    int[] rest = countBoundaries(postorder);
    group(postorder, rest, earliest);
  }

  @Override
  int stepOf(int block) {
    return step[block];
  }

  private void adopt(int b, Incidence incidence, int[] earliest) {
    for (int at = incidence.start[b]; at < incidence.start[b + 1]; at++) {
      int e = incidence.element[at];
      if (earliest[e] == NONE) {
        earliest[e] = b;
        nextElement[e] = firstElement[b];
        firstElement[b] = e;
      } else {
        int root = root(earliest[e]);
        if (root != b) {
          parent[root] = b;
          ancestor[root] = b;
        }
      }
    }
    meter.add(WorkMeter.VISIT);
  }

  private int root(int block) {
    int b = block;
    while (ancestor[b] != NONE) {
      int above = ancestor[b];
      if (ancestor[above] == NONE) {
        return above;
      }
      ancestor[b] = ancestor[above];
      b = ancestor[above];
    }
    return b;
  }

  private int[] postorder(int[] order) {
    // Holds the size of a subtree until its root has a place, and then the last free place in it.
    int[] room = new int[order.length];
    for (int b : order) {
      room[b]++;
      if (parent[b] != NONE) {
        room[parent[b]] += room[b];
      }
    }
    int[] postorder = new int[order.length];
    int free = order.length - 1;
    for (int k = order.length - 1; k >= 0; k--) {
      int b = order[k];
      int place = parent[b] == NONE ? free : room[parent[b]];
      if (parent[b] == NONE) {
        free -= room[b];
      } else {
        room[parent[b]] -= room[b];
      }
      postorder[place] = b;
      room[b] = place - 1;
    }
    return postorder;
  }

  /**
   * A block is on the boundary of all those on the paths up to it from its elements. It is counted
   * where a path starts and taken off where one ends or joins another, and subtrees are summed.
   */
  private int[] countBoundaries(int[] postorder) {
    int[] rest = new int[postorder.length];
    int[] latestStart = none(postorder.length);
    Arrays.fill(ancestor, NONE);
    for (int b : postorder) {
      for (int e = firstElement[b]; e != NONE; e = nextElement[e]) {
        for (int m = system.memberStart[e]; m < system.memberStart[e + 1]; m++) {
          int other = system.memberBlock[m];
          int end = latestStart[other] == NONE ? other : root(latestStart[other]);
          rest[b] += system.blockSize(other);
          rest[end] -= system.blockSize(other);
          latestStart[other] = b;
        }
      }
      ancestor[b] = parent[b];
      if (parent[b] != NONE) {
        rest[parent[b]] += rest[b];
      }
      meter.add(WorkMeter.VISIT);
    }
    return rest;
  }

  /** A block shares the step of its last child if that has no other column than the block's. */
  private void group(int[] postorder, int[] rest, int[] earliest) {
    int child = NONE;
    for (int b : postorder) {
      if (child == NONE || parent[child] != b || rest[child] != rest[b] + system.blockSize(b)) {
        steps++;
      }
      step[b] = steps - 1;
      child = b;
    }
    pivots = new int[steps];
    cliqueSize = new int[elements + steps];
    absorbedBy = new int[elements + steps];
    for (int e = 0; e < elements; e++) {
      absorbedBy[e] = earliest[e] == NONE ? NONE : step[earliest[e]];
    }
    for (int b : postorder) {
      pivots[step[b]] += system.blockSize(b);
      cliqueSize[elements + step[b]] = rest[b];
      absorbedBy[elements + step[b]] = parent[b] == NONE ? NONE : step[parent[b]];
    }
  }

  private static int[] none(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }
}
