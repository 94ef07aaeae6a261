package org.hpbench.mesh.gmsh;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds cells that overlap, or that touch without being joined.
 *
 * <p>Once {@link Sides} has paired the inner sides, the number of cells over a point changes only
 * at sides on the boundary. An overlap therefore reaches such a side, and a hanging node is the end
 * of one, so it is enough to compare each cell with the boundary near it.
 */
final class Overlaps {
  static final String REMEDY =
      "join the parts of the geometry with BooleanFragments or Coherence, and mesh it again";

  /** Distances across a side below this fraction of a cell's width count as none. */
  private static final double ACROSS = 1e-6;

  /** The same along a side, where the nodes on the lips of a slit agree less well. */
  private static final double ALONG = 1e-5;

  private final Cells cells;
  private final Nodes nodes;
  private final Sides sides;
  private final IntPredicate named;

  private Overlaps(Cells cells, Sides sides, IntPredicate named) {
    this.cells = cells;
    this.nodes = cells.nodes;
    this.sides = sides;
    this.named = named;
  }

  /**
   * @param named whether a side on the boundary is in a physical group
   */
  static void check(Cells cells, Sides sides, IntPredicate named) {
    Overlaps overlaps = new Overlaps(cells, sides, named);
    if (cells.corners == 2) {
      overlaps.checkIntervals();
    } else {
      overlaps.checkPolygons();
    }
  }

  private void checkIntervals() {
    for (int cell = 1; cell < cells.size(); cell++) {
      int end = cells.vertex(cell - 1, 1);
      int start = cells.vertex(cell, 0);
      double gap = nodes.x(start) - nodes.x(end);
      double tolerance = tolerance(cell, cell - 1);
      if (gap < -tolerance) {
        refuseOverlap(cell, cell - 1, start);
      } else if (gap <= tolerance && start != end) {
        checkCut(2 * cell, 2 * cell - 1);
      }
    }
  }

  private void checkPolygons() {
    int[] outer = sides.outer();
    double[][] boxes = new double[outer.length][];
    Arrays.setAll(boxes, k -> box(outer[k]));
    BoxTree tree = new BoxTree(boxes);
    // Only a crowd of long, slanted sides on the boundary can use this up.
    long allowance = 20_000_000 + 500L * cells.size();
    for (int c = 0; c < cells.size(); c++) {
      int cell = c;
      double[] around = emptyBox();
      for (int k = 0; k < cells.corners(cell); k++) {
        BoxTree.include(around, nodes.x(cells.vertex(cell, k)), nodes.y(cells.vertex(cell, k)));
      }
      allowance -= tree.search(box -> meets(cell, around, box), k -> compare(cell, outer[k]));
      if (allowance < 0) {
        throw cells.fault(
            cell, "lies among too many long sides of the boundary to check; use shorter sides");
      }
    }
  }

  private static double[] emptyBox() {
    double far = Double.POSITIVE_INFINITY;
    return new double[] {far, far, -far, -far};
  }

  private double[] box(int side) {
    double margin = tolerance(sides.cell(side), sides.cell(side));
    double[] box = emptyBox();
    for (int node : new int[] {sides.from(side), sides.to(side)}) {
      BoxTree.include(box, nodes.x(node) - margin, nodes.y(node) - margin);
      BoxTree.include(box, nodes.x(node) + margin, nodes.y(node) + margin);
    }
    return box;
  }

  private boolean meets(int cell, double[] around, double[] box) {
    if (box[0] > around[2] || box[1] > around[3] || box[2] < around[0] || box[3] < around[1]) {
      return false;
    }
    for (int k = 0; k < cells.corners(cell); k++) {
      int a = cells.vertex(cell, k);
      int b = cells.vertex(cell, k + 1);
      // The corner of the box that is farthest to the left of this side.
      double x = box[nodes.y(b) > nodes.y(a) ? 0 : 2];
      double y = box[nodes.x(b) > nodes.x(a) ? 3 : 1];
      if (nodes.cross(a, b, x, y) < 0) {
        return false;
      }
    }
    return true;
  }

  private void compare(int cell, int side) {
    int other = sides.cell(side);
    if (other == cell) {
      return;
    }
    double tolerance = tolerance(cell, other);
    if (!separates(cell, other, tolerance) && !separates(other, cell, tolerance)) {
      refuseOverlap(cell, other, sides.from(side));
    }
    for (int k = 0; k < cells.corners(cell); k++) {
      int own = cell * cells.corners + k;
      double start = along(own, sides.from(side), tolerance);
      double end = along(own, sides.to(side), tolerance);
      if (isInside(start) || isInside(end)) {
        String node = nodes.describe(isInside(start) ? sides.from(side) : sides.to(side));
        throw cells.fault(cell, "has the hanging " + node + " inside a side; " + REMEDY);
      }
      if (Math.abs(start - 1) <= ALONG && Math.abs(end) <= ALONG) {
        checkCut(own, side);
      }
    }
  }

  /** Whether some side of a cell has all of another cell on its right. */
  private boolean separates(int cell, int other, double tolerance) {
    for (int k = 0; k < cells.corners(cell); k++) {
      int a = cells.vertex(cell, k);
      int b = cells.vertex(cell, k + 1);
      double deepest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < cells.corners(other); j++) {
        deepest = Math.max(deepest, nodes.cross(a, b, cells.vertex(other, j)));
      }
      if (deepest <= tolerance * nodes.distance(a, b)) {
        return true;
      }
    }
    return false;
  }

  /** A node's parameter on the line of a side, which spans 0 to 1; NaN if it is off the line. */
  private double along(int side, int node, double tolerance) {
    int a = sides.from(side);
    int b = sides.to(side);
    double length = nodes.distance(a, b);
    if (Math.abs(nodes.cross(a, b, node)) > tolerance * length) {
      return Double.NaN;
    }
    double x = (nodes.x(node) - nodes.x(a)) * (nodes.x(b) - nodes.x(a));
    double y = (nodes.y(node) - nodes.y(a)) * (nodes.y(b) - nodes.y(a));
    return (x + y) / (length * length);
  }

  private static boolean isInside(double parameter) {
    return parameter > ALONG && parameter < 1 - ALONG;
  }

  /**
   * Parts that were drawn side by side and never fused look like a slit that goes right through.
   */
  private void checkCut(int side, int facing) {
    int cell = sides.cell(side);
    int other = sides.cell(facing);
    if (sides.component(cell) != sides.component(other)
        && !named.test(side)
        && !named.test(facing)) {
      throw cells.fault(
          cell,
          "touches element %s at %s, but their parts of the mesh are not joined; %s"
                  .formatted(cells.tag(other), nodes.describe(sides.from(side)), REMEDY)
              + ", or put the cut in a physical group if it is meant");
    }
  }

  private void refuseOverlap(int cell, int other, int node) {
    throw cells.fault(
        cell,
        "overlaps element %s near %s; %s"
            .formatted(cells.tag(other), nodes.describe(node), REMEDY));
  }

  private double tolerance(int cell, int other) {
    double rounding = 0;
    for (int k = 0; k < cells.corners; k++) {
      rounding = Math.max(rounding, nodes.rounding(cells.vertex(cell, k)));
      rounding = Math.max(rounding, nodes.rounding(cells.vertex(other, k)));
    }
    return rounding + ACROSS * Math.min(width(cell), width(other));
  }

  /** The least height of a corner over the side before it, or an interval's length. */
  private double width(int cell) {
    double width = Double.POSITIVE_INFINITY;
    for (int k = 0; k < cells.corners(cell); k++) {
      int a = cells.vertex(cell, k);
      int b = cells.vertex(cell, k + 1);
      double length = nodes.distance(a, b);
      double area = nodes.cross(a, b, cells.vertex(cell, k + 2));
      width = Math.min(width, cells.corners == 2 ? length : area / length);
    }
    return width;
  }
}
