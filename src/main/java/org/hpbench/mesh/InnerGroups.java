package org.hpbench.mesh;

import java.io.Serializable;
import java.util.List;

/**
 * What a mesh names below the dimension of its cells, and not on its boundary. It counts only where
 * a problem gives the name a condition. The arrays must not be changed.
 *
 * @param sides two vertices for each named side between two cells, the same one twice in 1D. A side
 *     with several names occurs once for each. Whatever cuts cells must cut these sides as it does
 *     those on the boundary.
 * @param sideNames for each of those, an index into {@code names}
 * @param strays samples of the named elements that are no side of a cell
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record InnerGroups(int[] sides, int[] sideNames, List<String> names, List<Stray> strays)
    implements Serializable {

  public static final InnerGroups NONE =
      new InnerGroups(new int[0], new int[0], List.of(), List.of());

  /** A point, or the middle of a line, by the dimension 0 or 1. */
  public record Stray(String name, int dimension, double x, double y) implements Serializable {}
}
