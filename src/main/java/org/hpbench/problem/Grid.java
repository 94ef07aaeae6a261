package org.hpbench.problem;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Quad;
import org.hpbench.basis.Triangle;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;

/** Initial meshes of intervals and rectangles. */
public final class Grid {
  /** The parts of a rectangle's boundary. */
  static final int LEFT = 0;

  static final int RIGHT = 1;
  static final int BOTTOM = 2;
  static final int TOP = 3;

  private Grid() {}

  public static Mesh interval(double from, double to, Layout layout) {
    MeshBuilder builder = new MeshBuilder(Interval.CELL);
    for (double x : lines(from, to, layout.cells())) {
      int vertex = builder.addVertex(x, 0);
      if (vertex > 0) {
        builder.addCell(0, vertex - 1, vertex);
      }
    }
    return builder.build((vertex, same) -> vertex == 0 ? LEFT : RIGHT);
  }

  public static Mesh square(double from, double to, Layout layout) {
    double[] lines = lines(from, to, layout.cells());
    return rectangle(lines, lines, layout.quads(), (column, row) -> 0);
  }

  static Mesh rectangle(
      double[] xs, double[] ys, boolean quads, IntBinaryOperator regionOfColumnAndRow) {
    MeshBuilder builder = new MeshBuilder(quads ? Quad.CELL : Triangle.CELL);
    for (double y : ys) {
      for (double x : xs) {
        builder.addVertex(x, y);
      }
    }
    for (int row = 0; row + 1 < ys.length; row++) {
      for (int column = 0; column + 1 < xs.length; column++) {
        for (int[][] cell : cells(column, row, quads)) {
          builder.addCell(
              regionOfColumnAndRow.applyAsInt(column, row),
              Arrays.stream(cell).mapToInt(node -> node[1] * xs.length + node[0]).toArray());
        }
      }
    }
    return builder.build(
        (from, to) ->
            Math.abs(to - from) == 1 ? (to > from ? BOTTOM : TOP) : (to > from ? RIGHT : LEFT));
  }

  /**
   * A square itself, or its two triangles, each as three (column, row) nodes with the right angle
   * first, so that the diagonal is bisected first. Diagonals alternate; that of square (0, 0)
   * rises.
   */
  static int[][][] cells(int column, int row, boolean quads) {
    int[] lowerLeft = {column, row};
    int[] lowerRight = {column + 1, row};
    int[] upperRight = {column + 1, row + 1};
    int[] upperLeft = {column, row + 1};
    if (quads) {
      return new int[][][] {{lowerLeft, lowerRight, upperRight, upperLeft}};
    }
    return (column + row) % 2 == 0
        ? new int[][][] {{lowerRight, upperRight, lowerLeft}, {upperLeft, lowerLeft, upperRight}}
        : new int[][][] {{lowerLeft, lowerRight, upperLeft}, {upperRight, upperLeft, lowerRight}};
  }

  /** Equally spaced values that are symmetric about their middle, rounding included. */
  static double[] lines(double from, double to, int cells) {
    double[] lines = new double[cells + 1];
    Arrays.setAll(lines, k -> ((cells - k) * from + k * to) / cells);
    lines[0] = from;
    lines[cells] = to;
    return lines;
  }
}
