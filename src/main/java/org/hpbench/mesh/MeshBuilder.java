package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.hpbench.basis.ReferenceCell;

/** Collects the vertices and cells of an initial mesh. Two vertices may lie at one point. */
public final class MeshBuilder {
  private final ReferenceCell reference;
  private final List<double[]> points = new ArrayList<>();
  private final List<int[]> cells = new ArrayList<>();
  private final List<Integer> regions = new ArrayList<>();

  public MeshBuilder(ReferenceCell reference) {
    this.reference = reference;
  }

  /** Returns the new vertex's number. */
  public int addVertex(double x, double y) {
    points.add(new double[] {x, y});
    return points.size() - 1;
  }

  public double x(int vertex) {
    return points.get(vertex)[0];
  }

  public double y(int vertex) {
    return points.get(vertex)[1];
  }

  /** Adds a cell in either orientation. A triangle is first bisected opposite its first vertex. */
  public void addCell(int region, int... vertices) {
    int[] ordered = vertices.clone();
    int last = ordered.length - 1;
    double dx = x(ordered[1]) - x(ordered[0]);
    double dy = y(ordered[1]) - y(ordered[0]);
    double orientation =
        last == 1
            ? dx
            : dx * (y(ordered[last]) - y(ordered[0])) - dy * (x(ordered[last]) - x(ordered[0]));
    if (!(Math.abs(orientation) > 0)) {
      throw new IllegalArgumentException("cell " + cells.size() + " is degenerate");
    }
    if (orientation < 0) {
      int other = last == 1 ? 0 : 1;
      ordered[last] = vertices[other];
      ordered[other] = vertices[last];
    }
    cells.add(ordered);
    regions.add(region);
  }

  /**
   * Builds the mesh, of degree 1.
   *
   * @param boundaryPart the number, from 0 up, of the part of the boundary that holds the side from
   *     one vertex to the next; the domain lies to the left
   */
  public Mesh build(IntBinaryOperator boundaryPart) {
    int sides = reference.sides();
    int[] vertices = cells.stream().flatMapToInt(Arrays::stream).toArray();
    int[] across = Mesh.matchSides(reference, vertices, points.size(), at -> Cell.INTERIOR);
    int[] parts = new int[vertices.length];
    for (int at = 0; at < parts.length; at++) {
      int[] own = cells.get(at / sides);
      int from = own[reference.sideVertex(at % sides, 0)];
      int to = own[reference.sideVertex(at % sides, 1)];
      parts[at] = across[at] >= 0 ? Cell.INTERIOR : boundaryPart.applyAsInt(from, to);
    }
    return build(parts);
  }

  /** The same, from the part of each side of each cell. */
  Mesh build(int[] allParts) {
    int sides = reference.sides();
    int[] vertices = cells.stream().flatMapToInt(Arrays::stream).toArray();
    int[] across = Mesh.matchSides(reference, vertices, points.size(), at -> allParts[at]);
    Shape.Pool shapes = new Shape.Pool();
    Cell[] built = new Cell[cells.size()];
    for (int e = 0; e < built.length; e++) {
      int[] own = cells.get(e);
      double[] corners = new double[2 * sides];
      int[] parts = Arrays.copyOfRange(allParts, e * sides, (e + 1) * sides);
      for (int k = 0; k < sides; k++) {
        corners[2 * k] = x(own[k]);
        corners[2 * k + 1] = y(own[k]);
      }
      built[e] = new Cell(Shape.of(shapes, reference, corners), corners, parts, regions.get(e));
    }
    int[] degrees = new int[built.length];
    int[] origins = new int[built.length];
    Arrays.fill(degrees, 1);
    Arrays.fill(origins, -1);
    return sides == 4
        ? new Mesh(new Tiling(tiles(built, vertices, across)), degrees, origins)
        : new Mesh(built, degrees, vertices, points.size(), origins);
  }

  /** Edges point away from the origin, since parameters near 0 have the most digits. */
  private Tile[] tiles(Cell[] built, int[] vertices, int[] across) {
    Edge.Node[] nodes = new Edge.Node[points.size()];
    Arrays.setAll(nodes, vertex -> new Edge.Node(null, 0));
    Edge.Span[] spans = new Edge.Span[vertices.length];
    for (int at = 0; at < spans.length; at++) {
      int from = vertices[at];
      int to = vertices[at - at % 4 + (at + 1) % 4];
      boolean backwards = Math.hypot(x(to), y(to)) < Math.hypot(x(from), y(from));
      spans[at] =
          across[at] >= 0 && across[at] < at
              ? spans[across[at]].reversed()
              : new Edge.Span(
                  new Edge(
                      nodes[backwards ? to : from], nodes[backwards ? from : to], across[at] < 0),
                  backwards);
    }
    Tile[] tiles = new Tile[built.length];
    Arrays.setAll(
        tiles, e -> new Tile(built[e], List.of(Arrays.copyOfRange(spans, 4 * e, 4 * e + 4)), null));
    return tiles;
  }
}
