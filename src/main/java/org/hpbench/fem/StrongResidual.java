package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;

/** The pieces of the pointwise residual f - Lu of a solution, as coefficients of modes. */
public final class StrongResidual {
  /** A source's modes on one element, and the mean square of what they miss. */
  public static final class Source {
    private final double[][] modes;
    private double oscillation;

    private Source(int components, int size) {
      modes = new double[components][size];
    }

    /** A coefficient, up to two degrees above the element's. */
    public double mode(int component, int mode) {
      return modes[component][mode];
    }

    /**
     * The mean square of the source minus its projection to the element's degree, on an interval
     * with the weight ξ(1 - ξ).
     */
    public double oscillation() {
      return oscillation;
    }
  }

  private final Solution solution;
  private final Assembler assembler;
  private final ReferenceCell reference;
  private final int components;
  private final Integrand integrand;
  private final double[][] samples;
  private final double[] value;
  private final double[] modes;
  private final double[] work = new double[Sampling.CAPACITY];

  public StrongResidual(Solution solution) {
    this.solution = solution;
    assembler = solution.method().assembler();
    reference = solution.mesh().reference();
    components = solution.components();
    double digits = reference.dimension() == 1 ? 9 : 3;
    integrand = new Integrand(2, true, digits, digits + 1);
    samples = new double[3 * components][Sampling.CAPACITY];
    value = new double[3 * components];
    modes = solution.workspace();
  }

  /** Whether the source is too singular on an element to be square-integrable. */
  public boolean isRough(int e) {
    Cell cell = solution.mesh().cell(e);
    if (assembler.equation().source(cell.region()) != null) {
      for (Feature feature : assembler.equation().features()) {
        if (feature.regularity() <= 2 && feature.touches(cell.corners())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The mean of the diffusion's diagonal at an element's centre. */
  public double diffusion(int e) {
    Coefficients coefficients = assembler.coefficientsAt(solution.mesh().cell(e), 1.0 / 3, 1.0 / 3);
    double sum = 0;
    for (int i = 0; i < 3 * components; i += 3) {
      for (int axis = 1; axis <= reference.dimension(); axis++) {
        sum += coefficients.get(i + axis, i + axis);
      }
    }
    return sum / (components * reference.dimension());
  }

  /** Integrates the source on an element that is not rough. */
  public Source source(int e) {
    Cell cell = solution.mesh().cell(e);
    int degree = solution.mesh().degree(e);
    Source source = new Source(components, reference.size(degree + 2));
    Field field = assembler.equation().source(cell.region());
    if (field != null) {
      assembler
          .integrator()
          .overCell(
              cell, degree + 1, integrand, rule -> project(field, cell, rule, degree + 2, source));
      assembler
          .integrator()
          .overCell(
              cell,
              degree + 1,
              integrand,
              rule -> addOscillation(field, cell, rule, degree, source));
    }
    return source;
  }

  private void sample(Field field, Cell cell, Sampling rule) {
    for (int q = 0; q < rule.size(); q++) {
      field.at(cell.x(rule.xi(q), rule.eta(q)), cell.y(rule.xi(q), rule.eta(q)), value);
      // Like the operator, the source carries a twisted cell's varying Jacobian.
      double jacobian = cell.measure(rule.xi(q), rule.eta(q)) / cell.measure();
      for (int i = 0; i < components; i++) {
        samples[i][q] = jacobian * value[i];
      }
    }
  }

  private void project(Field field, Cell cell, Sampling rule, int degree, Source source) {
    sample(field, cell, rule);
    for (int i = 0; i < components; i++) {
      for (int q = 0; q < rule.size(); q++) {
        samples[i][q] *= rule.weight(q);
      }
      rule.accumulate(samples[i], degree, source.modes[i], work);
    }
  }

  private void addOscillation(Field field, Cell cell, Sampling rule, int degree, Source source) {
    sample(field, cell, rule);
    double[] projection = samples[components];
    for (int i = 0; i < components; i++) {
      rule.evaluate(source.modes[i], degree, projection, work);
      for (int q = 0; q < rule.size(); q++) {
        double weight = reference.dimension() == 1 ? rule.xi(q) * (1 - rule.xi(q)) : 1;
        double rest = samples[i][q] - projection[q];
        source.oscillation += rule.weight(q) * weight * rest * rest;
      }
    }
  }

  /** By component, the modes of Lu up to the element's degree; exact for constant coefficients. */
  public double[][] operator(int e) {
    Cell cell = solution.mesh().cell(e);
    int degree = solution.mesh().degree(e);
    boolean varying = assembler.varies(cell);
    Sampling rule = reference.gauss(degree + (varying ? 3 : 1));
    for (int row = 0; row < samples.length; row++) {
      reference
          .shapes()
          .expansion(row % 3, degree)
          .toModes(solution.coefficients(), solution.offset(e) + row / 3, components, modes);
      rule.evaluate(modes, degree, samples[row], work);
    }
    Tensor tensor = assembler.tensorAt(cell, 1.0 / 3, 1.0 / 3);
    for (int q = 0; q < rule.size(); q++) {
      tensor = varying ? assembler.tensorAt(cell, rule.xi(q), rule.eta(q)) : tensor;
      for (int row = 0; row < samples.length; row++) {
        value[row] = 0;
        for (int column = 0; column < samples.length; column++) {
          value[row] += tensor.get(row, column) * samples[column][q];
        }
      }
      for (int row = 0; row < samples.length; row++) {
        samples[row][q] = value[row] * rule.weight(q) / cell.measure();
      }
    }
    double[][] result = new double[components][reference.size(degree)];
    for (int i = 0; i < components; i++) {
      rule.accumulate(samples[3 * i], degree, result[i], work);
      for (int axis = 1; axis <= reference.dimension(); axis++) {
        Arrays.fill(modes, 0, result[i].length, 0);
        rule.accumulate(samples[3 * i + axis], degree, modes, work);
        reference.shapes().modeDerivative(axis, degree).multiplyAdd(-1, modes, 0, result[i], 0);
      }
    }
    return result;
  }

  /**
   * Adds the integrals of data - transfer · u over a side with a natural condition, against the
   * Lobatto functions up to a degree, to entry {@code k * components + i}.
   */
  public void addBoundaryData(int e, int side, int highest, double[] moments) {
    Cell cell = solution.mesh().cell(e);
    int degree = solution.mesh().degree(e);
    Boundary boundary = assembler.equation().boundary(cell.boundary(side));
    Field transfer = boundary.transfer();
    double[] factor = new double[1];
    assembler
        .integrator()
        .overSide(
            cell,
            side,
            highest,
            Integrand.FLUX,
            (t, weight) -> {
              Lobatto.values(t, highest, work);
              boundary.data().at(cell.sideX(side, t), cell.sideY(side, t), value);
              if (transfer != null) {
                transfer.at(cell.sideX(side, t), cell.sideY(side, t), factor);
              }
              for (int i = 0; i < components; i++) {
                for (int k = 0; k < reference.sideSize(degree); k++) {
                  int index = solution.offset(e) + reference.sideFunction(side, k) * components + i;
                  value[i] -= factor[0] * work[k] * solution.coefficients()[index];
                }
                for (int k = 0; k < reference.sideSize(highest); k++) {
                  moments[k * components + i] +=
                      weight * cell.sideLength(side) * work[k] * value[i];
                }
              }
            });
  }
}
