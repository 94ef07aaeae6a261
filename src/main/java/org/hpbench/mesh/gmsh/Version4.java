package org.hpbench.mesh.gmsh;

/**
 * The nodes and elements of versions 4.0 and 4.1, which come in a block for each entity.
 *
 * <p>Version 4.0 gives an entity's tag before its dimension, each node's tag beside its
 * coordinates, and no range of tags.
 */
final class Version4 {
  private record Block(int dimension, int entity) {}

  private final Input in;
  private final boolean version40;

  Version4(Input in, boolean version40) {
    this.in = in;
    this.version40 = version40;
  }

  void readNodes(Nodes nodes) {
    int blocks = in.limited(in.size(), Content.MOST_ITEMS, "blocks");
    int total = total(nodes.size(), "nodes");
    int found = 0;
    for (; blocks > 0; blocks--) {
      int parameters = block().dimension * in.integer("the flag for parametric nodes", 0, 1);
      int count = blockSize(total - found);
      found += count;
      int first = nodes.size();
      for (int k = 0; !version40 && k < count; k++) {
        nodes.readTag();
      }
      for (int k = 0; k < count; k++) {
        int node = version40 ? nodes.readTag() : first + k;
        nodes.readCoordinates(node);
        nodes.skipParameters(node, parameters);
      }
    }
    checkTotal(found, total);
  }

  void readElements(Elements elements, Entities entities) {
    int blocks = in.limited(in.size(), Content.MOST_ITEMS, "blocks");
    int total = total(elements.size(), "elements");
    int found = 0;
    long cells = 0;
    elements.beginSection();
    for (; blocks > 0; blocks--) {
      Block block = block();
      int type = in.integer();
      int corners = ElementTypes.corners(type);
      if (corners > 0 && block.dimension != Math.min(corners - 1, 2)) {
        throw in.damaged("elements of type " + type + " cannot have dimension " + block.dimension);
      }
      int count = blockSize(total - found);
      found += count;
      boolean ghost = entities.isGhost(block.dimension, block.entity);
      cells += corners > 2 && !ghost ? count : 0;
      in.limited(cells, GmshFile.MOST_CELLS, "cells");
      if (ghost) {
        for (int k = 0; k < count; k++) {
          elements.skip(in.tag(), type);
        }
      } else if (count > 0) {
        Entities.Entity entity = entities.ofElements(block.dimension, block.entity);
        for (int k = 0; k < count; k++) {
          long tag = in.tag();
          elements.read(tag, in.place(), type, entity.whole(), entity.groups());
        }
      }
    }
    checkTotal(found, total);
  }

  private Block block() {
    int tagFirst = version40 ? in.integer() : 0;
    int dimension = in.integer("a dimension", 0, 3);
    return new Block(dimension, version40 ? tagFirst : in.integer());
  }

  /** Passes over the lowest and the highest tag, which follow the count. */
  private int total(int earlier, String what) {
    int total = in.limited(in.size(), Content.MOST_ITEMS, what);
    in.limited(earlier + total, Content.MOST_ITEMS, what);
    if (!version40) {
      in.skipSize();
      in.skipSize();
    }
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
