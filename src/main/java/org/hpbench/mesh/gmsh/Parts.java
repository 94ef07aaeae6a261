package org.hpbench.mesh.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hpbench.param.Names;

/** The names of the physical groups in use, by rising tag. Groups of one name are one part. */
final class Parts {
  /** The tag that stands for no group, and has the empty name. */
  static final int NONE = 0;

  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Integer> numbers = new HashMap<>();

  Parts(Content content, int dimension, int[] tags) {
    Map<String, Integer> byName = new HashMap<>();
    for (int tag : Arrays.stream(tags).sorted().distinct().toArray()) {
      String name = tag == NONE ? "" : content.name(dimension, tag);
      int number = byName.computeIfAbsent(Names.normal(name), unused -> names.size());
      if (number == names.size()) {
        names.add(name);
      } else if (!names.get(number).equals(name)) {
        throw content.in.faultOfFile(
            "the physical groups %s and %s differ only in case or separators; rename one"
                .formatted(Names.quote(names.get(number)), Names.quote(name)));
      }
      numbers.put(tag, number);
    }
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** The index into {@link #names} for one of the tags that were given. */
  int number(int tag) {
    return numbers.getOrDefault(tag, -1);
  }
}
