package org.hpbench.mesh.gmsh;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/**
 * Gives each cell the smallest of its physical groups. A group must get all of its cells or none,
 * for a name that kept some of them would silently mean less than it does in Gmsh.
 */
final class Regions {
  private Regions() {}

  /** The physical tag of each cell, or {@link Parts#NONE}. */
  static int[] tags(Content content, Cells cells) {
    Map<Integer, Integer> sizes = new HashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int group : cells.groups(cell)) {
        sizes.merge(group, 1, Integer::sum);
      }
    }
    int[] tags = new int[cells.size()];
    Map<Integer, Integer> chosen = new HashMap<>();
    for (int cell = 0; cell < tags.length; cell++) {
      int smallest = Integer.MAX_VALUE;
      for (int group : cells.groups(cell)) {
        int size = sizes.getOrDefault(group, 0);
        if (size < smallest) {
          smallest = size;
          tags[cell] = group;
        }
      }
      chosen.put(tags[cell], smallest);
    }
    for (int cell = 0; cell < tags.length; cell++) {
      for (int group : cells.groups(cell)) {
        if (group != tags[cell]
            && (chosen.containsKey(group)
                || Objects.equals(sizes.get(group), chosen.get(tags[cell])))) {
          throw ambiguous(content, cells, cell, tags[cell], group);
        }
      }
    }
    return tags;
  }

  private static BadInputException ambiguous(
      Content content, Cells cells, int cell, int one, int other) {
    int dimension = Math.min(cells.corners - 1, 2);
    return cells.fault(
        cell,
        "is in the physical groups %s and %s, but a cell has one region; take its %s out of one"
            .formatted(
                Names.quote(content.name(dimension, one)),
                Names.quote(content.name(dimension, other)),
                dimension == 1 ? "curve" : "surface"));
  }
}
