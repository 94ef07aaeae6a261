package org.hpbench.mesh;

import java.io.Serializable;
import java.util.List;

/**
 * A conforming initial mesh with named parts, as plain data that can be sent to executors. The
 * arrays must not be changed.
 *
 * @param points x and y of each vertex; all are used
 * @param corners per cell: 2 for intervals, 3 for triangles, 4 for convex quadrilaterals
 * @param cells the vertices of each cell, anticlockwise; a triangle's first is opposite the side
 *     that is bisected first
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
    implements Serializable {}
