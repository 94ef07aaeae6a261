package org.hpbench.mesh.gmsh;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/**
 * Gives each cell one of its physical groups as its region: one for which the problem has terms, so
 * that such a name means all the cells that it does in Gmsh. Among several, or if there is none,
 * the group with the fewest cells wins, and then the lowest tag.
 */
final class Regions {
  private final Content content;
  private final Cells cells;
  private final Map<Integer, Integer> sizes = new HashMap<>();

  Regions(Content content, Cells cells) {
    this.content = content;
    this.cells = cells;
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int group : cells.groups(cell)) {
        sizes.merge(group, 1, Integer::sum);
      }
    }
  }

  /** Of all groups that have cells, in normal spelling. */
  Set<String> names() {
    Set<String> names = new TreeSet<>();
    sizes.keySet().forEach(group -> names.add(Names.normal(name(group))));
    return names;
  }

  /**
   * The physical tag of each cell, or {@link Parts#NONE}.
   *
   * @param terms by a group's name in normal spelling
   * @throws BadInputException if a cell is in two groups whose terms are not equal
   */
  int[] tags(Map<String, ?> terms) {
    Map<Integer, Object> byTag = new HashMap<>();
    for (int group : sizes.keySet()) {
      Object own = terms.get(Names.normal(name(group)));
      if (own != null) {
        byTag.put(group, own);
      }
    }
    Comparator<Integer> precedence =
        Comparator.comparing((Integer group) -> !byTag.containsKey(group))
            .thenComparing(group -> sizes.getOrDefault(group, 0));
    int[] tags = new int[cells.size()];
    for (int cell = 0; cell < tags.length; cell++) {
      for (int group : cells.groups(cell)) {
        if (tags[cell] == Parts.NONE || precedence.compare(group, tags[cell]) < 0) {
          tags[cell] = group;
        }
      }
      for (int group : cells.groups(cell)) {
        Object own = byTag.get(group);
        if (own != null && !own.equals(byTag.get(tags[cell]))) {
          throw ambiguous(cell, tags[cell], group);
        }
      }
    }
    return tags;
  }

  private String name(int group) {
    return content.name(cells.dimension(), group);
  }

  private BadInputException ambiguous(int cell, int one, int other) {
    return cells.fault(
        cell,
        ("is in the physical groups %s and %s, to which 'regions' gives different terms, but a cell"
                + " has one region; name only one of them there, or take its %s out of one")
            .formatted(
                Names.quote(name(one)),
                Names.quote(name(other)),
                cells.dimension() == 1 ? "curve" : "surface"));
  }
}
