package org.hpbench.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * Integrates an equation's data on single cells. It belongs to one run, and so does its cache of
 * forms: no run gains from an earlier one.
 */
public final class Assembler {
  private static final int MOST_SHARED_FORMS = 4096;

  private final Equation equation;
  private final ReferenceCell reference;
  private final int components;
  private final Integrator integrator;
  private final Integrator coefficientIntegrator;
  private final Integrand loadIntegrand;
  private final Map<Tensor, ConstantForm> forms = new HashMap<>();

  private final Coefficients coefficients;
  private final Tensor tensor;
  private final double[] value;
  private final double[] sourceTests;
  private final double[][] samples;
  private final double[][] sources;
  private final double[][] modes;
  private final double[] xs = new double[Sampling.CAPACITY];
  private final double[] ys = new double[Sampling.CAPACITY];
  private final double[] work = new double[Sampling.CAPACITY];
  private int extraDegrees = 1;

  Assembler(Equation equation, ReferenceCell reference, Effort effort) {
    this.equation = equation;
    this.reference = reference;
    components = equation.components();
    integrator = new Integrator(reference, equation.features(), effort::checkpoint);
    coefficientIntegrator =
        new Integrator(reference, equation.coefficientFeatures(), effort::checkpoint);
    loadIntegrand = Integrand.load(reference.dimension());
    coefficients = new Coefficients(components);
    tensor = new Tensor(components);
    value = new double[components];
    samples = new double[Math.max(3, components)][Sampling.CAPACITY];
    modes = new double[Math.max(3, components)][Sampling.CAPACITY];
    sources = Arrays.copyOf(samples, components);
    sourceTests = equation.sourceTests();
  }

  /** How far beyond an element's degree its load and its form are integrated at once. */
  int extraDegrees() {
    return extraDegrees;
  }

  void setExtraDegrees(int count) {
    extraDegrees = count;
  }

  public Equation equation() {
    return equation;
  }

  public Integrator coefficientIntegrator() {
    return coefficientIntegrator;
  }

  public Integrator integrator() {
    return integrator;
  }

  /** The coefficients at a point of a cell; the next call overwrites them. */
  public Coefficients coefficientsAt(Cell cell, double xi, double eta) {
    coefficients.clear();
    equation.coefficients(cell.region(), cell.x(xi, eta), cell.y(xi, eta), coefficients);
    return coefficients;
  }

  /** The tensor at a point of a cell; the next call overwrites it. */
  Tensor tensorAt(Cell cell, double xi, double eta) {
    tensor.set(coefficientsAt(cell, xi, eta), cell, xi, eta);
    return tensor;
  }

  /**
   * The least multiple of the L² product that keeps a projection onto a space with constants
   * definite: 10⁻⁹/h², too little to notice. A thin triangle needs more, or it would be lost in the
   * rounding of the stiffness across it.
   */
  double leastMass(Cell cell) {
    double diameter = cell.diameter();
    double width = reference.dimension() == 1 ? diameter : cell.measure() / diameter;
    return reference.sides() == 4
        ? 1e-9 / (width * width)
        : Math.max(1e-9 / (diameter * diameter), 1e-13 / (width * width));
  }

  /**
   * The H¹ seminorm's product plus a multiple of the L² product. A twisted cell counts as the
   * parallelogram of its centre.
   */
  Form sobolevForm(Cell cell, double mass) {
    coefficients.clear();
    tensor.set(coefficients.sobolev(mass), cell, 0.5, 0.5);
    return shared(tensor);
  }

  private ConstantForm shared(Tensor key) {
    ConstantForm form = forms.get(key);
    if (form == null) {
      if (forms.size() >= MOST_SHARED_FORMS) {
        forms.clear();
      }
      form = new ConstantForm(reference, key.copy());
      forms.put(form.tensor(), form);
    }
    return form;
  }

  /** The form of a cell, which will mostly be asked for matrices up to the given degree. */
  Form form(Cell cell, int degree) {
    ConstantForm shared = shared(tensorAt(cell, 1.0 / 3, 1.0 / 3));
    boolean own = varies(cell);
    for (int side = 0; side < reference.sides(); side++) {
      own |= transfer(cell, side) != null;
    }
    return own ? new VaryingForm(shared, cell, degree, this) : shared;
  }

  /** Whether the tensor depends on the point. */
  boolean varies(Cell cell) {
    return equation.hasVaryingCoefficients() || !cell.isAffine();
  }

  /** The coefficient of a side's Robin condition, if it has one. */
  @Nullable Field transfer(Cell cell, int side) {
    int part = cell.boundary(side);
    return part == Cell.INTERIOR ? null : equation.boundary(part).transfer();
  }

  /** A bit for each side with Dirichlet data. */
  int dirichletSides(Cell cell) {
    int mask = 0;
    for (int side = 0; side < reference.sides(); side++) {
      int part = cell.boundary(side);
      if (part != Cell.INTERIOR && equation.boundary(part).isDirichlet()) {
        mask |= 1 << side;
      }
    }
    return mask;
  }

  /** The source and natural boundary data against the shape functions; null if there are none. */
  double @Nullable [] load(Cell cell, int degree) {
    int size = reference.size(degree);
    double[] load = null;
    Field source = equation.source(cell.region());
    if (source != null && sourceTests.length > 0) {
      load = leastSquaresLoad(source, cell, degree);
    } else if (source != null) {
      for (double[] component : modes) {
        Arrays.fill(component, 0, size, 0);
      }
      integrator.overCell(
          cell, degree - 1, loadIntegrand, rule -> sample(source, cell, rule, degree));
      load = new double[size * components];
      for (int i = 0; i < components; i++) {
        reference.shapes().expansion(0, degree).addMoments(modes[i], load, i, components);
      }
    }
    for (int side = 0; side < reference.sides(); side++) {
      int part = cell.boundary(side);
      if (part != Cell.INTERIOR && !equation.boundary(part).isDirichlet()) {
        load = load == null ? new double[size * components] : load;
        addNatural(equation.boundary(part), cell, side, degree, load);
      }
    }
    return load;
  }

  private double[] leastSquaresLoad(Field source, Cell cell, int degree) {
    double[] load = new double[reference.size(degree) * components];
    integrator.overCell(
        cell,
        degree,
        loadIntegrand,
        rule -> {
          for (int q = 0; q < rule.size(); q++) {
            source.at(cell.x(rule.xi(q), rule.eta(q)), cell.y(rule.xi(q), rule.eta(q)), value);
            samples[0][q] = cell.measure(rule.xi(q), rule.eta(q)) * rule.weight(q) * value[0];
          }
          for (int k = 0; k < 3 * components; k++) {
            addTested(cell, rule, degree, k / 3, k % 3, load);
          }
        });
    return load;
  }

  /** Adds the sampled source against one reference derivative of one component's functions. */
  private void addTested(
      Cell cell, Sampling rule, int degree, int i, int derivative, double[] load) {
    boolean any = false;
    for (int q = 0; q < rule.size(); q++) {
      double factor = derivative == 0 ? sourceTests[3 * i] : 0;
      for (int axis = 0; axis < 2 && derivative > 0; axis++) {
        if (sourceTests[3 * i + 1 + axis] != 0) {
          factor +=
              sourceTests[3 * i + 1 + axis]
                  * cell.inverseJacobian(derivative - 1, axis, rule.xi(q), rule.eta(q));
        }
      }
      samples[1][q] = factor * samples[0][q];
      any |= factor != 0;
    }
    if (any) {
      Arrays.fill(modes[0], 0, reference.size(degree), 0);
      rule.accumulate(samples[1], degree, modes[0], work);
      reference.shapes().expansion(derivative, degree).addMoments(modes[0], load, i, components);
    }
  }

  private void sample(Field source, Cell cell, Sampling rule, int degree) {
    cell.map(rule, xs, ys);
    source.at(rule.size(), xs, ys, sources);
    double measure = cell.measure();
    boolean affine = cell.isAffine();
    for (int i = 0; i < components; i++) {
      double[] row = sources[i];
      for (int q = 0, count = rule.size(); q < count; q++) {
        row[q] *= rule.weight(q) * (affine ? measure : cell.measure(rule.xi(q), rule.eta(q)));
      }
      rule.accumulate(row, degree, modes[i], work);
    }
  }

  private void addNatural(Boundary boundary, Cell cell, int side, int degree, double[] load) {
    double length = cell.sideLength(side);
    integrator.overSide(
        cell,
        side,
        degree,
        Integrand.FLUX,
        (t, weight) -> {
          boundary.data().at(cell.sideX(side, t), cell.sideY(side, t), value);
          Lobatto.values(t, degree, work);
          for (int k = 0; k < reference.sideSize(degree); k++) {
            for (int i = 0; i < components; i++) {
              load[reference.sideFunction(side, k) * components + i] +=
                  length * weight * value[i] * work[k];
            }
          }
        });
  }

  /**
   * Sets the coefficients that a Dirichlet side fixes: the data at its ends, and between them the
   * data's projection in the side's H¹ seminorm.
   */
  void projectDirichlet(Cell cell, int side, int degree, double[] target) {
    Field data = equation.boundary(cell.boundary(side)).data();
    for (int end = 0; end < 2; end++) {
      int vertex = reference.sideVertex(side, end);
      data.at(cell.x(vertex), cell.y(vertex), value);
      System.arraycopy(value, 0, target, vertex * components, components);
    }
    if (reference.sideSize(degree) <= 2) {
      return;
    }
    int from = reference.sideVertex(side, 0) * components;
    int to = reference.sideVertex(side, 1) * components;
    integrator.overSide(
        cell,
        side,
        degree,
        Integrand.TRACE,
        (t, weight) -> {
          data.at(cell.sideX(side, t), cell.sideY(side, t), value);
          Lobatto.duals(t, degree, work);
          for (int i = 0; i < components; i++) {
            double rest = value[i] - target[from + i] - t * (target[to + i] - target[from + i]);
            for (int k = 2; k <= degree; k++) {
              target[reference.sideFunction(side, k) * components + i] += weight * rest * work[k];
            }
          }
        });
  }
}
