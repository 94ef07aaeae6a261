package org.hpbench.run;

import org.hpbench.basis.Sampling;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.problem.Truth;

/** The energy of the exact solution minus a polynomial, at the points of a rule on one cell. */
final class ErrorEnergy {
  private final Equation equation;
  private final Truth.Exact exact;
  private final int components;
  private final Coefficients coefficients;

  /** The energy norm's matrix, on the value and the two derivatives of each component. */
  private final double[] energy;

  private final double[] error;
  private final double[] values;
  private final double[][] gradients;
  private final double[] xs = new double[Sampling.CAPACITY];
  private final double[] ys = new double[Sampling.CAPACITY];
  private boolean needsValues;

  ErrorEnergy(Equation equation, Truth.Exact exact) {
    this.equation = equation;
    this.exact = exact;
    components = equation.components();
    coefficients = new Coefficients(components);
    energy = new double[9 * components * components];
    error = new double[3 * components];
    values = new double[components];
    gradients = new double[2 * components][Sampling.CAPACITY];
  }

  /** Begins a cell, and tells whether its energy depends on values besides derivatives. */
  boolean begin(Cell cell) {
    needsValues = equation.hasVaryingCoefficients();
    readCoefficients(cell, cell.x(1.0 / 3, 1.0 / 3), cell.y(1.0 / 3, 1.0 / 3));
    return needsValues;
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

  /**
   * Returns the rule's sum, and replaces the samples by the weighted flux of the error.
   *
   * @param samples a row for the polynomial's value, ∂/∂ξ and ∂/∂η of each component
   */
  double weigh(Cell cell, Sampling rule, double[][] samples) {
    cell.map(rule, xs, ys);
    exact.gradients(rule.size(), xs, ys, gradients);
    return components == 1 && !needsValues && cell.isAffine() && cell.reference().dimension() == 2
        ? weighDiffusion(cell, rule, samples[1], samples[2])
        : weighAny(cell, rule, samples);
  }

  /** The commonest case, with all that is constant on the cell kept out of the loop. */
  private double weighDiffusion(Cell cell, Sampling rule, double[] byXi, double[] byEta) {
    double measure = cell.measure();
    double xiX = cell.inverseJacobian(0, 0);
    double xiY = cell.inverseJacobian(0, 1);
    double etaX = cell.inverseJacobian(1, 0);
    double etaY = cell.inverseJacobian(1, 1);
    double xx = measure * energy[4];
    double xy = measure * energy[5];
    double yy = measure * energy[8];
    double[] byX = gradients[0];
    double[] byY = gradients[1];
    double sum = 0;
    for (int q = 0, count = rule.size(); q < count; q++) {

      double errorX = byX[q] - (xiX * byXi[q] + etaX * byEta[q]);
      double errorY = byY[q] - (xiY * byXi[q] + etaY * byEta[q]);
      double fluxX = rule.weight(q) * (xx * errorX + xy * errorY);
      double fluxY = rule.weight(q) * (xy * errorX + yy * errorY);
      sum += fluxX * errorX + fluxY * errorY;
      byXi[q] = xiX * fluxX + xiY * fluxY;
      byEta[q] = etaX * fluxX + etaY * fluxY;
    }
    return sum;
  }

  private double weighAny(Cell cell, Sampling rule, double[][] samples) {
    double sum = 0;
    boolean flat = cell.reference().dimension() == 1;
    boolean varying = equation.hasVaryingCoefficients();
    double measure = 0;
    double xiX = 0;
    double xiY = 0;
    double etaX = 0;
    double etaY = 0;
    int rows = error.length;
    for (int q = 0, count = rule.size(); q < count; q++) {

      if (q == 0 || !cell.isAffine()) {
        measure = cell.measure(rule.xi(q), rule.eta(q));
        xiX = cell.inverseJacobian(0, 0, rule.xi(q), rule.eta(q));
        xiY = cell.inverseJacobian(0, 1, rule.xi(q), rule.eta(q));
        etaX = cell.inverseJacobian(1, 0, rule.xi(q), rule.eta(q));
        etaY = flat ? 0 : cell.inverseJacobian(1, 1, rule.xi(q), rule.eta(q));
      }

      if (needsValues) {
        exact.value(xs[q], ys[q], values);
      }
      if (varying) {
        readCoefficients(cell, xs[q], ys[q]);
      }
      for (int i = 0; i < components; i++) {
        double byXi = samples[3 * i + 1][q];
        double byEta = flat ? 0 : samples[3 * i + 2][q];
        error[3 * i] = needsValues ? values[i] - samples[3 * i][q] : 0;
        error[3 * i + 1] = gradients[2 * i][q] - (xiX * byXi + etaX * byEta);
        error[3 * i + 2] = flat ? 0 : gradients[2 * i + 1][q] - (xiY * byXi + etaY * byEta);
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
    return sum;
  }
}
