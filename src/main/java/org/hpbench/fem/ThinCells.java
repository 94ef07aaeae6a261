package org.hpbench.fem;

import java.util.stream.IntStream;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;

/**
 * The cells that are so thin that they cannot be judged one at a time, because the initial mesh
 * made them so. A cell that a strategy has halved into a thin one does not count: it is thin
 * because the solution hardly varies along it.
 */
public final class ThinCells {
  /** The aspect ratio above which a cell is thin, in a problem with Dirichlet data. */
  private static final double THIN = 10;

  /**
   * The same without any. Uneven refinement then cannot raise the error, and all that is at stake
   * is a local estimate that is some times too low.
   */
  private static final double THIN_WITHOUT_DIRICHLET = 50;

  private final Mesh mesh;
  private final double limit;

  public static ThinCells of(Solution solution) {
    return solution.shared(ThinCells.class, ThinCells::new);
  }

  private ThinCells(Solution solution) {
    mesh = solution.mesh();
    boolean hasDirichlet =
        IntStream.range(0, mesh.size()).anyMatch(e -> solution.element(e).dirichletSides() != 0);
    limit = hasDirichlet ? THIN : THIN_WITHOUT_DIRICHLET;
  }

  /** A 2D cell's longest side over its width across that: 1 for a square, and 2 for half of one. */
  public static double aspectRatio(Cell cell) {
    double length = cell.diameter();
    return length * cell.reference().measure() / cell.measure() * length;
  }

  /** For any cell that descends from the solution's initial mesh. */
  public boolean includes(Cell cell) {
    if (cell.reference().dimension() != 2 || aspectRatio(cell) <= limit) {
      return false;
    }
    Cell initial = cell;
    while (initial.parent() != null) {
      initial = initial.parent();
    }
    return aspectRatio(initial) > limit;
  }

  /** Whether any of the solution's elements is thin. */
  public boolean exist() {
    return IntStream.range(0, mesh.size()).anyMatch(e -> includes(mesh.cell(e)));
  }
}
