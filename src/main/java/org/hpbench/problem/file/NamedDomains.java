package org.hpbench.problem.file;

import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Cutting;
import org.hpbench.mesh.InnerGroups;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshData;
import org.hpbench.problem.Grid;
import org.hpbench.problem.Layout;
import org.hpbench.problem.Sector;

/** The meshes of the built-in problems, with names for their sides. */
public final class NamedDomains {
  private static final int INNER = 4;

  private NamedDomains() {}

  public static MeshData mesh(ProblemSource.Place place, Layout layout) {
    if (place.mesh() != null) {
      return Cutting.into(layout.quads(), place.mesh());
    }
    return switch (place.kind()) {
      case "interval" -> data(Grid.interval(place.from(), place.to(), layout), "");
      case "unit-square" -> data(Grid.square(0, 1, layout), "");
      case "square" -> data(Grid.square(-1, 1, layout), "");
      case "l-shape" -> data(Sector.mesh(1.5, layout), "corner");
      default -> data(Sector.mesh(2, layout), "slit");
    };
  }

  /**
   * The inner name is that of the sides on the axes, for a domain that has a corner at the origin.
   */
  private static MeshData data(Mesh mesh, String inner) {
    int corners = mesh.reference().sides();
    double[] points = new double[2 * mesh.vertexCount()];
    int[] cells = new int[corners * mesh.size()];
    IntStream.Builder sides = IntStream.builder();
    IntStream.Builder names = IntStream.builder();
    for (int at = 0; at < cells.length; at++) {
      int e = at / corners;
      int k = at % corners;
      Cell cell = mesh.cell(e);
      cells[at] = mesh.vertex(e, k);
      System.arraycopy(cell.corners(), 2 * k, points, 2 * cells[at], 2);
      if (cell.boundary(k) != Cell.INTERIOR) {
        sides.add(mesh.vertex(e, mesh.reference().sideVertex(k, 0)));
        sides.add(mesh.vertex(e, mesh.reference().sideVertex(k, 1)));
        int axis = cell.normal(k, 0) != 0 ? 0 : 1;
        boolean onAxis = (axis == 0 ? cell.sideX(k, 0) : cell.sideY(k, 0)) == 0;
        names.add(
            onAxis && !inner.isEmpty() ? INNER : 2 * axis + (cell.normal(k, axis) > 0 ? 1 : 0));
      }
    }
    return new MeshData(
        points,
        corners,
        cells,
        new int[mesh.size()],
        List.of(""),
        sides.build().toArray(),
        names.build().toArray(),
        List.of("left", "right", "bottom", "top", inner),
        InnerGroups.NONE);
  }
}
