package org.hpbench.mesh.gmsh;

import java.util.HashMap;
import java.util.Map;
import org.hpbench.param.Names;

/** The sections $PhysicalNames, which are text in every file. */
final class PhysicalNames {
  private final Input in;
  private final Map<Long, String> names = new HashMap<>();

  /** Version 2.0 gives no dimension, so its names hold in each. */
  private final Map<Long, String> inAnyDimension = new HashMap<>();

  private int count;

  PhysicalNames(Input in) {
    this.in = in;
  }

  String of(int dimension, int tag) {
    return names.getOrDefault(
        Content.key(dimension, tag),
        inAnyDimension.getOrDefault((long) tag, Integer.toString(tag)));
  }

  void read() {
    int more = in.limited(in.textNumber(0, Long.MAX_VALUE), Content.MOST_ITEMS, "names");
    count = in.limited(count + more, Content.MOST_ITEMS, "names");
    for (int k = 0; k < more; k++) {
      int first = number();
      // Files that say 2.0 come with and without dimensions, so the line itself decides.
      if (in.nextIs('"')) {
        readName(inAnyDimension, Math.abs(first), Math.abs(first));
      } else if (first < 0 || first > 3) {
        throw in.damaged("a physical group cannot have dimension " + first);
      } else {
        int tag = Math.abs(number());
        readName(names, Content.key(first, tag), tag);
      }
    }
  }

  private int number() {
    return (int) in.textNumber(-Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** Like Gmsh, passes over what follows the closing quote. */
  private void readName(Map<Long, String> target, long key, int tag) {
    String line = in.restOfLine();
    int end = line.endsWith("\"") ? line.length() - 1 : line.indexOf('"', 1);
    if (!line.startsWith("\"") || end < 1) {
      throw in.damaged("the name of physical group " + tag + " is not in double quotes");
    }
    String name = line.substring(1, end);
    if (!Names.normal(name).isEmpty()) {
      String earlier = target.put(key, name);
      if (earlier != null && !earlier.equals(name)) {
        throw in.fault("physical group " + tag + " has two names; give it one");
      }
    }
  }
}
