package org.hpbench.mesh;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A conforming initial mesh with named parts, as plain data that can be sent to executors. The
 * arrays must not be changed.
 *
 * @param points x and y of each vertex; all are used
 * @param corners per cell: 2 for intervals, 3 for triangles, 4 for convex quadrilaterals
 * @param cells the vertices of each cell, anticlockwise; a triangle's first is opposite the side
 *     that is bisected first. A triangle among quadrilaterals has its first again as its fourth,
 *     and such a mesh needs {@link Cutting} before it is solved on.
 * @param cellRegions by cell, an index into {@code regions}
 * @param regions the names of the regions; the empty name for cells that are in none
 * @param sides two vertices for each named side on the boundary, the same one twice in 1D. A side
 *     with several names occurs once for each.
 * @param sideBoundaries for each of those, an index into {@code boundaries}
 * @param inner the named sides between cells
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record MeshData(
    double[] points,
    int corners,
    int[] cells,
    int[] cellRegions,
    List<String> regions,
    int[] sides,
    int[] sideBoundaries,
    List<String> boundaries,
    InnerGroups inner)
    implements Serializable {
  public static final int MOST_CELLS = 1_000_000;

  /** Fewer than {@link #corners()} only for a triangle among quadrilaterals. */
  public int corners(int cell) {
    return corners == 4 && cells[4 * cell + 3] == cells[4 * cell] ? 3 : corners;
  }

  /** Whether there are both triangles and quadrilaterals. */
  public boolean isMixed() {
    return IntStream.range(0, cellRegions.length).anyMatch(cell -> corners(cell) != corners);
  }
}
