package org.hpbench.mesh.gmsh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The sides on the boundary that are in physical groups, once for each name, ordered by name and
 * then by cell. The other elements of a group are left to {@link InnerSides}.
 */
final class NamedSides {
  private final Parts parts;
  private final BitSet named = new BitSet();

  /** A part in the high half of each, and a side in the low one. */
  private final long[] pairs;

  NamedSides(Content content, Cells cells, Sides sides) {
    Elements elements = content.elements;
    int corners = cells.corners == 2 ? 1 : 2;
    LongStream.Builder found = LongStream.builder();
    int count = 0;
    for (int e = 0; e < elements.size(); e++) {
      if (elements.corners(e) != corners) {
        continue;
      }
      int side = sides.outerBetween(elements.node(e, 0), elements.node(e, corners - 1));
      for (int k = 0; side >= 0 && k < elements.groups(e).length; k++) {
        if (++count > Content.MOST_ITEMS) {
          throw elements.fault(e, "is beyond the limit of 3,000,000 named sides; use fewer groups");
        }
        found.add((long) elements.groups(e)[k] << 32 | side);
        named.set(side);
      }
    }
    long[] tagged = found.build().toArray();
    parts =
        new Parts(content, corners - 1, Arrays.stream(tagged).mapToInt(NamedSides::high).toArray());
    pairs =
        Arrays.stream(tagged)
            .map(pair -> (long) parts.number(high(pair)) << 32 | (pair & 0xffffffffL))
            .sorted()
            .distinct()
            .toArray();
  }

  boolean contains(int side) {
    return named.get(side);
  }

  List<String> names() {
    return parts.names();
  }

  int[] sides() {
    return Arrays.stream(pairs).mapToInt(pair -> (int) pair).toArray();
  }

  /** For each of {@link #sides}, an index into {@link #names}. */
  int[] parts() {
    return Arrays.stream(pairs).mapToInt(NamedSides::high).toArray();
  }

  private static int high(long pair) {
    return (int) (pair >> 32);
  }
}
