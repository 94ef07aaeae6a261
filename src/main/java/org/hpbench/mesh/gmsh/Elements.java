package org.hpbench.mesh.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hpbench.param.BadInputException;

/** A file's elements of all types, numbered in the order in which it lists them. */
final class Elements {
  /** A row holds the place in the file, the entity, the number of corners and up to four nodes. */
  private static final int ROW = 7;

  private final Input in;
  private final Nodes nodes;
  private final List<int[]> groups = new ArrayList<>();
  private long[] tags = new long[16];
  private int[] rows = new int[16 * ROW];
  private int size;

  Elements(Input in, Nodes nodes) {
    this.in = in;
    this.nodes = nodes;
  }

  /** Reads the nodes of an element whose tag stood at {@code place}. */
  void read(long tag, int place, int type, int entity, int[] physicalTags) {
    int corners = ElementTypes.corners(type);
    if (corners == 0) {
      throw in.fault(place, "element " + tag + " " + ElementTypes.refusal(type));
    }
    if (size == tags.length) {
      tags = Arrays.copyOf(tags, size + size / 2);
      rows = Arrays.copyOf(rows, tags.length * ROW);
    }
    tags[size] = tag;
    groups.add(physicalTags);
    int row = ROW * size++;
    rows[row] = place;
    rows[row + 1] = entity;
    rows[row + 2] = corners;
    for (int k = 0; k < corners; k++) {
      long node = in.size();
      rows[row + 3 + k] = nodes.find(node);
      if (rows[row + 3 + k] < 0) {
        throw in.damaged("element " + tag + " has node " + node + ", which $Nodes has not listed");
      }
    }
    in.endRecord("element", tag);
  }

  void finish() {
    KeyIndex index = new KeyIndex(tags, size);
    for (int e = 0; e < size; e++) {
      if (index.first(tags[e]) != e) {
        throw fault(e, "has the tag of an earlier element; give each its own");
      }
    }
  }

  int size() {
    return size;
  }

  long tag(int e) {
    return tags[e];
  }

  /** The tag of the point, curve or surface that was meshed. */
  int entity(int e) {
    return rows[ROW * e + 1];
  }

  int corners(int e) {
    return rows[ROW * e + 2];
  }

  int node(int e, int corner) {
    return rows[ROW * e + 3 + corner];
  }

  /** Positive physical tags in rising order. The array is shared. */
  int[] groups(int e) {
    return groups.get(e);
  }

  BadInputException fault(int e, String predicate) {
    return in.fault(rows[ROW * e], "element " + tags[e] + " " + predicate);
  }
}
