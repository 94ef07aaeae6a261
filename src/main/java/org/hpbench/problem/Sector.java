package org.hpbench.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hpbench.basis.Quad;
import org.hpbench.basis.Triangle;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;
import org.hpbench.param.UnsupportedException;

/**
 * The part of (-1, 1)² with 0 < θ < ω. Its mesh is the square's, cut to whole octants, of which the
 * last is sheared so that it ends on the ray θ = ω. Just beyond an axis, the octant before it is
 * widened instead, which avoids a sliver.
 */
public final class Sector {
  /** The sides that reach θ = 2π, where data is to be taken from below the axis. */
  static final int BELOW_AXIS = 4;

  private static final int[][] DIRECTIONS = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}
  };

  private final int half;
  private final int octants;
  private final double[] ray;
  private final boolean quads;
  private final MeshBuilder builder;
  private final Map<List<Integer>, Integer> vertices = new HashMap<>();

  /** The polar angle, from 0 to 2π. */
  static double theta(double x, double y) {
    return Math.atan2(y, x) + (y < 0 ? 2 * Math.PI : 0);
  }

  /** The mesh for ω = angle · π, with an even number of cells along a side of the square. */
  public static Mesh mesh(double angle, Layout layout) {
    if (layout.quads() && 2 * angle % 1 != 0) {
      throw new UnsupportedException(
          "element=quad needs a domain of rectangles, so an angle of 0.5, 1, 1.5 or 2");
    }
    return new Sector(angle, layout).build();
  }

  private Sector(double angle, Layout layout) {
    quads = layout.quads();
    builder = new MeshBuilder(quads ? Quad.CELL : Triangle.CELL);
    half = layout.cells() / 2;
    int whole = (int) Math.floor(4 * angle);
    double rest = 4 * angle - whole;
    octants = rest == 0 || (whole % 2 == 0 && rest < 0.5) ? whole : whole + 1;
    double cos = Math.cos(angle * Math.PI);
    double sin = Math.sin(angle * Math.PI);
    double reach = Math.max(Math.abs(cos), Math.abs(sin));
    ray =
        rest == 0
            ? new double[] {DIRECTIONS[whole][0], DIRECTIONS[whole][1]}
            : new double[] {cos / reach, sin / reach};
  }

  private Mesh build() {
    for (int row = -half; row < half; row++) {
      for (int column = -half; column < half; column++) {
        for (int[][] cell : Grid.cells(column, row, quads)) {
          double x = Arrays.stream(cell).mapToInt(node -> node[0]).sum();
          double y = Arrays.stream(cell).mapToInt(node -> node[1]).sum();
          // A square counts to the second octant of its quadrant.
          int octant = (int) (theta(x, y) / (Math.PI / 4)) | (quads ? 1 : 0);
          if (octant < octants) {
            builder.addCell(0, Arrays.stream(cell).mapToInt(n -> vertex(n, octant)).toArray());
          }
        }
      }
    }
    return builder.build(
        (from, to) -> {
          boolean endsOnAxis = builder.y(to) == 0 && builder.x(to) >= 0 && builder.y(from) <= 0;
          return endsOnAxis && builder.x(from) >= builder.x(to) ? BELOW_AXIS : 0;
        });
  }

  private int vertex(int[] node, int octant) {
    int lip = octant == 7 && node[1] == 0 && node[0] > 0 ? 1 : 0;
    return vertices.computeIfAbsent(
        List.of(node[0], node[1], lip),
        key -> {
          double x = node[0];
          double y = node[1];
          if (octant == octants - 1) {
            int[] start = DIRECTIONS[octant];
            int towardsEnd = start[0] * node[1] - start[1] * node[0];
            x += towardsEnd * (ray[0] - DIRECTIONS[octants][0]);
            y += towardsEnd * (ray[1] - DIRECTIONS[octants][1]);
          }
          return builder.addVertex(x / half, y / half);
        });
  }
}
