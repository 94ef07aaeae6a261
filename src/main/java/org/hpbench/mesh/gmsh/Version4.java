package org.hpbench.mesh.gmsh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The sections of version 4.1. Nodes and elements come in a block for each point, curve or surface
 * of the geometry, and physical tags belong to these entities.
 */
final class Version4 {
  private static final int[] NO_GROUPS = {};

  private final Input in;
  private final Nodes nodes;
  private final Elements elements;
  private final Map<Long, int[]> groups = new HashMap<>();
  private boolean hasSurfaces;

  Version4(Input in, Nodes nodes, Elements elements) {
    this.in = in;
    this.nodes = nodes;
    this.elements = elements;
  }

  boolean hasSurfaces() {
    return hasSurfaces;
  }

  void readEntities() {
    if (elements.size() > 0) {
      throw in.damaged("$Entities must come before $Elements");
    }
    int[] counts = new int[4];
    Arrays.setAll(counts, dimension -> count("entities"));
    hasSurfaces = counts[2] > 0;
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int k = 0; k < counts[dimension]; k++) {
        readEntity(dimension);
      }
    }
  }

  private void readEntity(int dimension) {
    int tag = in.integer();
    // A point's position, or a bounding box.
    for (int k = dimension == 0 ? 3 : 6; k > 0; k--) {
      in.real();
    }
    int[] physical =
        new int[in.limited(in.size(), Content.MOST_GROUPS_OF_AN_ENTITY, "groups of one entity")];
    // A sign only says that the group holds the entity in reverse.
    Arrays.setAll(physical, k -> Math.abs(in.integer()));
    physical = Arrays.stream(physical).filter(group -> group > 0).sorted().distinct().toArray();
    if (groups.put(Content.key(dimension, tag), physical) != null) {
      throw in.damaged("two entities of dimension " + dimension + " have the tag " + tag);
    }
    for (long bounding = dimension == 0 ? 0 : in.size(); bounding > 0; bounding--) {
      in.integer();
    }
  }

  void readNodes() {
    int blocks = count("blocks");
    int total = total("nodes");
    for (int block = 0; block < blocks; block++) {
      int dimension = in.integer("a dimension", 0, 3);
      in.integer();
      int parameters = dimension * in.integer("the flag for parametric nodes", 0, 1);
      int first = nodes.size();
      for (int left = blockSize(total - first); left > 0; left--) {
        nodes.readTag();
      }
      for (int node = first; node < nodes.size(); node++) {
        nodes.readCoordinates(node);
        nodes.skipParameters(node, parameters);
      }
    }
    checkTotal(nodes.size(), total);
  }

  void readElements() {
    int blocks = count("blocks");
    int total = total("elements");
    long cells = 0;
    for (int block = 0; block < blocks; block++) {
      int dimension = in.integer("a dimension", 0, 3);
      int entity = in.integer();
      int type = in.integer();
      int corners = ElementTypes.corners(type);
      if (corners > 0 && dimension != Math.min(corners - 1, 2)) {
        throw in.damaged("elements of type " + type + " cannot have dimension " + dimension);
      }
      int count = blockSize(total - elements.size());
      cells += corners > 2 ? count : 0;
      in.limited(cells, GmshFile.MOST_CELLS, "cells");
      int[] physical = groups.getOrDefault(Content.key(dimension, entity), NO_GROUPS);
      for (int k = 0; k < count; k++) {
        long tag = in.size();
        elements.read(tag, in.place(), type, entity, physical);
      }
    }
    checkTotal(elements.size(), total);
  }

  private int count(String what) {
    return in.limited(in.size(), Content.MOST_ITEMS, what);
  }

  /** Passes over the lowest and the highest tag, which follow the count. */
  private int total(String what) {
    int total = count(what);
    in.skipSize();
    in.skipSize();
    return total;
  }

  private int blockSize(int left) {
    long count = in.size();
    if (count > left) {
      throw in.damaged("the blocks hold more than their section announces");
    }
    return (int) count;
  }

  private void checkTotal(int found, int total) {
    if (found != total) {
      throw in.damaged("the section announces " + total + " items but holds " + found);
    }
  }
}
