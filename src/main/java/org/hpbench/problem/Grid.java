package org.hpbench.problem;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Triangle;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;

/** Initial meshes of intervals and rectangles. */
final class Grid {
  /** The parts of a rectangle's boundary. */
  static final int LEFT = 0;

  static final int RIGHT = 1;
  static final int BOTTOM = 2;
  static final int TOP = 3;

  private Grid() {}

  static Mesh interval(double from, double to, int cells) {
    MeshBuilder builder = new MeshBuilder(Interval.CELL);
    for (double x : lines(from, to, cells)) {
      int vertex = builder.addVertex(x, 0);
      if (vertex > 0) {
        builder.addCell(0, vertex - 1, vertex);
      }
    }
    return builder.build((vertex, same) -> vertex == 0 ? LEFT : RIGHT);
  }

  static Mesh square(double from, double to, int cells) {
    return rectangle(lines(from, to, cells), lines(from, to, cells), (column, row) -> 0);
  }

  static Mesh rectangle(double[] xs, double[] ys, IntBinaryOperator regionOfColumnAndRow) {
    MeshBuilder builder = new MeshBuilder(Triangle.CELL);
    for (double y : ys) {
      for (double x : xs) {
        builder.addVertex(x, y);
      }
    }
    for (int row = 0; row + 1 < ys.length; row++) {
      for (int column = 0; column + 1 < xs.length; column++) {
        for (int[][] triangle : halves(column, row)) {
          builder.addCell(
              regionOfColumnAndRow.applyAsInt(column, row),
              Arrays.stream(triangle).mapToInt(node -> node[1] * xs.length + node[0]).toArray());
        }
      }
    }
    return builder.build(
        (from, to) ->
            Math.abs(to - from) == 1 ? (to > from ? BOTTOM : TOP) : (to > from ? RIGHT : LEFT));
  }

  /**
   * The two triangles of a square, each as three (column, row) nodes with the right angle first, so
   * that the diagonal is bisected first. Diagonals alternate; that of square (0, 0) rises.
   */
  static int[][][] halves(int column, int row) {
    int[] lowerLeft = {column, row};
    int[] lowerRight = {column + 1, row};
    int[] upperRight = {column + 1, row + 1};
    int[] upperLeft = {column, row + 1};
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
