package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.linalg.Cholesky;
import org.hpbench.mesh.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A function on a cell that is a polynomial of one degree on each of some descendants, with its
 * best approximations by candidate spaces. Errors are integrated, never taken as differences of
 * norms.
 */
public final class Piecewise {
  /** The norms to approximate in. */
  public enum Norm {
    H1,
    H1_SEMINORM
  }

  private static final Form.Derived<Cholesky> FACTOR =
      new Form.Derived<>((form, degree) -> new Cholesky(form.newEnergy(degree)));

  private final Assembler assembler;
  private final Cell cell;
  private final int degree;
  private final double[] coefficients;
  private final Piecewise[] children;
  private double knownMass;
  private @Nullable Form knownMetric;
  private double[] knownMoments = new double[0];

  static Piecewise polynomial(Assembler assembler, Cell cell, int degree, double[] coefficients) {
    return new Piecewise(assembler, cell, degree, coefficients, new Piecewise[0]);
  }

  static Piecewise joining(Cell cell, Piecewise[] children) {
    return new Piecewise(children[0].assembler, cell, children[0].degree, new double[0], children);
  }

  private Piecewise(
      Assembler assembler, Cell cell, int degree, double[] coefficients, Piecewise[] children) {
    this.assembler = assembler;
    this.cell = cell;
    this.degree = degree;
    this.coefficients = coefficients;
    this.children = children;
  }

  public Cell cell() {
    return cell;
  }

  int degree() {
    return degree;
  }

  /** The modes of the value (0) or a reference derivative of one component of a polynomial. */
  double[] modes(int component, int derivative) {
    double[] modes = new double[cell.reference().size(degree)];
    cell.reference()
        .shapes()
        .expansion(derivative, degree)
        .toModes(coefficients, component, assembler.equation().components(), modes);
    return modes;
  }

  public boolean isPolynomial() {
    return children.length == 0;
  }

  public Piecewise child(int child) {
    return children[child];
  }

  public int pieces() {
    int count = isPolynomial() ? 1 : 0;
    for (Piecewise child : children) {
      count += child.pieces();
    }
    return count;
  }

  /**
   * One component's Lobatto coefficients along a side on which the function is one polynomial. For
   * an interval, they are those along the interval itself.
   */
  public double[] trace(int side, int component) {
    int components = assembler.equation().components();
    for (int child = 0; child < children.length; child++) {
      for (int own = 0; own < cell.reference().sides(); own++) {
        if (cell.reference().children().parentSide(child, own) == side) {
          return children[child].trace(own, component);
        }
      }
    }
    double[] trace = new double[degree + 1];
    for (int k = 0; k <= degree; k++) {
      int function = cell.reference().edges() == 0 ? k : cell.reference().sideFunction(side, k);
      trace[k] = coefficients[function * components + component];
    }
    return trace;
  }

  /** At index q, the squared error of the best polynomial of degree q, from 1 to the highest. */
  public double[] projectionErrors(Norm norm, int highest) {
    double mass = mass(norm);
    Form metric = metric(mass);
    int size = metric.size(highest);
    Cholesky factor = metric.get(FACTOR, highest);
    double[] orthonormal = Arrays.copyOf(moments(mass, Math.max(highest, degree)), size);
    factor.forward(orthonormal, size);
    double[] best = orthonormal.clone();
    factor.backward(best, size);
    double[] errors = new double[highest + 1];
    errors[highest] = squaredDistance(mass, best, highest);
    for (int q = highest - 1; q >= 1; q--) {
      errors[q] = errors[q + 1];
      for (int k = metric.size(q); k < metric.size(q + 1); k++) {
        errors[q] += orthonormal[k] * orthonormal[k];
      }
    }
    return errors;
  }

  /** The squared error of the best continuous function with these degrees on the two children. */
  public double splitError(Norm norm, int first, int second) {
    double mass = mass(norm);
    Patch patch = new Patch();
    patch.add(children[0].metric(mass), first);
    patch.add(children[1].metric(mass), second);
    if (cell.reference().dimension() == 1) {
      patch.freeVertex(0, 0);
      patch.freeVertex(0, 1, 1, 0);
      patch.freeVertex(1, 1);
    } else {
      patch.freeVertex(0, 0, 1, 0);
      patch.freeVertex(0, 1, 1, 2);
      patch.freeVertex(0, 2);
      patch.freeVertex(1, 1);
      patch.freeSide(0, 0);
      patch.freeSide(0, 1);
      patch.joinSides(0, 2, 1, 1, Math.min(first, second));
      patch.freeSide(1, 0);
      patch.freeSide(1, 2);
    }
    double[][] best =
        patch.solve(
            new double[][] {
              children[0].moments(mass, Math.max(first, degree)),
              children[1].moments(mass, Math.max(second, degree))
            });
    return children[0].squaredDistance(mass, best[0], first)
        + children[1].squaredDistance(mass, best[1], second);
  }

  /** The weight of the L² product, which must be the same on all pieces. */
  private double mass(Norm norm) {
    return Math.max(norm == Norm.H1 ? 1 : 0, assembler.leastMass(cell));
  }

  private Form metric(double mass) {
    if (knownMetric == null || mass != knownMass) {
      knownMass = mass;
      knownMetric = assembler.sobolevForm(cell, mass);
      knownMoments = new double[0];
    }
    return knownMetric;
  }

  /** The products with the shape functions up to a degree that is at least the own, or beyond. */
  private double[] moments(double mass, int highest) {
    Form metric = metric(mass);
    int size = metric.size(highest);
    if (knownMoments.length < size) {
      knownMoments = new double[size];
      if (isPolynomial()) {
        Operator.energy(metric, highest)
            .multiplyAdd(1, Arrays.copyOf(coefficients, size), knownMoments);
      }
      for (int child = 0; child < children.length; child++) {
        Restriction.addUp(
            metric, child, highest, children[child].moments(mass, highest), knownMoments);
      }
    }
    return knownMoments;
  }

  private double squaredDistance(double mass, double[] polynomial, int itsDegree) {
    Form metric = metric(mass);
    if (isPolynomial()) {
      int higher = Math.max(degree, itsDegree);
      double[] difference = Arrays.copyOf(polynomial, metric.size(higher));
      for (int k = 0; k < coefficients.length; k++) {
        difference[k] -= coefficients[k];
      }
      return Math.max(0, Operator.energy(metric, higher).square(difference));
    }
    double sum = 0;
    for (int child = 0; child < children.length; child++) {
      double[] restricted = Restriction.down(metric, child, itsDegree, polynomial);
      sum += children[child].squaredDistance(mass, restricted, itsDegree);
    }
    return sum;
  }
}
