package org.hpbench.reference;

import java.util.HashMap;
import java.util.Map;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;

/**
 * Chooses the nodes of a snapshot that get a {@link Summary}, and makes those from the leaves up.
 * Without them, each step of a run would descend through all levels at a singular point.
 */
final class Summaries {
  /** A node is summarised once it consists of more leaves and summaries than this. */
  private static final int FEWEST_PIECES = 6;

  /** Bounds the memory: a scalar summary takes up to 23 kB. */
  private static final int MOST_SUMMARIES = 2000;

  private record Branch(Modes projection, int pieces) {}

  private final Snapshot snapshot;
  private final Overlay overlay;
  private final ReferenceCell reference;
  private final int mostPieces;
  private final Map<Integer, Summary> byNode = new HashMap<>();

  private Summaries(Snapshot snapshot, Overlay overlay, ReferenceCell reference) {
    this.snapshot = snapshot;
    this.overlay = overlay;
    this.reference = reference;
    mostPieces = Math.max(FEWEST_PIECES, snapshot.forest().elementCount() / MOST_SUMMARIES);
  }

  /** By node. They depend on the snapshot and the problem alone. */
  static Map<Integer, Summary> of(Snapshot snapshot, Overlay overlay, Mesh initial) {
    Summaries summaries = new Summaries(snapshot, overlay, initial.reference());
    Forest forest = snapshot.forest();
    for (int e = 0; e < initial.size(); e++) {
      int root = forest.root(e);
      if (forest.endElement(root) - forest.firstElement(root) > summaries.mostPieces) {
        summaries.visit(root, initial.cell(e));
      }
    }
    return Map.copyOf(summaries.byNode);
  }

  private Branch visit(int node, Cell cell) {
    Forest forest = snapshot.forest();
    int axis = forest.axis(node);
    if (axis == Forest.LEAF) {
      Modes own = snapshot.modes(forest.firstElement(node), overlay.energy());
      return new Branch(own.withDegree(reference, reference.maxDegree()), 1);
    }
    Halving halving = overlay.halving();
    Branch first = visit(forest.child(node, 0), halving.half(cell, axis, 0));
    Branch second = visit(forest.child(node, 1), halving.half(cell, axis, 1));
    Modes projection = halving.project(first.projection, second.projection, axis);
    if (first.pieces + second.pieces <= mostPieces) {
      return new Branch(projection, first.pieces + second.pieces);
    }
    View view = View.of(snapshot, node, byNode, overlay.energy());
    byNode.put(node, new Summary(projection, overlay.deviation(cell, view, projection)));
    return new Branch(projection, 1);
  }
}
