package org.hpbench.mesh.gmsh;

import java.util.HashMap;
import java.util.Map;

/**
 * The sections of version 2.2. An element carries one physical tag, and is repeated under a new tag
 * of its own for each further group.
 */
final class Version2 {
  private Version2() {}

  static void readNodes(Input in, Nodes nodes, boolean parametric) {
    for (int left = count(in, "nodes"); left > 0; left--) {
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

  static void readElements(Input in, Elements elements) {
    Map<Integer, int[]> groups = new HashMap<>(Map.of(0, new int[0]));
    for (int left = count(in, "elements"); left > 0; ) {
      // A binary file gives the type and the number of labels once for a run of elements.
      boolean binary = in.isBinary();
      int type = binary ? in.integer() : 0;
      int run = binary ? in.integer("the length of a run of elements", 0, left) : 1;
      int labels = binary ? labelCount(in) : 0;
      for (left -= run; run > 0; run--) {
        long tag = in.size();
        int place = in.place();
        if (!binary) {
          type = in.integer();
          labels = labelCount(in);
        }
        int physical = labels > 0 ? Math.abs(in.integer()) : 0;
        int entity = labels > 1 ? in.integer() : 0;
        for (int k = 2; k < labels; k++) {
          // The third label counts the partitions that follow it.
          if (in.integer() > 0 && k == 2 && labels > 3) {
            throw Content.partitioned(in);
          }
        }
        elements.read(
            tag, place, type, entity, groups.computeIfAbsent(physical, only -> new int[] {only}));
      }
    }
  }

  private static int labelCount(Input in) {
    return in.integer("an element's number of tags", 0, Integer.MAX_VALUE);
  }

  /** The count is text even in a binary file. */
  private static int count(Input in, String what) {
    int count = in.limited(in.textNumber(0, Long.MAX_VALUE), Content.MOST_ITEMS, what);
    if (!in.restOfLine().isEmpty()) {
      throw in.damaged("the number of " + what + " must stand alone on its line in version 2.2");
    }
    return count;
  }
}
