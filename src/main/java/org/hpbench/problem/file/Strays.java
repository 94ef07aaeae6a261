package org.hpbench.problem.file;

import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.InnerGroups.Stray;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/** Refuses a condition on a group of the mesh whose elements are no sides of cells. */
final class Strays {
  /** Relative to a cell's size; Gmsh's nodes are less exact than doubles. */
  private static final double SLACK = 1e-9;

  private Strays() {}

  /**
   * A group that has sides may also reach beyond the domain, and share its name with points.
   *
   * @param name in its normal spelling
   */
  static void refuse(String name, boolean hasSides, Domain domain) {
    List<Stray> own =
        domain.strays.stream().filter(stray -> Names.normal(stray.name()).equals(name)).toList();
    List<Stray> likeSides =
        own.stream().filter(stray -> stray.dimension() == domain.dimension() - 1).toList();
    boolean plane = domain.dimension() == 2;
    for (Stray stray : likeSides) {
      if (covers(domain.mesh, stray)) {
        throw fault(
            stray,
            plane
                ? "does not run along sides of cells; embed it in the surface, with Curve{...} In"
                    + " Surface{...} or BooleanFragments"
                : "is no end of a cell; let two curves meet there");
      }
    }
    if (!hasSides && !likeSides.isEmpty()) {
      throw fault(likeSides.get(0), "lies outside the domain");
    }
    if (!hasSides && !own.isEmpty()) {
      throw fault(
          own.get(0),
          "can have no condition: in two dimensions a point has no capacity, so the energy does not"
              + " see a value there, and a source there has infinite energy. Put the condition on"
              + " a short curve, or around a small hole");
    }
  }

  private static BadInputException fault(Stray stray, String predicate) {
    return new BadInputException(
        "the %s %s at %s %s"
            .formatted(
                stray.dimension() == 0 ? "point" : "curve",
                Names.quote(stray.name()),
                FormulaField.point(stray.x(), stray.y()),
                predicate));
  }

  private static boolean covers(Mesh mesh, Stray stray) {
    return IntStream.range(0, mesh.size()).anyMatch(e -> covers(mesh.cell(e), stray));
  }

  private static boolean covers(Cell cell, Stray stray) {
    for (int side = 0; side < cell.reference().sides(); side++) {
      double beyond =
          (stray.x() - cell.sideX(side, 0)) * cell.normal(side, 0)
              + (stray.y() - cell.sideY(side, 0)) * cell.normal(side, 1);
      if (beyond > SLACK * cell.measure()) {
        return false;
      }
    }
    return true;
  }
}
