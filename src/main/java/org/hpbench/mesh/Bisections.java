package org.hpbench.mesh;

import static org.hpbench.mesh.RefinementTree.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the leaves of a tree of triangles conforming while single ones are bisected, in time
 * proportional to the triangles made: a leaf with a midpoint on any side is bisected too.
 */
final class Bisections {
  private static final class Line {
    final int start;

    /** The leaves that have this whole line as a side. */
    int one = NONE;

    int other = NONE;
    int middle = NONE;
    @Nullable Line atStart;
    @Nullable Line atEnd;

    Line(int start) {
      this.start = start;
    }

    void replace(int leaf, int by) {
      if (one == leaf) {
        one = by;
      } else {
        other = by;
      }
    }
  }

  private static final Line[] NO_LINES = {};

  private final RefinementTree tree;

  /** By node, the sides of a leaf. */
  private final List<Line[]> sides = new ArrayList<>();

  private final Deque<Integer> pending = new ArrayDeque<>();

  Bisections(RefinementTree tree) {
    this.tree = tree;
    Mesh mesh = tree.mesh();
    for (int node = 0; node < tree.size(); node++) {
      int e = tree.element(node);
      Line[] own = tree.isElement(node) ? new Line[3] : NO_LINES;
      for (int side = 0; side < own.length; side++) {
        int neighbour = mesh.neighbour(e, side);
        own[side] =
            neighbour >= 0 && neighbour < e
                ? sides.get(tree.nodeOf(neighbour))[mesh.neighbourSide(e, side)]
                : new Line(mesh.vertex(e, (side + 1) % 3));
        own[side].replace(NONE, node);
      }
      sides.add(own);
    }
  }

  void bisect(int leaf) {
    pending.add(leaf);
    while (!pending.isEmpty()) {
      int node = pending.remove();
      if (node != NONE && tree.children(node).length == 0) {
        halve(node);
      }
    }
  }

  private void halve(int node) {
    Line[] own = sides.get(node);
    Line base = own[0];
    Line atStart = base.atStart;
    Line atEnd = base.atEnd;
    if (atStart == null || atEnd == null) {
      base.middle = tree.newVertex();
      base.atStart = atStart = new Line(base.start);
      base.atEnd = atEnd = new Line(base.middle);
      pending.add(base.one == node ? base.other : base.one);
    }
    tree.halve(node, base.middle);
    boolean forwards = base.start == tree.vertex(node, 1);
    Line between = new Line(base.middle);
    addChild(node, own[2], forwards ? atStart : atEnd, between);
    addChild(node, own[1], between, forwards ? atEnd : atStart);
  }

  /** The first side is a whole side of the parent. */
  private void addChild(int parent, Line... own) {
    int child = sides.size();
    sides.add(own);
    for (int side = 0; side < 3; side++) {
      own[side].replace(side == 0 ? parent : NONE, child);
      if (own[side].middle != NONE) {
        pending.add(child);
      }
    }
  }
}
