package org.hpbench.reference;

import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.ScatteredPoints;
import org.hpbench.fem.Tensor;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * An equation's energy product on single cells, applied to {@link Modes} without a matrix. With
 * constant coefficients on an affine cell it is exact and needs no quadrature. For one thread.
 */
final class EnergyProduct {
  /** Gauss points beyond the degree, for the rational terms of a cell that is not affine. */
  private static final int TWISTED_POINTS = 4;

  private static final double CENTRE = 1.0 / 3;

  private final Equation equation;
  private final ReferenceCell reference;
  private final Integrator integrator;
  private final Integrator sideIntegrator;
  private final Coefficients coefficients;
  private final Tensor tensor;
  private final boolean readsValues;
  private final ScatteredPoints sidePoints;
  private final double[][] samples;
  private final double[] point;
  private final double[] work = new double[Sampling.CAPACITY];

  EnergyProduct(Equation equation, Mesh initial, Runnable checkpoint) {
    this.equation = equation;
    reference = initial.reference();
    integrator = new Integrator(reference, equation.coefficientFeatures(), checkpoint);
    sideIntegrator = new Integrator(reference, equation.features(), checkpoint);
    coefficients = new Coefficients(equation.components());
    tensor = new Tensor(equation.components());
    sidePoints = new ScatteredPoints(reference);
    samples = new double[coefficients.size()][Sampling.CAPACITY];
    point = new double[coefficients.size()];
    boolean values = equation.hasVaryingCoefficients();
    for (int e = 0; e < initial.size() && !values; e++) {
      values = hasReactionOrTransfer(initial.cell(e));
    }
    readsValues = values;
  }

  private boolean hasReactionOrTransfer(Cell cell) {
    readTensor(cell, CENTRE, CENTRE);
    boolean found = false;
    for (int row = 0; row < point.length; row += Modes.ROWS) {
      found |= coefficients.get(row, row) != 0;
    }
    for (int side = 0; side < reference.sides(); side++) {
      found |= transfer(cell, side) != null;
    }
    return found;
  }

  /** A polynomial with the rows that this product reads, from coefficients of shape functions. */
  Modes modes(int degree, double[] u) {
    return Modes.of(reference, degree, u, equation.components(), readsValues);
  }

  boolean needsQuadrature(Cell cell) {
    return equation.hasVaryingCoefficients() || !cell.isAffine();
  }

  /** The product of a polynomial with each mode of each row, up to its own degree. */
  Modes apply(Cell cell, Modes u) {
    Modes moments = u.zeros(reference, u.degree);
    if (equation.hasVaryingCoefficients()) {
      integrator.overCell(
          cell, u.degree, Integrand.COEFFICIENT, rule -> addRule(cell, rule, u, moments));
    } else if (!cell.isAffine()) {
      addRule(cell, reference.gauss(u.degree + TWISTED_POINTS), u, moments);
    } else {
      addConstant(cell, u, moments);
    }
    for (int side = 0; readsValues && side < reference.sides(); side++) {
      Field transfer = transfer(cell, side);
      if (transfer != null) {
        addRobin(cell, side, transfer, u, moments);
      }
    }
    return moments;
  }

  private void readTensor(Cell cell, double xi, double eta) {
    coefficients.clear();
    equation.coefficients(cell.region(), cell.x(xi, eta), cell.y(xi, eta), coefficients);
    tensor.set(coefficients, cell, xi, eta);
  }

  private @Nullable Field transfer(Cell cell, int side) {
    int part = cell.boundary(side);
    return part == Cell.INTERIOR ? null : equation.boundary(part).transfer();
  }

  private void addConstant(Cell cell, Modes u, Modes moments) {
    readTensor(cell, CENTRE, CENTRE);
    for (int row = 0; row < point.length; row++) {
      for (int column = 0; column < point.length; column++) {
        double entry = tensor.get(row, column, true);
        if (entry != 0) {
          Modes.add(entry, u.rows[column], moments.rows[row]);
        }
      }
    }
  }

  private void addRule(Cell cell, Sampling rule, Modes u, Modes moments) {
    for (int row = 0; row < point.length; row++) {
      if (u.rows[row].length > 0) {
        rule.evaluate(u.rows[row], u.degree, samples[row], work);
      }
    }
    for (int q = 0; q < rule.size(); q++) {
      readTensor(cell, rule.xi(q), rule.eta(q));
      for (int row = 0; row < point.length; row++) {
        point[row] = u.rows[row].length > 0 ? rule.weight(q) * samples[row][q] : 0;
      }
      for (int row = 0; row < point.length; row++) {
        double flux = 0;
        for (int column = 0; column < point.length; column++) {
          flux += tensor.get(row, column, true) * point[column];
        }
        samples[row][q] = flux;
      }
    }
    for (int row = 0; row < point.length; row++) {
      if (u.rows[row].length > 0) {
        rule.accumulate(samples[row], u.degree, moments.rows[row], work);
      }
    }
  }

  private void addRobin(Cell cell, int side, Field transfer, Modes u, Modes moments) {
    double length = cell.sideLength(side);
    sideIntegrator.overSide(
        cell,
        side,
        u.degree,
        Integrand.COEFFICIENT,
        (t, weight) -> {
          transfer.at(cell.sideX(side, t), cell.sideY(side, t), point);
          sidePoints.add(
              reference.sidePoint(side, t, 0),
              reference.sidePoint(side, t, 1),
              weight * length * point[0]);
          if (sidePoints.isFull()) {
            addSidePoints(u, moments);
          }
        });
    addSidePoints(u, moments);
  }

  private void addSidePoints(Modes u, Modes moments) {
    for (int row = 0; row < point.length; row += Modes.ROWS) {
      sidePoints.evaluate(u.rows[row], u.degree, samples[row], work);
      for (int q = 0; q < sidePoints.size(); q++) {
        samples[row][q] *= sidePoints.weight(q);
      }
      sidePoints.accumulate(samples[row], u.degree, moments.rows[row], work);
    }
    sidePoints.clear();
  }
}
