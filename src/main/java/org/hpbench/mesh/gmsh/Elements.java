package org.hpbench.mesh.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.hpbench.param.BadInputException;

/** A file's elements of all types, numbered in the order in which it lists them. */
final class Elements {
  /** A row holds the place in the file, the entity, the number of corners and up to four nodes. */
  private static final int ROW = 7;

  private final Input in;
  private final Nodes nodes;
  private final List<int[]> groups = new ArrayList<>();
  private final BitSet firstOfSection = new BitSet();

  /** Looked up at the end, so that many sections do not each cost an index of all nodes. */
  private LongStream.Builder nodeTags = LongStream.builder();

  private long[] tags = new long[16];
  private int[] rows = new int[16 * ROW];
  private int size;

  Elements(Input in, Nodes nodes) {
    this.in = in;
    this.nodes = nodes;
  }

  /** Tags need only differ within a section. */
  void beginSection() {
    firstOfSection.set(size);
  }

  /** Reads the nodes of an element whose tag stood at {@code place}. */
  void read(long tag, int place, int type, int entity, int[] physicalTags) {
    int corners = cornersOfType(tag, place, type);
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
      nodeTags.add(in.tag());
    }
    in.endRecord("element", tag);
  }

  /** Passes over the nodes of an element whose tag was read last. */
  void skip(long tag, int type) {
    for (int left = cornersOfType(tag, in.place(), type); left > 0; left--) {
      in.tag();
    }
    in.endRecord("element", tag);
  }

  private int cornersOfType(long tag, int place, int type) {
    int corners = ElementTypes.corners(type);
    if (corners == 0) {
      throw in.fault(place, "element " + tag + " " + ElementTypes.refusal(type));
    }
    return corners;
  }

  /** Must be called after {@link Nodes#finish}, and before {@link #node}. */
  void finish() {
    PrimitiveIterator.OfLong listed = nodeTags.build().iterator();
    nodeTags = LongStream.builder();
    for (int e = 0; e < size; e++) {
      for (int k = 0; k < corners(e); k++) {
        long tag = listed.nextLong();
        rows[ROW * e + 3 + k] = nodes.find(tag);
        if (node(e, k) < 0) {
          throw fault(e, "has node " + tag + ", which the file does not list" + Input.AGAIN);
        }
      }
    }
    firstOfSection.set(size);
    for (int from = 0; from < size; ) {
      int to = firstOfSection.nextSetBit(from + 1);
      KeyIndex index = new KeyIndex(Arrays.copyOfRange(tags, from, to), to - from);
      for (int e = from; e < to; e++) {
        if (from + index.first(tags[e]) != e) {
          throw fault(e, "has the tag of an earlier element; give each its own");
        }
      }
      from = to;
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
