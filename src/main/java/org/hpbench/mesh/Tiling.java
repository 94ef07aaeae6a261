package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
  private static final class Use {
    final Edge edge;
    final @Nullable Use parent;

    /** For either hand, the node at which the elements there have cut the edge. */
    final @Nullable Node[] cuts = new Node[2];

    @Nullable Boolean dissolved;
    int number = -1;

    Use(Edge edge, @Nullable Use parent) {
      this.edge = edge;
      this.parent = parent;
    }

    boolean isDissolved() {
      if (dissolved == null) {
        dissolved = isExposed() && (edge.onBoundary || (cuts[0] != null && cuts[0] == cuts[1]));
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
    skeleton = new Skeleton(tiles.length, 4, count);
    contacts = new ArrayList<>(Collections.nCopies(count, null));
    IdentityHashMap<Edge, Use> uses = new IdentityHashMap<>(count);
    IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>(tiles.length * 2);
    Use[] own = new Use[count];
    for (int at = 0; at < count; at++) {
      Span span = tiles[at / 4].sides.get(at % 4);
      vertices[at] = numbers.computeIfAbsent(span.start(), node -> numbers.size());
      own[at] = use(span.edge(), uses);
      int hand = span.backwards() ? 1 : 0;
      for (Use use = own[at];
          use.parent != null && use.parent.cuts[hand] == null;
          use = use.parent) {
        use.parent.cuts[hand] = use.edge.cut;
      }
    }
    vertexCount = numbers.size();
    for (int at = 0; at < count; at++) {
      place(at, own[at], numbers);
    }
    connect();
  }

  private static Use use(Edge edge, Map<Edge, Use> uses) {
    Use use = uses.get(edge);
    if (use == null) {
      Edge parent = edge.parent();
      use = new Use(edge, parent == null ? null : use(parent, uses));
      uses.put(edge, use);
    }
    return use;
  }

  private void place(int at, Use own, Map<Node, Integer> numbers) {
    boolean backwards = tiles[at / 4].sides.get(at % 4).backwards();
    double[] range = backwards ? new double[] {1, 0} : new double[] {0, 1};
    Use use = own;
    for (; !use.isExposed(); use = Objects.requireNonNull(use.parent)) {
      range[0] = use.edge.inParent(range[0]);
      range[1] = use.edge.inParent(range[1]);
    }
    if (use.number < 0) {
      use.number = skeleton.edgeCount++;
      skeleton.ends[2 * use.number] = Objects.requireNonNull(numbers.get(use.edge.from));
      skeleton.ends[2 * use.number + 1] = Objects.requireNonNull(numbers.get(use.edge.to));
    }
    skeleton.sideEdge[at] = use.number;
    System.arraycopy(range, 0, skeleton.sideRange, 2 * at, 2);
    int vertex = vertices[at];
    if (vertex != skeleton.end(use.number, 0) && vertex != skeleton.end(use.number, 1)) {
      skeleton.vertexEdge[vertex] = use.number;
      skeleton.vertexPosition[vertex] = range[0];
    }
  }

  /** Goes along each edge, with the sides of both hands in order, and pairs those that overlap. */
  private void connect() {
    List<List<Integer>> hands = new ArrayList<>();
    for (int k = 0; k < 2 * skeleton.edgeCount; k++) {
      hands.add(new ArrayList<>(1));
    }
    for (int at = 0; at < across.length; at++) {
      hands
          .get(2 * skeleton.sideEdge[at] + (tiles[at / 4].sides.get(at % 4).backwards() ? 1 : 0))
          .add(at);
    }
    Arrays.fill(across, -1);
    double[] range = skeleton.sideRange;
    for (int edge = 0; edge < skeleton.edgeCount; edge++) {
      List<Integer> forwards = hands.get(2 * edge);
      List<Integer> backwards = hands.get(2 * edge + 1);
      forwards.sort(Comparator.comparingDouble(at -> range[2 * at]));
      backwards.sort(Comparator.comparingDouble(at -> range[2 * at + 1]));
      boolean matched = forwards.size() == 1 && backwards.size() == 1;
      for (int i = 0, j = 0; i < forwards.size() && j < backwards.size(); ) {
        int first = forwards.get(i);
        int second = backwards.get(j);
        double low = Math.max(range[2 * first], range[2 * second + 1]);
        double high = Math.min(range[2 * first + 1], range[2 * second]);
        across[first] = second;
        across[second] = first;
        if (!matched) {
          touch(first, second, low, high);
          touch(second, first, high, low);
        }
        // The last side of a hand stays for any of the other hand that rounding has left no length.
        boolean firstEnds =
            range[2 * first + 1] <= high && (i + 1 < forwards.size() || j + 1 == backwards.size());
        boolean secondEnds =
            range[2 * second] <= high && (j + 1 < backwards.size() || i + 1 == forwards.size());
        i += firstEnds ? 1 : 0;
        j += secondEnds || !firstEnds ? 1 : 0;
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
