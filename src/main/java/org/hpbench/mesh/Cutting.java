package org.hpbench.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hpbench.param.BadInputException;

/**
 * Cuts the cells of a 2D mesh into triangles only, or quadrilaterals only. The domain, its regions
 * and its named sides stay what they are, and vertices keep their numbers.
 */
public final class Cutting {
  /** Gmsh places nodes to about nine digits, so lengths and angles this close count as equal. */
  private static final double TIE = 1e-6;

  private final MeshData data;
  private final IntStream.Builder cells = IntStream.builder();
  private final IntStream.Builder regions = IntStream.builder();
  private final DoubleStream.Builder points = DoubleStream.builder();
  private final Map<Long, Integer> midpoints = new HashMap<>();
  private int vertexCount;

  private Cutting(MeshData data) {
    this.data = data;
    Arrays.stream(data.points()).forEach(points);
    vertexCount = data.points().length / 2;
  }

  /**
   * Returns the mesh itself if it has only intervals, or only the wanted cells.
   *
   * @throws BadInputException if cutting would give more than {@link MeshData#MOST_CELLS} cells
   */
  public static MeshData into(boolean quads, MeshData data) {
    if (data.corners() == 2 || (data.corners() == (quads ? 4 : 3) && !data.isMixed())) {
      return data;
    }
    int count =
        IntStream.range(0, data.cellRegions().length)
            .map(cell -> data.corners(cell) - (quads ? 0 : 2))
            .sum();
    if (count > MeshData.MOST_CELLS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "element=%s cuts the mesh into %,d cells, more than the limit of %,d; mesh more"
                  + " coarsely",
              quads ? "quad" : "triangle",
              count,
              MeshData.MOST_CELLS));
    }
    return quads ? new Cutting(data).quadrilaterals() : new Cutting(data).triangles();
  }

  /**
   * Halves each quadrilateral along its Delaunay diagonal, which gives the larger least angle. The
   * shorter diagonal could cut a sliver off a corner that is nearly straight.
   */
  private MeshData triangles() {
    for (int cell = 0; cell < data.cellRegions().length; cell++) {
      int[] v = vertices(cell);
      if (v.length == 3) {
        add(cell, v);
      } else if (angle(v[0], v[1], v[2]) + angle(v[2], v[3], v[0]) <= Math.PI + TIE) {
        addTriangle(cell, v[1], v[2], v[0]);
        addTriangle(cell, v[3], v[0], v[2]);
      } else {
        addTriangle(cell, v[0], v[1], v[3]);
        addTriangle(cell, v[2], v[3], v[1]);
      }
    }
    return result(3, data.sides(), data.sideBoundaries(), data.inner());
  }

  /** Turns the triangle so that its longest side is bisected first. */
  private void addTriangle(int parent, int... v) {
    int first = 0;
    double longest = 0;
    for (int k = 0; k < 3; k++) {
      int a = v[(k + 1) % 3];
      int b = v[(k + 2) % 3];
      double length = Math.hypot(x(b) - x(a), y(b) - y(a));
      if (length > (1 + TIE) * longest) {
        first = k;
        longest = length;
      }
    }
    add(parent, v[first], v[(first + 1) % 3], v[(first + 2) % 3]);
  }

  /**
   * Joins the mean of each cell's vertices to the midpoints of its sides. The pieces of a convex
   * cell are convex. Quadrilaterals are cut too, so that no node hangs.
   */
  private MeshData quadrilaterals() {
    for (int cell = 0; cell < data.cellRegions().length; cell++) {
      int[] v = vertices(cell);
      int n = v.length;
      int centre = addMean(v);
      for (int k = 0; k < n; k++) {
        add(cell, v[k], midpoint(v[k], v[(k + 1) % n]), centre, midpoint(v[(k + n - 1) % n], v[k]));
      }
    }
    InnerGroups inner = data.inner();
    return result(
        4,
        halves(data.sides()),
        twice(data.sideBoundaries()),
        new InnerGroups(
            halves(inner.sides()), twice(inner.sideNames()), inner.names(), inner.strays()));
  }

  private int[] halves(int[] ends) {
    IntStream.Builder halves = IntStream.builder();
    for (int k = 0; k < ends.length; k += 2) {
      int middle = midpoint(ends[k], ends[k + 1]);
      halves.add(ends[k]).add(middle).add(middle).add(ends[k + 1]);
    }
    return halves.build().toArray();
  }

  private static int[] twice(int[] names) {
    return IntStream.range(0, 2 * names.length).map(k -> names[k / 2]).toArray();
  }

  /** Found by vertex numbers and not by position, so that the lips of a slit stay apart. */
  private int midpoint(int a, int b) {
    long key = (long) Math.min(a, b) * data.points().length + Math.max(a, b);
    return midpoints.computeIfAbsent(key, unused -> addMean(a, b));
  }

  private int addMean(int... vertices) {
    double x = 0;
    double y = 0;
    for (int vertex : vertices) {
      x += x(vertex);
      y += y(vertex);
    }
    points.add(x / vertices.length).add(y / vertices.length);
    return vertexCount++;
  }

  private void add(int parent, int... vertices) {
    Arrays.stream(vertices).forEach(cells);
    regions.add(data.cellRegions()[parent]);
  }

  private MeshData result(int corners, int[] sides, int[] sideBoundaries, InnerGroups inner) {
    return new MeshData(
        points.build().toArray(),
        corners,
        cells.build().toArray(),
        regions.build().toArray(),
        data.regions(),
        sides,
        sideBoundaries,
        data.boundaries(),
        inner);
  }

  private int[] vertices(int cell) {
    int first = cell * data.corners();
    return Arrays.copyOfRange(data.cells(), first, first + data.corners(cell));
  }

  /** The inner angle at a corner of an anticlockwise cell, the same on every JVM. */
  private double angle(int before, int corner, int after) {
    double ax = x(after) - x(corner);
    double ay = y(after) - y(corner);
    double bx = x(before) - x(corner);
    double by = y(before) - y(corner);
    return StrictMath.atan2(ax * by - ay * bx, ax * bx + ay * by);
  }

  private double x(int vertex) {
    return data.points()[2 * vertex];
  }

  private double y(int vertex) {
    return data.points()[2 * vertex + 1];
  }
}
