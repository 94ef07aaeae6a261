package org.hpbench.mesh;

import java.util.Arrays;

/**
 * The edges on which a continuous function is one polynomial, and where each side and vertex lies
 * on them. In a conforming mesh every side is a whole edge. With hanging nodes, an edge holds
 * several smaller sides, and its own ends may hang on other edges in turn.
 */
public final class Skeleton {
  /** By element and side: the edge, and the edge's parameter at the side's start and end. */
  final int[] sideEdge;

  final double[] sideRange;

  /** By vertex: the edge that it hangs on, or -1, and the parameter there. */
  final int[] vertexEdge;

  final double[] vertexPosition;

  /** By edge: its first and its second vertex. */
  int[] ends;

  int edgeCount;

  private final int sides;

  Skeleton(int elements, int sides, int vertices) {
    this.sides = sides;
    sideEdge = new int[elements * sides];
    sideRange = new double[2 * sideEdge.length];
    ends = new int[2 * sideEdge.length];
    vertexEdge = new int[vertices];
    vertexPosition = new double[vertices];
    Arrays.fill(vertexEdge, -1);
  }

  static Skeleton ofConforming(Mesh mesh) {
    int sides = mesh.reference().edges();
    Skeleton skeleton = new Skeleton(mesh.size(), sides, mesh.vertexCount());
    for (int at = 0; at < skeleton.sideEdge.length; at++) {
      int e = at / sides;
      int neighbour = mesh.neighbour(e, at % sides);
      if (neighbour >= 0 && neighbour < e) {
        skeleton.sideEdge[at] = skeleton.edge(neighbour, mesh.neighbourSide(e, at % sides));
        skeleton.sideRange[2 * at] = 1;
      } else {
        for (int end = 0; end < 2; end++) {
          skeleton.ends[2 * skeleton.edgeCount + end] =
              mesh.vertex(e, mesh.reference().sideVertex(at % sides, end));
        }
        skeleton.sideEdge[at] = skeleton.edgeCount++;
        skeleton.sideRange[2 * at + 1] = 1;
      }
    }
    return skeleton;
  }

  /** Gives back the room for edges that there might have been. */
  void trim() {
    ends = Arrays.copyOf(ends, 2 * edgeCount);
  }

  public int edgeCount() {
    return edgeCount;
  }

  public int edge(int element, int side) {
    return sideEdge[element * sides + side];
  }

  /** The edge's parameter at end 0 or 1 of a side. */
  public double position(int element, int side, int end) {
    return sideRange[2 * (element * sides + side) + end];
  }

  /** The vertex at parameter 0 or 1 of an edge. */
  public int end(int edge, int end) {
    return ends[2 * edge + end];
  }

  /** The edge that a vertex hangs on, or -1 if the vertex is regular. */
  public int support(int vertex) {
    return vertexEdge[vertex];
  }

  /** A hanging vertex's parameter on its support. */
  public double position(int vertex) {
    return vertexPosition[vertex];
  }
}
