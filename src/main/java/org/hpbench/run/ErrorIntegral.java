package org.hpbench.run;

import java.util.Arrays;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;
import org.hpbench.problem.Truth;

/** Integrates, on one cell, the energy of the exact solution minus a polynomial. */
final class ErrorIntegral {
  private final Equation equation;
  private final Truth.Exact exact;
  private final ReferenceCell reference;
  private final Integrator integrator;
  private final Integrand integrand;
  private final int components;
  private final Coefficients coefficients;

  /** These have a row for the value and the two derivatives of each component. */
  private final double[][] modes;

  private final double[][] samples;
  private final double[][] moments;
  private final double[] energy;
  private final double[] error;
  private final double[] values;
  private final double[] gradient;
  private final double[] work = new double[Sampling.CAPACITY];
  private boolean needsValues;
  private double sum;

  ErrorIntegral(
      Equation equation,
      Truth.Exact exact,
      ReferenceCell reference,
      double digits,
      Runnable checkpoint) {
    this.equation = equation;
    this.exact = exact;
    this.reference = reference;
    integrator = new Integrator(reference, equation.features(), checkpoint);
    integrand = Integrand.energy(digits);
    components = equation.components();
    coefficients = new Coefficients(components);
    int rows = 3 * components;
    modes = new double[rows][reference.size(reference.maxDegree())];
    moments = new double[rows][modes[0].length];
    samples = new double[rows][Sampling.CAPACITY];
    energy = new double[rows * rows];
    error = new double[rows];
    values = new double[components];
    gradient = new double[2 * components];
  }

  /**
   * Returns the squared energy norm of the difference, and adds its energy product with each shape
   * function to {@code products}.
   */
  double integrate(Cell cell, int degree, double[] u, int offset, double[] products) {
    needsValues = equation.hasVaryingCoefficients();
    readCoefficients(cell, cell.x(1.0 / 3, 1.0 / 3), cell.y(1.0 / 3, 1.0 / 3));
    for (int row = 0; row < modes.length; row++) {
      if (isUsed(row)) {
        reference
            .shapes()
            .expansion(row % 3, degree)
            .toModes(u, offset + row / 3, components, modes[row]);
        Arrays.fill(moments[row], 0, reference.size(degree), 0);
      }
    }
    sum = 0;
    integrator.overCell(cell, degree, integrand, rule -> add(cell, degree, rule));
    for (int row = 0; row < modes.length; row++) {
      if (isUsed(row)) {
        reference
            .shapes()
            .expansion(row % 3, degree)
            .addMoments(moments[row], products, row / 3, components);
      }
    }
    for (int side = 0; side < reference.sides(); side++) {
      int part = cell.boundary(side);
      Field transfer = part == Cell.INTERIOR ? null : equation.boundary(part).transfer();
      if (transfer != null) {
        addRobin(
            cell,
            side,
            transfer,
            degree,
            Arrays.copyOfRange(u, offset, offset + products.length),
            products);
      }
    }
    return sum;
  }

  private boolean isUsed(int row) {
    return row % 3 == 0 ? needsValues : row % 3 <= reference.dimension();
  }

  private void readCoefficients(Cell cell, double x, double y) {
    coefficients.clear();
    equation.coefficients(cell.region(), x, y, coefficients);
    for (int row = 0, k = 0; row < error.length; row++) {
      for (int column = 0; column < error.length; column++) {
        energy[k++] =
            Coefficients.inEnergy(
                row, column, coefficients.get(row, column), coefficients.get(column, row));
      }
      needsValues |= row % 3 == 0 && coefficients.get(row, row) != 0;
    }
  }

  private void add(Cell cell, int degree, Sampling rule) {
    for (int row = 0; row < modes.length; row++) {
      if (isUsed(row)) {
        rule.evaluate(modes[row], degree, samples[row], work);
      }
    }
    weigh(cell, rule);
    for (int row = 0; row < modes.length; row++) {
      if (isUsed(row)) {
        rule.accumulate(samples[row], degree, moments[row], work);
      }
    }
  }

  /** Replaces the polynomial's samples by the weighted flux of the error, and sums its energy. */
  private void weigh(Cell cell, Sampling rule) {
    boolean flat = reference.dimension() == 1;
    boolean varying = equation.hasVaryingCoefficients();
    double measure = 0;
    double xiX = 0;
    double xiY = 0;
    double etaX = 0;
    double etaY = 0;
    int rows = error.length;
    for (int q = 0, count = rule.size(); q < count; q++) {
      double x = cell.x(rule.xi(q), rule.eta(q));
      double y = cell.y(rule.xi(q), rule.eta(q));
      if (q == 0 || !cell.isAffine()) {
        measure = cell.measure(rule.xi(q), rule.eta(q));
        xiX = cell.inverseJacobian(0, 0, rule.xi(q), rule.eta(q));
        xiY = cell.inverseJacobian(0, 1, rule.xi(q), rule.eta(q));
        etaX = cell.inverseJacobian(1, 0, rule.xi(q), rule.eta(q));
        etaY = flat ? 0 : cell.inverseJacobian(1, 1, rule.xi(q), rule.eta(q));
      }
      exact.gradient(x, y, gradient);
      if (needsValues) {
        exact.value(x, y, values);
      }
      if (varying) {
        readCoefficients(cell, x, y);
      }
      for (int i = 0; i < components; i++) {
        double byXi = samples[3 * i + 1][q];
        double byEta = flat ? 0 : samples[3 * i + 2][q];
        error[3 * i] = needsValues ? values[i] - samples[3 * i][q] : 0;
        error[3 * i + 1] = gradient[2 * i] - (xiX * byXi + etaX * byEta);
        error[3 * i + 2] = flat ? 0 : gradient[2 * i + 1] - (xiY * byXi + etaY * byEta);
      }
      double weight = measure * rule.weight(q);
      for (int row = 0; row < rows; row += 3) {
        double value = 0;
        double fluxX = 0;
        double fluxY = 0;
        for (int column = 0; column < rows; column += 3) {
          value += energy[row * rows + column] * error[column];
          int at = (row + 1) * rows + column;
          fluxX += energy[at + 1] * error[column + 1] + energy[at + 2] * error[column + 2];
          fluxY +=
              energy[at + rows + 1] * error[column + 1] + energy[at + rows + 2] * error[column + 2];
        }
        sum += weight * (value * error[row] + fluxX * error[row + 1] + fluxY * error[row + 2]);
        samples[row][q] = weight * value;
        samples[row + 1][q] = weight * (xiX * fluxX + xiY * fluxY);
        samples[row + 2][q] = weight * (etaX * fluxX + etaY * fluxY);
      }
    }
  }

  private void addRobin(
      Cell cell, int side, Field transfer, int degree, double[] u, double[] products) {
    integrator.overSide(
        cell,
        side,
        degree,
        integrand,
        (t, weight) -> {
          transfer.at(cell.sideX(side, t), cell.sideY(side, t), values);
          double factor = weight * cell.sideLength(side) * values[0];
          exact.value(cell.sideX(side, t), cell.sideY(side, t), values);
          Lobatto.values(t, degree, work);
          for (int i = 0; i < components; i++) {
            double difference = values[i];
            for (int k = 0; k < reference.sideSize(degree); k++) {
              difference -= work[k] * u[reference.sideFunction(side, k) * components + i];
            }
            sum += factor * difference * difference;
            for (int k = 0; k < reference.sideSize(degree); k++) {
              products[reference.sideFunction(side, k) * components + i] +=
                  factor * difference * work[k];
            }
          }
        });
  }
}
