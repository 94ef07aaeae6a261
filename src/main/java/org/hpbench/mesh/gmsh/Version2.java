package org.hpbench.mesh.gmsh;

import java.util.HashMap;
import java.util.Map;

/**
 * The sections of versions 1 and 2. An element carries one physical tag, and is repeated under a
 * new tag of its own for each further group.
 */
final class Version2 {
  /** An element's labels are its physical tag, its entity, a count, and that many partitions. */
  private static final int FIRST_PARTITION = 3;

  private Version2() {}

  static void readNodes(Input in, Nodes nodes, boolean parametric) {
    for (int left = count(in, nodes.size(), "nodes"); left > 0; left--) {
      int node = nodes.readTag();
      nodes.readCoordinates(node);
      int dimension = 0;
      if (parametric) {
        dimension = in.integer("a dimension", 0, 3);
        in.integer();
      }
      // Nodes in volumes have no parameters in this version.
      nodes.skipParameters(node, dimension % 3);
    }
  }

  static void readElementsOfVersion1(Input in, Elements elements) {
    Map<Integer, int[]> groups = new HashMap<>();
    elements.beginSection();
    for (int left = count(in, elements.size(), "elements"); left > 0; left--) {
      long tag = in.tag();
      int place = in.place();
      int type = in.integer();
      int physical = in.integer();
      int entity = in.integer();
      int listed = in.integer();
      int corners = ElementTypes.corners(type);
      if (corners > 0 && listed != corners) {
        throw in.damaged("element " + tag + " of type " + type + " has " + listed + " nodes");
      }
      elements.read(tag, place, type, entity, shared(groups, physical));
    }
  }

  static void readElements(Input in, Elements elements, Partitions partitions) {
    Map<Integer, int[]> groups = new HashMap<>();
    elements.beginSection();
    for (int left = count(in, elements.size(), "elements"); left > 0; ) {
      // A binary file gives the type and the number of labels once for a run of elements.
      boolean binary = in.isBinary();
      int type = binary ? in.integer() : 0;
      int run = binary ? in.integer("the length of a run of elements", 0, left) : 1;
      int labels = binary ? labelCount(in) : 0;
      for (left -= run; run > 0; run--) {
        long tag = in.tag();
        int place = in.place();
        if (!binary) {
          type = in.integer();
          labels = labelCount(in);
        }
        int physical = labels > 0 ? in.integer() : 0;
        int entity = labels > 1 ? in.integer() : 0;
        readPartitions(in, labels, partitions);
        elements.read(tag, place, type, entity, shared(groups, physical));
      }
    }
  }

  /** The first partition owns the element. Negative ones follow for those that have it as ghost. */
  private static void readPartitions(Input in, int labels, Partitions partitions) {
    int count = labels >= FIRST_PARTITION ? in.integer() : 0;
    for (int k = 0; k < labels - FIRST_PARTITION; k++) {
      int partition = in.integer();
      if (k < count) {
        partitions.exists(Math.abs((long) partition));
        partitions.holds(partition);
      }
    }
  }

  /** One array for all elements of a group. A sign only says that it holds them in reverse. */
  private static int[] shared(Map<Integer, int[]> groups, int physical) {
    return groups.computeIfAbsent(
        Math.abs(physical), tag -> tag > 0 ? new int[] {tag} : new int[0]);
  }

  private static int labelCount(Input in) {
    return in.integer("an element's number of tags", 0, Integer.MAX_VALUE);
  }

  /** The count is text even in a binary file. */
  private static int count(Input in, int earlier, String what) {
    int count = in.limited(in.textNumber(0, Long.MAX_VALUE), Content.MOST_ITEMS, what);
    in.limited(earlier + count, Content.MOST_ITEMS, what);
    if (!in.restOfLine().isEmpty()) {
      throw in.damaged("the number of " + what + " must stand alone on its line before version 4");
    }
    return count;
  }
}
