package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hpbench.basis.Children;
import org.jspecify.annotations.Nullable;

/**
 * A mesh's elements with all their ancestors, and with any descendants that are tried out. Any
 * conforming cut through these trees is a mesh, however many splits and merges away it is.
 *
 * <p>The elements and ancestors are the first nodes, children before their parent. Descendants
 * follow, each after its parent.
 */
public final class RefinementTree {
  /** No node. */
  public static final int NONE = -1;

  private static final class Node {
    final int number;
    final Cell cell;
    final int[] vertices;
    final int element;
    final @Nullable Tile tile;
    int parent = NONE;
    int[] children = NO_CHILDREN;

    Node(int number, Cell cell, int[] vertices, int element, @Nullable Tile tile) {
      this.number = number;
      this.cell = cell;
      this.vertices = vertices;
      this.element = element;
      this.tile = tile;
    }
  }

  /**
   * Halving towards a corner in alternate directions hangs each new node on an edge whose end hangs
   * too, so that every element depends on all levels above it. At every so many levels, both halves
   * are therefore cut across, which makes a regular node.
   */
  public static final int QUARTERING = 48;

  private static final int[] NO_CHILDREN = {};

  private final Mesh mesh;
  private final int sides;
  private final int quartering;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> roots = new ArrayList<>();
  private final int[] nodeOfElement;
  private final int existing;
  private int vertexCount;
  private @Nullable Bisections bisections;

  public RefinementTree(Mesh mesh) {
    this(mesh, QUARTERING);
  }

  /** With another number of levels in the place of {@link #QUARTERING}. */
  public RefinementTree(Mesh mesh, int quartering) {
    this.mesh = mesh;
    this.quartering = quartering;
    sides = mesh.reference().sides();
    vertexCount = mesh.vertexCount();
    nodeOfElement = new int[mesh.size()];
    for (int e = 0; e < mesh.size(); e++) {
      int[] vertices = new int[sides];
      for (int corner = 0; corner < sides; corner++) {
        vertices[corner] = mesh.vertex(e, corner);
      }
      nodeOfElement[e] = size();
      roots.add(add(mesh.cell(e), vertices, e, mesh.mayHang() ? mesh.tile(e) : null));
      while (endsWithFamily()) {
        replaceFamilyByParent();
      }
    }
    existing = size();
  }

  private Node add(Cell cell, int[] vertices, int element, @Nullable Tile tile) {
    Node node = new Node(size(), cell, vertices, element, tile);
    nodes.add(node);
    return node;
  }

  private boolean endsWithFamily() {
    Cell last = roots.get(roots.size() - 1).cell;
    int first = roots.size() - last.siblings().count();
    return last.parent() != null && first >= 0 && roots.get(first).cell.parent() == last.parent();
  }

  private void replaceFamilyByParent() {
    Children cut = roots.get(roots.size() - 1).cell.siblings();
    List<Node> family = roots.subList(roots.size() - cut.count(), roots.size());
    Node first = family.get(0);
    Node parent =
        add(
            Objects.requireNonNull(first.cell.parent()),
            new int[sides],
            first.element,
            first.tile == null ? null : first.tile.parent);
    parent.children = new int[cut.count()];
    for (int child = 0; child < cut.count(); child++) {
      Node node = family.get(child);
      node.parent = parent.number;
      parent.children[child] = node.number;
      for (int corner = 0; corner < sides; corner++) {
        int own = cut.sharedVertex(child, corner);
        if (own >= 0) {
          parent.vertices[corner] = node.vertices[own];
        }
      }
    }
    family.clear();
    roots.add(parent);
  }

  public Mesh mesh() {
    return mesh;
  }

  public int size() {
    return nodes.size();
  }

  /** The number of the mesh's elements and their ancestors. */
  public int existing() {
    return existing;
  }

  public int nodeOf(int element) {
    return nodeOfElement[element];
  }

  /** The element that the node is or lies in; for an ancestor, the first that lies in it. */
  public int element(int node) {
    return nodes.get(node).element;
  }

  public boolean isElement(int node) {
    return nodeOf(element(node)) == node;
  }

  public Cell cell(int node) {
    return nodes.get(node).cell;
  }

  public int parent(int node) {
    return nodes.get(node).parent;
  }

  /** The ancestor so many splits up, or {@link #NONE}. */
  public int above(int node, int levels) {
    int ancestor = node;
    for (int k = 0; k < levels && ancestor != NONE; k++) {
      ancestor = parent(ancestor);
    }
    return ancestor;
  }

  /** In the order of their split. The array must not be changed. */
  public int[] children(int node) {
    return nodes.get(node).children;
  }

  /** A number as in the mesh. A quadrilateral's descendants have none. */
  public int vertex(int node, int corner) {
    return nodes.get(node).vertices[corner];
  }

  /**
   * A number below {@link #splitBound} for the split of a node, or {@link #NONE}. Two triangles
   * that conformity bisects together have the same, and so do two halves that are cut across
   * together.
   */
  public int splitOf(int node) {
    int[] children = children(node);
    if (children.length == 0 || sides == 3) {
      return children.length == 0 ? NONE : vertex(children[0], 0);
    }
    Children cut = cell(children[0]).siblings();
    int partner = partner(node, cut);
    boolean together =
        partner != NONE
            && children(partner).length > 0
            && cell(children(partner)[0]).siblings() == cut;
    return together ? Math.min(node, partner) : node;
  }

  /** The other half of a quadrilateral, if it is to be cut across together with this one. */
  private int partner(int node, Children cut) {
    Cell cell = cell(node);
    if (sides != 4
        || cell.level() % quartering != 0
        || cell.siblings().count() + cut.count() != 4
        || cell.siblings() == cut) {
      return NONE;
    }
    int[] halves = children(parent(node));
    return halves[0] + halves[1] - node;
  }

  /** The split that made a node, or {@link #NONE}. */
  public int splitAbove(int node) {
    return parent(node) == NONE ? NONE : sides == 3 ? vertex(node, 0) : splitOf(parent(node));
  }

  public int splitBound() {
    return sides == 3 ? vertexCount : size();
  }

  /** Splits a node unless it is split or too small, and with it all that share its split. */
  public void split(int node, Children cut) {
    if (children(node).length > 0 || !cell(node).canSplit(cut)) {
      return;
    }
    Node parent = nodes.get(node);
    if (parent.tile != null) {
      adopt(
          parent,
          parent.tile.split(cut).stream()
              .map(tile -> add(tile.cell, new int[0], parent.element, tile))
              .toArray(Node[]::new));
      if (partner(node, cut) != NONE) {
        split(partner(node, cut), cut);
      }
    } else if (sides == 2) {
      halve(node, newVertex());
    } else {
      if (bisections == null) {
        bisections = new Bisections(this);
      }
      bisections.bisect(node);
    }
  }

  int newVertex() {
    return vertexCount++;
  }

  /** Gives an interval or a triangle its two children. */
  void halve(int node, int middle) {
    Node parent = nodes.get(node);
    int[] v = parent.vertices;
    int[] first = sides == 2 ? new int[] {v[0], middle} : new int[] {middle, v[0], v[1]};
    int[] second = sides == 2 ? new int[] {middle, v[1]} : new int[] {middle, v[2], v[0]};
    adopt(
        parent,
        add(parent.cell.child(0), first, parent.element, null),
        add(parent.cell.child(1), second, parent.element, null));
  }

  private static void adopt(Node parent, Node... children) {
    parent.children = new int[children.length];
    for (int child = 0; child < children.length; child++) {
      children[child].parent = parent.number;
      parent.children[child] = children[child].number;
    }
  }

  /** The highest nodes that pass a test, in the order of a mesh's elements. */
  public int[] cut(IntPredicate test) {
    IntStream.Builder chosen = IntStream.builder();
    roots.forEach(root -> collect(root.number, test, chosen));
    return chosen.build().toArray();
  }

  private void collect(int node, IntPredicate test, IntStream.Builder chosen) {
    if (test.test(node)) {
      chosen.add(node);
      return;
    }
    for (int child : children(node)) {
      collect(child, test, chosen);
    }
  }

  /** The mesh of a cut that covers the domain, and conforms unless nodes may hang. */
  public Mesh meshOf(int[] cut, int[] orders) {
    int[] origins = Arrays.stream(cut).map(this::element).toArray();
    if (mesh.mayHang()) {
      Tile[] tiles = Arrays.stream(cut).mapToObj(node -> nodes.get(node).tile).toArray(Tile[]::new);
      return new Mesh(new Tiling(tiles), orders, origins);
    }
    int[] vertices = new int[cut.length * sides];
    Arrays.setAll(vertices, k -> vertex(cut[k / sides], k % sides));
    Cell[] cells = Arrays.stream(cut).mapToObj(this::cell).toArray(Cell[]::new);
    return new Mesh(cells, orders, vertices, vertexCount, origins);
  }
}
