package org.hpbench.mesh.gmsh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hpbench.mesh.InnerGroups;

/** Collects the elements of physical groups that are neither cells nor sides on the boundary. */
final class InnerSides {
  /** A few elements of each curve tell where it lies. */
  private static final int MOST_STRAYS_OF_AN_ENTITY = 16;

  private InnerSides() {}

  /** The numbers are those of the vertices, by node. */
  static InnerGroups of(Content content, Cells cells, Sides sides, int[] numbers) {
    Elements elements = content.elements;
    int sideCorners = cells.corners == 2 ? 1 : 2;
    Map<String, Integer> names = new LinkedHashMap<>();
    Map<List<Integer>, Integer> strayCounts = new HashMap<>();
    Set<InnerGroups.Stray> strays = new LinkedHashSet<>();
    Set<List<Integer>> seen = new HashSet<>();
    IntStream.Builder ends = IntStream.builder();
    IntStream.Builder sideNames = IntStream.builder();
    int count = 0;
    for (int e = 0; e < elements.size(); e++) {
      int dimension = elements.corners(e) - 1;
      if (dimension >= sideCorners) {
        continue;
      }
      int from = elements.node(e, 0);
      int to = elements.node(e, dimension);
      boolean mayBeSide = dimension + 1 == sideCorners;
      if (mayBeSide && sides.outerBetween(from, to) >= 0) {
        continue;
      }
      for (int tag : elements.groups(e)) {
        if (++count > Content.MOST_ITEMS) {
          throw elements.fault(e, "is beyond the limit of 3,000,000 named sides; use fewer groups");
        }
        String name = content.name(dimension, tag);
        if (mayBeSide && sides.isInner(from, to)) {
          int number = names.computeIfAbsent(name, unused -> names.size());
          // Repeated sections may list a side again.
          if (seen.add(List.of(Math.min(from, to), Math.max(from, to), number))) {
            ends.add(numbers[from]).add(numbers[to]);
            sideNames.add(number);
          }
        } else if (strayCounts.merge(List.of(dimension, tag, elements.entity(e)), 1, Integer::sum)
            <= MOST_STRAYS_OF_AN_ENTITY) {
          Nodes nodes = content.nodes;
          double y = sideCorners == 1 ? 0 : (nodes.y(from) + nodes.y(to)) / 2;
          strays.add(new InnerGroups.Stray(name, dimension, (nodes.x(from) + nodes.x(to)) / 2, y));
        }
      }
    }
    return new InnerGroups(
        ends.build().toArray(),
        sideNames.build().toArray(),
        List.copyOf(names.keySet()),
        List.copyOf(strays));
  }
}
