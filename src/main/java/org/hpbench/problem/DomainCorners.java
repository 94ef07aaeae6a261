package org.hpbench.problem;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Feature;

/**
 * The singularities that the re-entrant corners of a problem's domain cause, slit tips included.
 */
final class DomainCorners {
  /** In radians. The rounded nodes of a mesh file bend a straight side by less. */
  private static final double STRAIGHT = Math.PI + 1e-4;

  /** Where a given solution is probed, as shares of the way from a corner to a cell's centre. */
  private static final double FAR = 1e-7;

  private static final double NEAR = 1e-9;

  /** A gradient that grows by more than this from one probe to the other is unbounded. */
  private static final double GROWTH = 1.02;

  private DomainCorners() {}

  /**
   * Each has Laplace's exponent π/ω for its angle ω. Where a solution is given, only corners at
   * which its gradient is unbounded count.
   */
  static List<Feature> singularities(Problem problem) {
    Mesh mesh = problem.mesh();
    List<Feature> found = new ArrayList<>();
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; side < mesh.reference().edges(); side++) {
        double angle = mesh.neighbour(e, side) < 0 ? domainAngle(mesh, e, side) : 0;
        Cell cell = mesh.cell(e);
        int vertex = mesh.reference().sideVertex(side, 0);
        if (angle > STRAIGHT && mayBeSingular(problem, cell, vertex)) {
          found.add(Feature.singularPoint(cell.x(vertex), cell.y(vertex), Math.PI / angle));
        }
      }
    }
    return found;
  }

  /** At the start of a side on the boundary, summed over the fan of cells up to the next one. */
  private static double domainAngle(Mesh mesh, int element, int boundarySide) {
    int sides = mesh.reference().sides();
    double angle = 0;
    int e = element;
    int side = boundarySide;
    while (true) {
      int before = (side + sides - 1) % sides;
      angle += cellAngle(mesh.cell(e), before, side);
      int next = mesh.neighbour(e, before);
      if (next < 0) {
        return angle;
      }
      side = mesh.neighbourSide(e, before);
      e = next;
    }
  }

  private static double cellAngle(Cell cell, int before, int after) {
    double x = cell.normal(before, 0);
    double y = cell.normal(before, 1);
    double nextX = cell.normal(after, 0);
    double nextY = cell.normal(after, 1);
    return Math.PI - Math.atan2(x * nextY - y * nextX, x * nextX + y * nextY);
  }

  private static boolean mayBeSingular(Problem problem, Cell cell, int vertex) {
    if (!(problem.truth() instanceof Truth.Exact exact)) {
      return true;
    }
    double[] gradient = new double[2 * problem.equation().components()];
    return slope(exact, cell, vertex, NEAR, gradient)
        > GROWTH * slope(exact, cell, vertex, FAR, gradient);
  }

  private static double slope(
      Truth.Exact exact, Cell cell, int vertex, double share, double[] gradient) {
    ReferenceCell reference = cell.reference();
    double centre = reference.sides() == 3 ? 1.0 / 3 : 0.5;
    exact.gradient(
        cell.x(vertex) + share * (cell.x(centre, centre) - cell.x(vertex)),
        cell.y(vertex) + share * (cell.y(centre, centre) - cell.y(vertex)),
        gradient);
    double sum = 0;
    for (double entry : gradient) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }
}
