package org.hpbench.mesh.gmsh;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How cells are joined. Side {@code cell * corners + k} runs from corner k to the next, with the
 * cell on its left; in 1D it is corner k alone. A triangle among quadrilaterals leaves its fourth
 * number unused.
 */
final class Sides {
  private final Cells cells;
  private final KeyIndex index;
  private final int[] outer;

  /** A forest with a tree for each set of cells that are joined through sides. */
  private final int[] parents;

  Sides(Cells cells) {
    this.cells = cells;
    long[] keys = new long[cells.size() * cells.corners];
    Arrays.setAll(keys, side -> exists(side) ? key(side, false) : -1);
    index = new KeyIndex(keys, keys.length);
    parents = IntStream.range(0, cells.size()).toArray();
    IntStream.Builder unmatched = IntStream.builder();
    for (int side = 0; side < keys.length; side++) {
      if (!exists(side)) {
        continue;
      }
      int same = index.first(keys[side]);
      int opposite = index.first(key(side, true));
      if (same != side) {
        throw cells.fault(cell(side), clash(side, same, opposite));
      }
      if (opposite < 0) {
        unmatched.add(side);
      } else {
        int root = component(cell(opposite));
        parents[component(cell(side))] = root;
      }
    }
    outer = unmatched.build().toArray();
  }

  private boolean exists(int side) {
    return side % cells.corners < cells.corners(cell(side));
  }

  private String clash(int side, int same, int opposite) {
    String where =
        cells.corners == 2
            ? cells.nodes.describe(from(side))
            : "the side from %s to node %s"
                .formatted(cells.nodes.describe(from(side)), cells.nodes.tag(to(side)));
    return opposite < 0
        ? "overlaps element %s, or is folded over it, along %s; %s"
            .formatted(cells.tag(cell(same)), where, Overlaps.REMEDY)
        : "shares %s with elements %s and %s, so that three cells meet there and two overlap; %s"
            .formatted(where, cells.tag(cell(same)), cells.tag(cell(opposite)), Overlaps.REMEDY);
  }

  private long key(int side, boolean reversed) {
    if (cells.corners == 2) {
      return 2L * from(side) + (side + (reversed ? 1 : 0)) % 2;
    }
    return reversed ? (long) to(side) << 32 | from(side) : (long) from(side) << 32 | to(side);
  }

  /** The sides on the boundary, in rising order. The array must not be changed. */
  int[] outer() {
    return outer;
  }

  /** The side on the boundary between two nodes in either order, or -1. In 1D they are one node. */
  int outerBetween(int a, int b) {
    boolean flat = cells.corners == 2;
    int forwards = index.first(flat ? 2L * a : (long) a << 32 | b);
    int backwards = index.first(flat ? 2L * a + 1 : (long) b << 32 | a);
    return forwards >= 0 && backwards >= 0 ? -1 : Math.max(forwards, backwards);
  }

  /** Whether two cells share the side between two nodes. */
  boolean isInner(int a, int b) {
    return outerBetween(a, b) < 0
        && index.first(cells.corners == 2 ? 2L * a : (long) a << 32 | b) >= 0;
  }

  int cell(int side) {
    return side / cells.corners;
  }

  int from(int side) {
    return cells.vertex(cell(side), side % cells.corners);
  }

  int to(int side) {
    return cells.corners == 2 ? from(side) : cells.vertex(cell(side), side % cells.corners + 1);
  }

  /** A number that two cells share if a path through sides joins them. */
  int component(int cell) {
    int at = cell;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
