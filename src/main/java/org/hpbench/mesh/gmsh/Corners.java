package org.hpbench.mesh.gmsh;

import org.hpbench.param.BadInputException;

/** Checks one element's shape, and orders its nodes without regard to their order in the file. */
final class Corners {
  /** Gmsh places nodes to about nine digits, so sides that agree this well count as equal. */
  private static final double TIE = 1e-6;

  private Corners() {}

  /**
   * An interval's nodes from left to right, and others anticlockwise: a triangle's from the one
   * opposite its longest side, a quadrilateral's from any. The lowest node wins a tie.
   */
  static int[] of(Elements elements, Nodes nodes, int e) {
    int n = elements.corners(e);
    int[] given = new int[n];
    double rounding = 0;
    for (int k = 0; k < n; k++) {
      given[k] = elements.node(e, k);
      rounding = Math.max(rounding, nodes.rounding(given[k]));
    }
    if (n == 2) {
      double length = nodes.x(given[1]) - nodes.x(given[0]);
      if (Math.abs(length) <= rounding) {
        throw degenerate(elements, e, "it has no length at " + nodes.describe(given[0]));
      }
      return length > 0 ? given : new int[] {given[1], given[0]};
    }
    int leftTurns = 0;
    for (int k = 0; k < n; k++) {
      int before = given[(k + n - 1) % n];
      int after = given[(k + 1) % n];
      double turn = nodes.cross(given[k], after, before);
      double sides = nodes.distance(given[k], before) + nodes.distance(given[k], after);
      if (Math.abs(turn) <= rounding * sides) {
        throw degenerate(
            elements, e, nodes.describe(given[k]) + " is in line with its two neighbours");
      }
      leftTurns += turn > 0 ? 1 : 0;
    }
    if (leftTurns % n != 0) {
      throw elements.fault(
          e,
          "is not convex, near %s; use smaller cells there, or leave out Recombine"
              .formatted(nodes.describe(given[0])));
    }
    int first = first(nodes, given);
    int[] ordered = new int[n];
    for (int k = 0; k < n; k++) {
      ordered[k] = given[(first + (leftTurns > 0 ? k : n - k)) % n];
    }
    return ordered;
  }

  private static int first(Nodes nodes, int[] given) {
    double[] opposite = new double[given.length];
    double longest = 0;
    for (int k = 0; given.length == 3 && k < 3; k++) {
      opposite[k] = nodes.distance(given[(k + 1) % 3], given[(k + 2) % 3]);
      longest = Math.max(longest, opposite[k]);
    }
    int first = -1;
    for (int k = 0; k < given.length; k++) {
      if (opposite[k] >= (1 - TIE) * longest && (first < 0 || given[k] < given[first])) {
        first = k;
      }
    }
    return first;
  }

  private static BadInputException degenerate(Elements elements, int e, String how) {
    return elements.fault(
        e, "is degenerate: " + how + "; mend the geometry or change the mesh size there");
  }
}
