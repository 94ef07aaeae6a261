package org.hpbench.mesh.gmsh;

/** Tells a file with all partitions of a mesh from one of those that -part_split writes. */
final class Partitions {
  private long highest;
  private int held;
  private boolean holdsSeveral;

  /** Notes that the mesh has at least this many partitions. They count from 1. */
  void exists(long partition) {
    highest = Math.max(highest, partition);
  }

  /** Notes that the file has elements that belong to this partition alone. */
  void holds(int partition) {
    if (partition > 0) {
      exists(partition);
      holdsSeveral |= held > 0 && held != partition;
      held = partition;
    }
  }

  boolean holdsOneOfSeveral() {
    return held > 0 && !holdsSeveral && highest > 1;
  }
}
