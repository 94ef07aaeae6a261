package org.hpbench.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mesh with a degree for each element. Intervals and triangles conform; quadrilaterals
 * may have hanging nodes, and an {@link Order} in the place of a degree.
 *
 * <p>Elements are numbered by position: by their ancestor in the initial mesh, and then depth
 * first. The numbers therefore do not depend on the order in which the mesh was refined.
 */
public final class Mesh {
  private final ReferenceCell reference;
  private final int sides;
  private final Cell[] cells;
  private final int[] degrees;
  private final int[] vertices;
  private final int[] origins;
  private final int vertexCount;

  /** For side s of element e, at {@code e * sides + s}: that index for the other side, or -1. */
  private final int[] across;

  private final @Nullable Tiling tiling;
  private @Nullable Skeleton skeleton;
  private int @Nullable [] edgeDegrees;

  /** Takes over the arrays, and renumbers the vertices without gaps. */
  Mesh(Cell[] cells, int[] degrees, int[] vertices, int vertexBound, int[] origins) {
    this.reference = cells[0].reference();
    this.sides = reference.sides();
    this.cells = cells;
    this.degrees = degrees;
    this.vertices = vertices;
    this.origins = origins;
    int[] numbers = new int[vertexBound];
    int count = 0;
    for (int k = 0; k < vertices.length; k++) {
      if (numbers[vertices[k]] == 0) {
        numbers[vertices[k]] = ++count;
      }
      vertices[k] = numbers[vertices[k]] - 1;
    }
    vertexCount = count;
    across = matchSides(reference, vertices, count, at -> cells[at / sides].boundary(at % sides));
    tiling = null;
  }

  Mesh(Tiling tiling, int[] orders, int[] origins) {
    this.tiling = tiling;
    this.cells = Arrays.stream(tiling.tiles).map(tile -> tile.cell).toArray(Cell[]::new);
    this.reference = cells[0].reference();
    this.sides = reference.sides();
    this.degrees = orders;
    this.vertices = tiling.vertices;
    this.vertexCount = tiling.vertexCount;
    this.across = tiling.across;
    this.skeleton = tiling.skeleton;
    this.origins = origins;
  }

  private Mesh(Mesh same, int[] degrees) {
    this.reference = same.reference;
    this.sides = same.sides;
    this.cells = same.cells;
    this.degrees = degrees;
    this.vertices = same.vertices;
    this.vertexCount = same.vertexCount;
    this.across = same.across;
    this.tiling = same.tiling;
    this.skeleton = same.skeleton;
    this.origins = new int[degrees.length];
    Arrays.setAll(origins, e -> e);
  }

  /**
   * Pairs the sides that have the same vertices, through a list of open sides per vertex. The lips
   * of a cut that is one side long have the same vertices too, and differ only in their parts.
   */
  static int[] matchSides(
      ReferenceCell reference, int[] vertices, int vertexCount, IntUnaryOperator parts) {
    int sides = reference.sides();
    int[] across = new int[vertices.length];
    int[] next = new int[vertices.length];
    int[] higher = new int[vertices.length];
    int[] open = new int[vertexCount];
    Arrays.fill(open, -1);
    for (int base = 0; base < vertices.length; base += sides) {
      for (int s = 0; s < sides; s++) {
        int a = vertices[base + reference.sideVertex(s, 0)];
        int b = vertices[base + reference.sideVertex(s, 1)];
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        int other = open[low];
        while (other >= 0
            && (higher[other] != high || parts.applyAsInt(other) != parts.applyAsInt(base + s))) {
          other = next[other];
        }
        across[base + s] = other;
        if (other >= 0) {
          across[other] = base + s;
        } else {
          higher[base + s] = high;
          next[base + s] = open[low];
          open[low] = base + s;
        }
      }
    }
    return across;
  }

  public ReferenceCell reference() {
    return reference;
  }

  public int size() {
    return cells.length;
  }

  public Cell cell(int element) {
    return cells[element];
  }

  /** The degree; of two, the higher. */
  public int degree(int element) {
    return Order.degree(degrees[element]);
  }

  public int order(int element) {
    return degrees[element];
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int vertex(int element, int corner) {
    return vertices[element * sides + corner];
  }

  /** The element on the other side, or one of them, or -1 on the boundary. */
  public int neighbour(int element, int side) {
    int other = across[element * sides + side];
    return other < 0 ? -1 : other / sides;
  }

  /** The neighbour's number for the shared side, which it runs through in the other direction. */
  public int neighbourSide(int element, int side) {
    return across[element * sides + side] % sides;
  }

  /** Whether a side is on the boundary or is the whole side of one neighbour. */
  public boolean isMatched(int element, int side) {
    return tiling == null || tiling.contacts.get(element * sides + side) == null;
  }

  /** All the neighbours across a side. */
  public List<Contact> contacts(int element, int side) {
    List<Contact> several = tiling == null ? null : tiling.contacts.get(element * sides + side);
    if (several != null) {
      return several;
    }
    int neighbour = neighbour(element, side);
    return neighbour < 0
        ? List.of()
        : List.of(new Contact(neighbour, neighbourSide(element, side), 0, 1, 1, 0));
  }

  Tile tile(int element) {
    return Objects.requireNonNull(tiling).tiles[element];
  }

  public boolean mayHang() {
    return tiling != null;
  }

  public Skeleton skeleton() {
    if (skeleton == null) {
      skeleton = Skeleton.ofConforming(this);
    }
    return skeleton;
  }

  /** The minimum rule: the lowest degree along an edge of the skeleton, of all sides on it. */
  public int edgeDegree(int edge) {
    if (edgeDegrees == null) {
      edgeDegrees = new int[skeleton().edgeCount()];
      Arrays.fill(edgeDegrees, Integer.MAX_VALUE);
      for (int at = 0; at < across.length; at++) {
        int own = skeleton().sideEdge[at];
        edgeDegrees[own] =
            Math.min(edgeDegrees[own], reference.degreeAlong(at % sides, degrees[at / sides]));
      }
    }
    return edgeDegrees[edge];
  }

  /** The degree that the minimum rule leaves to a side. */
  public int sideDegree(int element, int side) {
    if (tiling != null) {
      return edgeDegree(tiling.skeleton.edge(element, side));
    }
    int other = neighbour(element, side);
    return other < 0 ? degrees[element] : Math.min(degrees[element], degrees[other]);
  }

  /**
   * The element of the mesh before {@link #apply} that this one is or lies in; for a merged one,
   * the first of its children. It is -1 in an initial mesh.
   */
  public int origin(int element) {
    return origins[element];
  }

  /** The dimension of the space of continuous scalar functions, boundary values included. */
  public long dofs() {
    if (tiling != null) {
      return constrainedDofs(tiling.skeleton);
    }
    long count = vertexCount;
    int edges = reference.edges();
    for (int e = 0; e < size(); e++) {
      count += reference.size(degrees[e]) - sides - edges * (degrees[e] - 1);
      for (int s = 0; s < edges; s++) {
        if (across[e * sides + s] < e * sides) {
          count += sideDegree(e, s) - 1;
        }
      }
    }
    return count;
  }

  private long constrainedDofs(Skeleton lines) {
    long count = regularVertices();
    for (int edge = 0; edge < lines.edgeCount(); edge++) {
      count += edgeDegree(edge) - 1;
    }
    for (int order : degrees) {
      count += reference.shapes().interior(order).length;
    }
    return count;
  }

  int regularVertices() {
    int count = vertexCount;
    for (int vertex = 0; tiling != null && vertex < vertexCount; vertex++) {
      count -= tiling.skeleton.support(vertex) < 0 ? 0 : 1;
    }
    return count;
  }

  public int maxDegree() {
    int highest = 0;
    for (int order : degrees) {
      highest = Math.max(highest, Order.degree(order));
    }
    return highest;
  }

  public int maxLevel() {
    int deepest = 0;
    for (Cell cell : cells) {
      deepest = Math.max(deepest, cell.level());
    }
    return deepest;
  }

  /** This mesh with other degrees, as the initial mesh of a run. */
  public Mesh startingWith(IntUnaryOperator degreeOfElement) {
    int[] all = new int[size()];
    Arrays.setAll(all, degreeOfElement);
    Mesh mesh = withDegrees(all);
    Arrays.fill(mesh.origins, -1);
    return mesh;
  }

  Mesh withDegrees(int[] newDegrees) {
    return new Mesh(this, newDegrees);
  }

  /**
   * The groups of elements that can be merged while the mesh stays conforming. A group lists the
   * children of one parent, or those of two triangles that were bisected together, in order.
   */
  public List<int[]> mergeableGroups() {
    return Merging.groups(this);
  }

  /** The mesh that a plan makes of this one, with the further splits that conformity needs. */
  public Mesh apply(Plan plan) {
    Mesh replacement = plan.replacement();
    if (replacement != null) {
      return replacement;
    }
    return tiling != null ? QuadRefinement.apply(this, tiling, plan) : Refinement.apply(this, plan);
  }
}
