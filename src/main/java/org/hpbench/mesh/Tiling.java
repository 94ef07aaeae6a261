package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hpbench.mesh.Edge.Node;
import org.hpbench.mesh.Edge.Span;
import org.jspecify.annotations.Nullable;

/**
 * How quadrilaterals with hanging nodes fit together. An edge dissolves where the elements on both
 * hands have cut it at the same point; each side lies on its first ancestor that has not dissolved,
 * and that is an edge of the {@link Skeleton}.
 */
final class Tiling {
  /** What this mesh does with one edge. */
  static final class Use {
    final Edge edge;
    final @Nullable Use parent;

    /** For either hand, the node at which the elements there have cut the edge. */
    @Nullable Node forwardCut;

    @Nullable Node backwardCut;

    @Nullable Boolean dissolved;
    int number = -1;

    Use(Edge edge, @Nullable Use parent) {
      this.edge = edge;
      this.parent = parent;
    }

    /** Notes the cut that made this edge, and those that made its ancestors. */
    void noteCuts(int hand) {
      if (parent != null && (hand == 0 ? parent.forwardCut : parent.backwardCut) == null) {
        if (hand == 0) {
          parent.forwardCut = edge.cut;
        } else {
          parent.backwardCut = edge.cut;
        }
        parent.noteCuts(hand);
      }
    }

    boolean isDissolved() {
      if (dissolved == null) {
        dissolved =
            isExposed() && (edge.onBoundary || (forwardCut != null && forwardCut == backwardCut));
      }
      return dissolved;
    }

    boolean isExposed() {
      return parent == null || parent.isDissolved();
    }
  }

  final Tile[] tiles;
  final int[] vertices;
  final int vertexCount;

  /** By element and side, the same index of a side that it touches, or -1. */
  final int[] across;

  final Skeleton skeleton;

  /** By element and side; null where the side is on the boundary or is a neighbour's whole side. */
  final List<@Nullable List<Contact>> contacts;

  Tiling(Tile[] tiles) {
    this.tiles = tiles;
    int count = 4 * tiles.length;
    vertices = new int[count];
    across = new int[count];
    contacts = new ArrayList<>(Collections.nCopies(count, null));
    int nodes = 0;
    for (int at = 0; at < count; at++) {
      Tile tile = tiles[at / 4];
      Node start = tile.side(at % 4).start();
      start.number = start.number < 0 ? nodes++ : start.number;
      vertices[at] = start.number;
      use(tile.edge(at % 4)).noteCuts(tile.hand(at % 4));
    }
    vertexCount = nodes;
    skeleton = new Skeleton(tiles.length, 4, nodes);
    for (int at = 0; at < count; at++) {
      place(at);
    }
    for (int at = 0; at < count; at++) {
      Span side = tiles[at / 4].side(at % 4);
      side.start().number = -1;
      for (Edge edge = side.edge(); edge != null && edge.use != null; edge = edge.parent()) {
        edge.use = null;
      }
    }
    skeleton.trim();
    connect();
  }

  private static Use use(Edge edge) {
    if (edge.use == null) {
      Edge parent = edge.parent();
      edge.use = new Use(edge, parent == null ? null : use(parent));
    }
    return edge.use;
  }

  private void place(int at) {
    double start = tiles[at / 4].hand(at % 4);
    double end = 1 - start;
    Use use = use(tiles[at / 4].edge(at % 4));
    for (; !use.isExposed(); use = Objects.requireNonNull(use.parent)) {
      start = use.edge.inParent(start);
      end = use.edge.inParent(end);
    }
    if (use.number < 0) {
      use.number = skeleton.edgeCount++;
      skeleton.ends[2 * use.number] = use.edge.from.number;
      skeleton.ends[2 * use.number + 1] = use.edge.to.number;
    }
    skeleton.sideEdge[at] = use.number;
    skeleton.sideRange[2 * at] = start;
    skeleton.sideRange[2 * at + 1] = end;
    int vertex = vertices[at];
    if (vertex != skeleton.end(use.number, 0) && vertex != skeleton.end(use.number, 1)) {
      skeleton.vertexEdge[vertex] = use.number;
      skeleton.vertexPosition[vertex] = start;
    }
  }

  /** Goes along each edge, with the sides of both hands in order, and pairs those that overlap. */
  private void connect() {
    int[] starts = new int[2 * skeleton.edgeCount + 2];
    for (int at = 0; at < across.length; at++) {
      starts[handOfEdge(at) + 2]++;
    }
    for (int k = 2; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    int[] sides = new int[across.length];
    for (int at = 0; at < across.length; at++) {
      sides[starts[handOfEdge(at) + 1]++] = at;
    }
    Arrays.fill(across, -1);
    double[] range = skeleton.sideRange;
    for (int edge = 0; edge < skeleton.edgeCount; edge++) {
      int middle = starts[2 * edge + 1];
      int end = starts[2 * edge + 2];
      sortAlongEdge(sides, starts[2 * edge], middle, 0);
      sortAlongEdge(sides, middle, end, 1);
      boolean matched = middle - starts[2 * edge] == 1 && end - middle == 1;
      for (int i = starts[2 * edge], j = middle; i < middle && j < end; ) {
        int first = sides[i];
        int second = sides[j];
        double low = Math.max(range[2 * first], range[2 * second + 1]);
        double high = Math.min(range[2 * first + 1], range[2 * second]);
        across[first] = second;
        across[second] = first;
        if (!matched) {
          touch(first, second, low, high);
          touch(second, first, high, low);
        }
        // The last side of a hand stays for any of the other hand that rounding has left no length.
        boolean firstEnds = range[2 * first + 1] <= high && (i + 1 < middle || j + 1 == end);
        boolean secondEnds = range[2 * second] <= high && (j + 1 < end || i + 1 == middle);
        i += firstEnds ? 1 : 0;
        j += secondEnds || !firstEnds ? 1 : 0;
      }
    }
  }

  private int handOfEdge(int at) {
    return 2 * skeleton.sideEdge[at] + tiles[at / 4].hand(at % 4);
  }

  private void sortAlongEdge(int[] sides, int from, int to, int hand) {
    if (to - from > 1) {
      Integer[] sorted = new Integer[to - from];
      Arrays.setAll(sorted, k -> sides[from + k]);
      Arrays.sort(sorted, Comparator.comparingDouble(at -> skeleton.sideRange[2 * at + hand]));
      for (int k = from; k < to; k++) {
        sides[k] = sorted[k - from];
      }
    }
  }

  private void touch(int at, int other, double from, double to) {
    List<Contact> own = contacts.get(at);
    if (own == null) {
      own = new ArrayList<>(2);
      contacts.set(at, own);
    }
    if (from != to) {
      own.add(
          new Contact(
              other / 4,
              other % 4,
              onSide(at, from),
              onSide(at, to),
              onSide(other, from),
              onSide(other, to)));
    }
  }

  private double onSide(int at, double position) {
    double start = skeleton.sideRange[2 * at];
    return (position - start) / (skeleton.sideRange[2 * at + 1] - start);
  }
}
