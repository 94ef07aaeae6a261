package org.hpbench.run;

import java.util.Arrays;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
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
  private final ErrorEnergy energy;

  /** These have a row for the value and the two derivatives of each component. */
  private final double[][] modes;

  private final double[][] samples;
  private final double[][] moments;

  private final double[] values;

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
    energy = new ErrorEnergy(equation, exact);
    int rows = 3 * components;
    modes = new double[rows][reference.size(reference.maxDegree())];
    moments = new double[rows][modes[0].length];
    samples = new double[rows][Sampling.CAPACITY];

    values = new double[components];
  }

  /**
   * Returns the squared energy norm of the difference, and adds its energy product with each shape
   * function to {@code products}.
   */
  double integrate(Cell cell, int degree, double[] u, double[] products) {
    needsValues = energy.begin(cell);
    for (int row = 0; row < modes.length; row++) {
      if (isUsed(row)) {
        reference.shapes().expansion(row % 3, degree).toModes(u, row / 3, components, modes[row]);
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
        addRobin(cell, side, transfer, degree, u, products);
      }
    }
    return sum;
  }

  private boolean isUsed(int row) {
    return row % 3 == 0 ? needsValues : row % 3 <= reference.dimension();
  }

  /** Only on quadrilaterals does a derivative keep the degree. */
  private int degreeOf(int row, int degree) {
    return row % 3 == 0 || reference.sides() == 4 ? degree : degree - 1;
  }

  private void add(Cell cell, int degree, Sampling rule) {
    for (int row = 0; row < modes.length; row++) {
      if (isUsed(row)) {
        rule.evaluate(modes[row], degreeOf(row, degree), samples[row], work);
      }
    }
    sum += energy.weigh(cell, rule, samples);
    for (int row = 0; row < modes.length; row++) {
      if (isUsed(row)) {
        rule.accumulate(samples[row], degreeOf(row, degree), moments[row], work);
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
