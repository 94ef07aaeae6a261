package org.hpbench.mesh.gmsh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The points, curves and surfaces of version 4, which carry the physical tags. Partitioning cuts
 * them into pieces that are entities too, each with its parent.
 */
final class Entities {
  /**
   * What the elements of one block share.
   *
   * @param whole the tag that the entity had before any partitioning
   * @param groups positive physical tags in rising order
   * @param partition the only one that the entity is in, or 0
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Entity(int whole, int[] groups, int partition) {}

  private static final int[] NO_GROUPS = {};

  private final Input in;
  private final Partitions partitions;
  private final Map<Long, Entity> declared = new HashMap<>();
  private final Set<Long> usedUndeclared = new HashSet<>();
  private final Set<Integer> ghosts = new HashSet<>();
  private int count;
  private boolean hasSurfaces;

  Entities(Input in, Partitions partitions) {
    this.in = in;
    this.partitions = partitions;
  }

  boolean hasSurfaces() {
    return hasSurfaces;
  }

  /** Whether a block holds only copies of the cells that border on a partition. */
  boolean isGhost(int dimension, int tag) {
    return ghosts.contains(tag) && !declared.containsKey(Content.key(dimension, tag));
  }

  /** The entity of a block of elements. One that was not declared is in no group. */
  Entity ofElements(int dimension, int tag) {
    Entity entity = declared.get(Content.key(dimension, tag));
    if (entity == null) {
      usedUndeclared.add(Content.key(dimension, tag));
      in.limited(usedUndeclared.size(), Content.MOST_ITEMS, "entities");
      return new Entity(tag, NO_GROUPS, 0);
    }
    partitions.holds(entity.partition);
    return entity;
  }

  /** Reads $Entities. In version 4.0 a point has a bounding box like the others. */
  void read(boolean boxedPoints) {
    readAll(boxedPoints, false);
  }

  /** Reads $PartitionedEntities, whose counts of partitions and ghosts are as wide as tags. */
  void readPartitioned(boolean boxedPoints) {
    partitions.exists(in.tag());
    for (int left = more(in.tag()); left > 0; left--) {
      ghosts.add(in.integer());
      in.integer();
    }
    readAll(boxedPoints, true);
  }

  private void readAll(boolean boxedPoints, boolean pieces) {
    int[] counts = new int[4];
    Arrays.setAll(counts, dimension -> more(in.size()));
    hasSurfaces |= counts[2] > 0;
    for (int dimension = 0; dimension < 4; dimension++) {
      int coordinates = dimension == 0 && !boxedPoints ? 3 : 6;
      for (int k = 0; k < counts[dimension]; k++) {
        int tag = in.integer();
        declare(
            dimension,
            tag,
            pieces
                ? readPiece(dimension, tag, coordinates)
                : new Entity(tag, readGroups(coordinates), 0));
        for (long bounding = dimension == 0 ? 0 : in.size(); bounding > 0; bounding--) {
          in.integer();
        }
      }
    }
  }

  private Entity readPiece(int dimension, int tag, int coordinates) {
    int parentDimension = in.integer();
    int parentTag = in.integer();
    long sharing = in.tag();
    int partition = 0;
    for (long k = 0; k < sharing; k++) {
      partition = in.integer();
    }
    partition = sharing == 1 ? partition : 0;
    int[] own = readGroups(coordinates);
    if (parentDimension > dimension) {
      // A border between partitions. Any tags are those of the parent, and mean other groups here.
      return new Entity(tag, NO_GROUPS, partition);
    }
    Entity parent =
        parentDimension == dimension ? declared.get(Content.key(dimension, parentTag)) : null;
    return parent == null
        ? new Entity(tag, own, partition)
        : new Entity(parentTag, union(own, parent.groups), partition);
  }

  /** Passes over the position or the bounding box that comes first. */
  private int[] readGroups(int coordinates) {
    for (int k = 0; k < coordinates; k++) {
      in.real();
    }
    int[] physical = new int[limitedGroups(in.size())];
    // A sign only says that the group holds the entity in reverse.
    Arrays.setAll(physical, k -> Math.abs(in.integer()));
    return union(physical, NO_GROUPS);
  }

  private int[] union(int[] some, int[] others) {
    int[] all =
        IntStream.concat(Arrays.stream(some), Arrays.stream(others))
            .filter(group -> group > 0)
            .sorted()
            .distinct()
            .toArray();
    limitedGroups(all.length);
    return all;
  }

  private void declare(int dimension, int tag, Entity entity) {
    long key = Content.key(dimension, tag);
    if (usedUndeclared.contains(key)) {
      throw in.damaged("$Entities must come before $Elements");
    }
    Entity earlier = declared.put(key, entity);
    if (earlier != null && !Arrays.equals(earlier.groups, entity.groups)) {
      throw in.damaged("two entities of dimension " + dimension + " have the tag " + tag);
    }
  }

  private int limitedGroups(long groups) {
    return in.limited(groups, Content.MOST_GROUPS_OF_AN_ENTITY, "groups of one entity");
  }

  private int more(long announced) {
    int more = in.limited(announced, Content.MOST_ITEMS, "entities");
    count = in.limited(count + more, Content.MOST_ITEMS, "entities");
    return more;
  }
}
