package org.hpbench.report.vtk;

import java.util.List;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.ScatteredPoints;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.problem.Truth;
import org.hpbench.run.StepState;
import org.jspecify.annotations.Nullable;

/** The places of the lattices' points, with the computed and the exact solution there. */
final class PointData {
  /** A share of a cell's size that changes no value, even that of r^0.1 at the origin. */
  private static final double NUDGE = 1e-150;

  private final int components;
  private final Truth.@Nullable Exact truth;
  private final DataArray places = DataArray.ofDoubles("Points", 3);
  private final DataArray solution;
  private final DataArray exact;
  private final DataArray error;

  PointData(StepState state, Lattices lattices) {
    components = state.problem().equation().components();
    truth = state.problem().truth() instanceof Truth.Exact known ? known : null;
    solution = DataArray.ofDoubles("solution", width());
    exact = DataArray.ofDoubles("exact", width());
    error = DataArray.ofDoubles("error", width());
    Mesh mesh = state.mesh();
    ReferenceCell reference = mesh.reference();
    ScatteredPoints batch = new ScatteredPoints(reference);
    double[][] modes = new double[components][reference.size(mesh.maxDegree())];
    double[][] values = new double[components][Sampling.CAPACITY];
    double[] work = new double[Sampling.CAPACITY];
    double[] means = state.exactMeans();
    for (int e = 0, offset = 0; e < mesh.size(); e++) {
      int degree = mesh.degree(e);
      for (int c = 0; c < components; c++) {
        reference
            .shapes()
            .expansion(0, degree)
            .toModes(state.coefficients(), offset + c, components, modes[c]);
      }
      offset += components * reference.size(degree);
      Lattice lattice = lattices.get(e);
      for (int first = 0; first < lattice.size(); first += batch.size()) {
        batch.clear();
        for (int k = first; k < lattice.size() && !batch.isFull(); k++) {
          batch.add(lattice.local(reference, k, 0), lattice.local(reference, k, 1), 0);
        }
        for (int c = 0; c < components; c++) {
          batch.evaluate(modes[c], degree, values[c], work);
        }
        for (int q = 0; q < batch.size(); q++) {
          add(mesh.cell(e), lattice, first + q, values, q, means[e]);
        }
      }
    }
  }

  /** ParaView takes only arrays of three components for vectors. */
  private int width() {
    return isVector() ? 3 : components;
  }

  boolean isVector() {
    return components == 2;
  }

  DataArray places() {
    return places;
  }

  List<DataArray> arrays() {
    return truth == null ? List.of(solution) : List.of(solution, exact, error);
  }

  private void add(
      Cell cell, Lattice lattice, int point, double[][] values, int column, double exactMean) {
    double x = lattice.place(cell, point, 0);
    double y = lattice.place(cell, point, 1);
    places.addDouble(x);
    places.addDouble(y);
    places.addDouble(0);
    double[] wanted = new double[components];
    if (truth != null) {
      truth.value(inside(cell, x, 0), inside(cell, y, 1), wanted);
    }
    for (int c = 0; c < width(); c++) {
      double computed = c < components ? values[c][column] : 0;
      solution.addDouble(computed);
      if (truth != null) {
        double value = c < components ? wanted[c] - exactMean : 0;
        exact.addDouble(value);
        error.addDouble(value - computed);
      }
    }
  }

  /** A hair towards the cell's centre, since a solution has two values along a slit. */
  private static double inside(Cell cell, double coordinate, int axis) {
    int corners = cell.reference().sides();
    double towards = 0;
    for (int v = 0; v < corners; v++) {
      towards += (cell.corners()[2 * v + axis] - coordinate) / corners;
    }
    return coordinate
        + Math.signum(towards) * Math.max(NUDGE * Math.abs(towards), 2 * Math.ulp(coordinate));
  }
}
