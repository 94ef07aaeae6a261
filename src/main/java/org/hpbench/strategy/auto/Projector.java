package org.hpbench.strategy.auto;

import org.hpbench.basis.ModeTransfer;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.ThinCells;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;

/** Makes projections, and holds what they share. */
final class Projector {
  /** The share of the worst case that advection is expected to add. */
  private static final double ADVECTION = 0.05;

  /**
   * The width, over its length, that a thinner quadrilateral counts as having for errors along it.
   */
  private static final double THIN = 0.1;

  final ReferenceCell reference;
  final ModeTransfer transfer;
  private final Equation equation;
  private final Coefficients coefficients;
  private final ThinCells thin;
  private final boolean quad;

  Projector(Equation equation, ReferenceCell reference, ThinCells thin) {
    this.thin = thin;
    this.equation = equation;
    this.reference = reference;
    quad = reference.sides() == 4;
    transfer = new ModeTransfer(quad ? 1 : reference.dimension());
    coefficients = new Coefficients(equation.components());
  }

  /** For a polynomial's coefficients of shape functions. */
  Projection of(Cell cell, int degree, double[] polynomial) {
    double[] weights = weights(cell);
    double[][] modes = new double[weights.length][];
    for (int k = 0; k < modes.length; k++) {
      boolean used = k % 3 == 0 ? weights[k] > 0 : k % 3 <= reference.dimension();
      modes[k] = new double[used ? reference.size(degree) : 0];
      if (used) {
        reference
            .shapes()
            .expansion(k % 3, degree)
            .toModes(polynomial, k / 3, modes.length / 3, modes[k]);
      }
    }
    return quad
        ? QuadProjection.of(this, degree, weights, modes)
        : SimplexProjection.of(this, cell, degree, weights, modes);
  }

  /**
   * For each component in turn, the energy norm's factors on the mean squares of its value and two
   * derivatives, at the cell's centre. The derivatives are by ξ and η on a quadrilateral, and else
   * by x and y. Mixed terms are left out.
   *
   * <p>Two terms stand for the error that a cell causes elsewhere. Advection carries it downstream.
   * And continuity passes an error along the weak direction, of a thin cell or of an anisotropic
   * material, on to the neighbours or to the strong direction. Quadrilaterals in {@link Stacks} are
   * spared that, by their common degree.
   */
  double[] weights(Cell cell) {
    double middle = reference.sides() == 3 ? 1.0 / 3 : 0.5;
    coefficients.clear();
    equation.coefficients(
        cell.region(), cell.x(middle, middle), cell.y(middle, middle), coefficients);
    double[] weights = new double[coefficients.size()];
    for (int k = 0; k < weights.length; k++) {
      double weight = quad && k % 3 > 0 ? along(cell, k) : coefficients.get(k, k);
      weights[k] = Math.abs(weight) * cell.measure();
    }
    for (int k = 0; k < weights.length; k += 3) {
      weights[k] += ADVECTION * amplification(k) * cell.measure();
      if (reference.dimension() == 2 && !(quad && thin.includes(cell))) {
        int weak = weights[k + 1] < weights[k + 2] ? k + 1 : k + 2;
        double mean = Math.sqrt(weights[k + 1]) * Math.sqrt(weights[k + 2]);
        weights[weak] = Math.max(weights[weak], quad ? THIN * mean : mean);
      }
    }
    return weights;
  }

  /** |b|²/a: times the square of an error's value, it bounds what advection adds in energy. */
  private double amplification(int value) {
    double sum = 0;
    for (int k = value + 1; k <= value + reference.dimension(); k++) {
      double diffusion = coefficients.get(k, k);
      sum += diffusion > 0 ? Math.pow(coefficients.get(value, k), 2) / diffusion : 0;
    }
    return sum;
  }

  private double along(Cell cell, int k) {
    int first = k - k % 3 + 1;
    double sum = 0;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        sum +=
            cell.inverseJacobian(k - first, i)
                * coefficients.get(first + i, first + j)
                * cell.inverseJacobian(k - first, j);
      }
    }
    return sum;
  }
}
