package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.basis.Children;
import org.hpbench.mesh.Edge.Node;
import org.hpbench.mesh.Edge.Span;
import org.jspecify.annotations.Nullable;

/** A quadrilateral with its four edges. */
final class Tile {
  final Cell cell;

  final @Nullable Tile parent;

  // Fields, not a list of spans, which would take five times the memory.
  private final Edge bottomEdge;
  private final Edge rightEdge;
  private final Edge topEdge;
  private final Edge leftEdge;
  private final int backwardSides;

  Tile(Cell cell, List<Span> sides, @Nullable Tile parent) {
    this.cell = cell;
    this.parent = parent;
    bottomEdge = sides.get(0).edge();
    rightEdge = sides.get(1).edge();
    topEdge = sides.get(2).edge();
    leftEdge = sides.get(3).edge();
    int mask = 0;
    for (int side = 0; side < 4; side++) {
      mask |= sides.get(side).backwards() ? 1 << side : 0;
    }
    backwardSides = mask;
  }

  Edge edge(int side) {
    return side == 0 ? bottomEdge : side == 1 ? rightEdge : side == 2 ? topEdge : leftEdge;
  }

  /** 1 if a side runs against its edge, and else 0. */
  int hand(int side) {
    return backwardSides >> side & 1;
  }

  Span side(int side) {
    return new Span(edge(side), hand(side) == 1);
  }

  List<Tile> split(Children cut) {
    // All these spans run in the direction of ξ or of η.
    List<Span> bottom = side(0).splitAt(cut.vertex(0, 2, 0));
    List<Span> right = side(1).splitAt(cut.vertex(0, 2, 1));
    List<Span> top = side(2).reversed().splitAt(cut.vertex(0, 2, 0));
    List<Span> left = side(3).reversed().splitAt(cut.vertex(0, 2, 1));
    Node centre = cut.count() == 4 ? new Node(null, 0) : null;
    List<List<Span>> rows = lines(bottom, top, left, right, centre);
    List<List<Span>> columns = lines(left, right, bottom, top, centre);
    List<Tile> children = new ArrayList<>();
    for (int j = 0; j < left.size(); j++) {
      for (int i = 0; i < bottom.size(); i++) {
        List<Span> around =
            List.of(
                rows.get(j).get(i),
                columns.get(i + 1).get(j),
                rows.get(j + 1).get(i).reversed(),
                columns.get(i).get(j).reversed());
        children.add(new Tile(cell.child(cut, children.size()), around, this));
      }
    }
    return children;
  }

  /** Two opposite sides, with a new line between them if the other two sides are cut. */
  private static List<List<Span>> lines(
      List<Span> first, List<Span> last, List<Span> start, List<Span> end, @Nullable Node centre) {
    if (start.size() == 1) {
      return List.of(first, last);
    }
    Node from = start.get(1).start();
    Node to = end.get(1).start();
    List<Span> middle =
        centre == null
            ? List.of(Span.between(from, to))
            : List.of(Span.between(from, centre), Span.between(centre, to));
    return List.of(first, middle, last);
  }
}
