package org.hpbench.fem.dg;

import java.util.Arrays;
import org.hpbench.basis.LineRule;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.ScatteredPoints;
import org.hpbench.fem.Assembler;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * The terms on the segment between two elements, or on a Dirichlet side: ∫ σ[u][v] - {flux u}[v] -
 * {flux v}[u], plus |b·n| times the jump against the downstream test function. The penalty is σ = C
 * a p² / h with the larger value of the two sides, a the normal diffusion and h the cell's measure
 * over its side's length. Beyond a Dirichlet side, u is the data.
 */
final class Face {
  private static final int BATCH = 128;

  final int first;

  /** -1 on the boundary. */
  final int second;

  /** Rows and columns are the first element's shape functions, and then the second's. */
  final Matrix matrix;

  final double[] load;

  /** The jump of each function at each point. */
  private final Matrix jumps;

  /** On the boundary, what the data at each point is tested with. */
  private final @Nullable Matrix dataTests;

  private final double[] weights;
  private final double[] penalties;
  private final double[] data;

  /**
   * The contact is null on the boundary. The functions go {@code extra} degrees beyond the mesh's.
   */
  Face(
      Assembler assembler,
      Mesh mesh,
      int e,
      int side,
      @Nullable Contact contact,
      int extra,
      double penalty) {
    first = e;
    second = contact == null ? -1 : contact.neighbour();
    Cell cell = mesh.cell(e);
    LineRule rule = new LineRule();
    int degree = Math.max(mesh.degree(e), second < 0 ? 0 : mesh.degree(second)) + extra;
    if (contact == null) {
      assembler.integrator().overSide(cell, side, degree, Integrand.TRACE, rule::add);
    } else {
      assembler
          .coefficientIntegrator()
          .overSide(
              cell, side, contact.from(), contact.to(), degree, Integrand.COEFFICIENT, rule::add);
    }
    int own = mesh.reference().size(mesh.degree(e) + extra);
    int size = own + (second < 0 ? 0 : mesh.reference().size(mesh.degree(second) + extra));
    int count = rule.size();
    jumps = new Matrix(size, count);
    weights = new double[count];
    penalties = new double[count];
    data = new double[count];
    Arrays.setAll(weights, q -> rule.weight(q) * cell.sideLength(side));
    Matrix fluxes = new Matrix(size, count);
    double[] speeds = new double[count];
    double[] positions = new double[count];
    if (contact != null) {
      Arrays.setAll(positions, q -> contact.across(rule.point(q)));
      sample(assembler, mesh, second, contact.itsSide(), extra, positions, own, fluxes, speeds);
    }
    Arrays.setAll(positions, rule::point);
    sample(assembler, mesh, e, side, extra, positions, 0, fluxes, speeds);
    if (contact == null) {
      Field values = assembler.equation().boundary(cell.boundary(side)).data();
      double[] value = new double[1];
      for (int q = 0; q < count; q++) {
        values.at(cell.sideX(side, rule.point(q)), cell.sideY(side, rule.point(q)), value);
        data[q] = value[0];
      }
    }

    // What the jump of u is tested with, and what its mean flux is.
    Matrix byJump = new Matrix(size, count);
    Matrix byFlux = new Matrix(size, count);
    for (int q = 0; q < count; q++) {
      penalties[q] *= penalty;
      for (int f = 0; f < size; f++) {
        double upwind = (f < own) == (speeds[q] < 0) ? Math.abs(speeds[q]) : 0;
        byJump.set(
            f, q, weights[q] * ((penalties[q] + upwind) * jumps.get(f, q) - fluxes.get(f, q)));
        byFlux.set(f, q, weights[q] * jumps.get(f, q));
      }
    }
    matrix = byJump.timesTransposed(jumps);
    matrix.addScaled(-1, byFlux.timesTransposed(fluxes));
    load = new double[size];
    byJump.multiply(data, 0, load, 0);
    dataTests = contact == null ? byJump : null;
  }

  /** Subtracts the load that the Dirichlet data less a constant gives. */
  void subtractLoad(double constant, double[] target) {
    if (dataTests != null) {
      dataTests.multiplyAdd(-1, Arrays.stream(data).map(g -> g - constant).toArray(), 0, target, 0);
    }
  }

  /** Fills one element's rows, with the first element's outward normal as the face's. */
  private void sample(
      Assembler assembler,
      Mesh mesh,
      int e,
      int side,
      int extra,
      double[] positions,
      int firstRow,
      Matrix fluxes,
      double[] speeds) {
    Cell cell = mesh.cell(e);
    ReferenceCell reference = mesh.reference();
    int degree = mesh.degree(e);
    double sign = firstRow == 0 ? 1 : -1;
    double length = cell.sideLength(side);
    double nx = sign * cell.normal(side, 0) / length;
    double ny = sign * cell.normal(side, 1) / length;
    ScatteredPoints points = new ScatteredPoints(reference);
    for (int start = 0; start < positions.length; start += BATCH) {
      points.clear();
      for (int q = start; q < Math.min(positions.length, start + BATCH); q++) {
        points.add(
            reference.sidePoint(side, positions[q], 0),
            reference.sidePoint(side, positions[q], 1),
            0);
      }
      Matrix[] tables = new Matrix[3];
      Arrays.setAll(tables, derivative -> points.shapeTable(derivative, degree + extra));
      for (int k = 0; k < points.size(); k++) {
        double xi = points.xi(k);
        double eta = points.eta(k);
        Coefficients c = assembler.coefficientsAt(cell, xi, eta);
        double alongX = nx * c.get(1, 1) + ny * c.get(2, 1);
        double alongY = reference.dimension() == 1 ? 0 : nx * c.get(1, 2) + ny * c.get(2, 2);
        double share = second < 0 ? 1 : 0.5;
        double[] along = new double[2];
        Arrays.setAll(
            along,
            r ->
                share
                    * (alongX * cell.inverseJacobian(r, 0, xi, eta)
                        + alongY * cell.inverseJacobian(r, 1, xi, eta)));
        int q = start + k;
        speeds[q] = nx * c.get(0, 1) + ny * c.get(0, 2);
        penalties[q] =
            Math.max(
                penalties[q],
                (alongX * nx + alongY * ny) * degree * degree * length / cell.measure());
        for (int f = 0; f < tables[0].rows(); f++) {
          jumps.set(firstRow + f, q, sign * tables[0].get(f, k));
          fluxes.set(
              firstRow + f, q, along[0] * tables[1].get(f, k) + along[1] * tables[2].get(f, k));
        }
      }
    }
  }

  /** ∫ σ[u]², from the two elements' coefficients. */
  double jumpEnergy(double[] u) {
    double sum = 0;
    for (int q = 0; q < weights.length; q++) {
      double jump = -data[q];
      for (int f = 0; f < jumps.rows(); f++) {
        jump += jumps.get(f, q) * u[f];
      }
      sum += weights[q] * penalties[q] * jump * jump;
    }
    return sum;
  }
}
