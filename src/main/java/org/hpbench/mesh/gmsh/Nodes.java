package org.hpbench.mesh.gmsh;

import java.util.Arrays;

/** A file's nodes, numbered in the order in which it lists them. */
final class Nodes {
  /** Within this, and above its inverse, products of a few lengths stay in the range of doubles. */
  private static final double LARGEST = 1e50;

  /** Text files hold 16 digits, and Gmsh's own arithmetic loses one or two. */
  private static final double ROUNDING = 1e-14;

  private final Input in;
  private long[] tags = new long[16];
  private int[] places = new int[16];
  private double[] coordinates = new double[48];
  private int size;
  private KeyIndex index = new KeyIndex(tags, 0);

  Nodes(Input in) {
    this.in = in;
  }

  int readTag() {
    if (size == tags.length) {
      tags = Arrays.copyOf(tags, 2 * size);
      places = Arrays.copyOf(places, 2 * size);
      coordinates = Arrays.copyOf(coordinates, 6 * size);
    }
    tags[size] = in.tag();
    places[size] = in.place();
    return size++;
  }

  void readCoordinates(int node) {
    for (int axis = 0; axis < 3; axis++) {
      double value = in.real();
      if (!(Math.abs(value) <= LARGEST)) {
        throw in.fault(
            "node %s has a coordinate that is %s; mend the geometry and mesh it again"
                .formatted(tags[node], Double.isFinite(value) ? "beyond 1e50" : "not finite"));
      }
      // Adding zero turns -0 into 0, whose polar angle differs by 2π.
      coordinates[3 * node + axis] = value + 0.0;
    }
  }

  void skipParameters(int node, int count) {
    for (int k = 0; k < count; k++) {
      in.real();
    }
    in.endRecord("node", tags[node]);
  }

  /** Must be called before {@link #find}. A node may be listed again, but only at its place. */
  void finish() {
    index = new KeyIndex(tags, size);
    for (int node = 0; node < size; node++) {
      int first = find(tags[node]);
      if (distance(first, node) > rounding(first)
          || Math.abs(z(node) - z(first)) > ROUNDING * Math.abs(z(first))) {
        throw in.fault(
            places[node], "two nodes have the tag " + tags[node] + "; give each its own");
      }
    }
  }

  /** The first node with a tag, or -1. */
  int find(long tag) {
    return index.first(tag);
  }

  int size() {
    return size;
  }

  long tag(int node) {
    return tags[node];
  }

  double x(int node) {
    return coordinates[3 * node];
  }

  double y(int node) {
    return coordinates[3 * node + 1];
  }

  double z(int node) {
    return coordinates[3 * node + 2];
  }

  /** How far rounding may have moved a node in the plane. */
  double rounding(int node) {
    return Math.max(1 / LARGEST, ROUNDING * Math.max(Math.abs(x(node)), Math.abs(y(node))));
  }

  double distance(int a, int b) {
    double dx = x(b) - x(a);
    double dy = y(b) - y(a);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** Twice the area of the triangle of a, b and a point; positive with the point on the left. */
  double cross(int a, int b, double x, double y) {
    return (x(b) - x(a)) * (y - y(a)) - (y(b) - y(a)) * (x - x(a));
  }

  double cross(int a, int b, int c) {
    return cross(a, b, x(c), y(c));
  }

  String describe(int node) {
    return "node " + tags[node] + " at (" + x(node) + ", " + y(node) + ")";
  }
}
