package org.hpbench.mesh.gmsh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hpbench.param.BadInputException;

/**
 * The elements of the highest dimension, each once and with its nodes in order. Intervals are
 * sorted from left to right; other cells keep the order of the file.
 */
final class Cells {
  /** A slope this small changes no length in double precision. */
  private static final double FLAT = 1e-9;

  final Nodes nodes;

  /** The most that a cell has. */
  final int corners;

  private final Elements elements;
  private final int[] sources;
  private final int[] vertices;
  private final int[][] groups;
  private int size;

  Cells(Content content) {
    nodes = content.nodes;
    elements = content.elements;
    corners = IntStream.range(0, elements.size()).map(elements::corners).max().orElse(0);
    if (corners < 2 || (corners == 2 && content.hasSurfaces())) {
      throw content.in.faultOfFile(
          "the mesh has no cells; mesh with -2, and if there is any physical group put the"
              + " surfaces in a Physical Surface, since Gmsh saves only what is in a group");
    }
    sources = select();
    checkFlat();
    vertices = new int[sources.length * corners];
    groups = new int[sources.length][];
    long[] keys = new long[sources.length];
    for (int c = 0; c < sources.length; c++) {
      int[] own = Corners.of(elements, nodes, sources[c]);
      for (int k = 0; k < corners; k++) {
        vertices[c * corners + k] = own[k % own.length];
      }
      keys[c] = (long) vertex(c, 0) << 32 | vertex(c, 1);
    }
    dropRepeats(keys);
    if (size > GmshFile.MOST_CELLS) {
      throw fault(
          GmshFile.MOST_CELLS, "is beyond the limit of 1,000,000 cells; mesh more coarsely");
    }
  }

  private int[] select() {
    int[] chosen =
        IntStream.range(0, elements.size())
            .filter(e -> elements.corners(e) >= Math.min(corners, 3))
            .toArray();
    if (corners > 2) {
      return chosen;
    }
    return Arrays.stream(chosen)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                e -> Math.min(nodes.x(elements.node(e, 0)), nodes.x(elements.node(e, 1)))))
        .mapToInt(e -> e)
        .toArray();
  }

  private void checkFlat() {
    int origin = elements.node(sources[0], 0);
    double extent = 0;
    for (int e : sources) {
      for (int k = 0; k < elements.corners(e); k++) {
        extent = Math.max(extent, nodes.distance(origin, elements.node(e, k)));
      }
    }
    double height = nodes.z(origin);
    for (int e : sources) {
      for (int k = 0; k < elements.corners(e); k++) {
        int node = elements.node(e, k);
        if (corners == 2 && Math.abs(nodes.y(node)) > FLAT * extent) {
          throw elements.fault(
              e,
              "leaves the x axis with %s, and the mesh has only lines; for a 2D mesh use -2 and a"
                      .formatted(nodes.describe(node))
                  + " Physical Surface, since Gmsh saves only what is in a group");
        }
        if (Math.abs(nodes.z(node) - height) > FLAT * extent + 16 * Math.ulp(height)) {
          throw elements.fault(
              e,
              "leaves the plane z = %s with node %s at z = %s; draw the geometry in the xy plane"
                  .formatted(height, nodes.tag(node), nodes.z(node)));
        }
      }
    }
  }

  /** Equal elements of two entities are no repeats: they stay, and are then found to overlap. */
  private void dropRepeats(long[] firstSides) {
    KeyIndex index = new KeyIndex(firstSides, firstSides.length);
    int[] numbers = new int[firstSides.length];
    for (int c = 0; c < firstSides.length; c++) {
      int first = index.first(firstSides[c]);
      int kept = numbers[first];
      int[] own = elements.groups(sources[c]);
      if (first < c && isRepeat(c, kept)) {
        groups[kept] =
            IntStream.concat(Arrays.stream(groups[kept]), Arrays.stream(own))
                .sorted()
                .distinct()
                .toArray();
        if (groups[kept].length > Content.MOST_GROUPS_OF_AN_ENTITY) {
          throw fault(kept, "is in more than 64 physical groups; use fewer");
        }
      } else {
        System.arraycopy(vertices, c * corners, vertices, size * corners, corners);
        sources[size] = sources[c];
        groups[size] = own;
        numbers[c] = size++;
      }
    }
  }

  private boolean isRepeat(int a, int b) {
    return elements.entity(sources[a]) == elements.entity(sources[b])
        && Arrays.equals(
            vertices, a * corners, (a + 1) * corners, vertices, b * corners, (b + 1) * corners);
  }

  int size() {
    return size;
  }

  int dimension() {
    return Math.min(corners - 1, 2);
  }

  /** Fewer than {@link #corners} only for a triangle among quadrilaterals. */
  int corners(int cell) {
    return elements.corners(sources[cell]);
  }

  /** The node at a corner; corners beyond the last go round again. */
  int vertex(int cell, int corner) {
    return vertices[cell * corners + corner % corners(cell)];
  }

  /** Physical tags in rising order. */
  int[] groups(int cell) {
    return groups[cell];
  }

  long tag(int cell) {
    return elements.tag(sources[cell]);
  }

  BadInputException fault(int cell, String predicate) {
    return elements.fault(sources[cell], predicate);
  }
}
