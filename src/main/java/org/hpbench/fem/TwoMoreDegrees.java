package org.hpbench.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.linalg.Matrix;

/**
 * An element's local problem in the functions of two more degrees, with the interior ones
 * eliminated. Its operator is the energy product plus the skew part of the bilinear form, which is
 * never singular. Where the skew part dominates, the energy product is scaled up like an artificial
 * diffusion, or the solution would be a sawtooth many times larger than the error.
 */
public final class TwoMoreDegrees {
  /** The artificial diffusion per unit of the Péclet number, once that is large. */
  private static final double STIFFENING = 0.5;

  private static final Form.Derived<TwoMoreDegrees> OF = new Form.Derived<>(TwoMoreDegrees::new);

  private final Form form;
  private final int degree;
  private final int known;
  private final Matrix stiffness;
  private final int[] interior;
  private final int[] exterior;

  /** The interior coefficients that the element lacks. The residual vanishes on the others. */
  private final int[] added;

  /** These take the residual on the added functions to all interior and exterior coefficients. */
  private final Matrix response;

  private final Matrix transfer;
  private final int[] addedPlaces;

  /** A row for each exterior coefficient: minus the interior ones of its harmonic extension. */
  private final Matrix extension;

  private final double[] diagonal;

  /** The factor on the energy product in the local operator. */
  private final double stiffening;

  public static TwoMoreDegrees of(Element element) {
    return element.form().get(OF, element.order());
  }

  private TwoMoreDegrees(Form form, int order) {
    this.form = form;
    ReferenceCell cell = form.reference();
    int higher = Order.plus(order, 2, Integer.MAX_VALUE);
    degree = Order.degree(higher);
    known = form.size(Order.degree(order));
    stiffness = form.stiffness(degree);
    stiffening = form.isEnergy() ? 1 : Math.hypot(1, STIFFENING * peclet(higher));
    Condensation parts =
        form instanceof ConstantForm && form.isEnergy()
            ? form.get(Condensation.OF, higher)
            : new Condensation(form, higher, stabilised());
    interior = parts.interior;
    exterior = parts.exterior;
    addedPlaces =
        IntStream.range(0, interior.length)
            .filter(
                k -> interior[k] >= known || !cell.includes(order, interior[k] / form.components()))
            .toArray();
    added = Arrays.stream(addedPlaces).map(k -> interior[k]).toArray();
    response =
        parts.interiorInverse.select(IntStream.range(0, interior.length).toArray(), addedPlaces);
    transfer = parts.transfer.select(parts.rows, addedPlaces);
    extension = parts.extension.transposed();
    diagonal = new double[exterior.length];
    Arrays.setAll(diagonal, k -> parts.schur.get(k, k));
  }

  /**
   * How far the skew part outweighs the energy product, in the mean over the interior functions.
   */
  private double peclet(int order) {
    Matrix energy = form.energy(degree);
    int[] functions = form.indices(form.reference().shapes().interior(order));
    double sum = 0;
    for (int f : functions) {
      for (int g : functions) {
        double skew = (stiffness.get(f, g) - stiffness.get(g, f)) / 2;
        sum += skew / energy.get(f, f) * skew / energy.get(g, g);
      }
    }
    return Math.sqrt(sum / functions.length);
  }

  private Matrix stabilised() {
    Matrix sum = new Matrix(stiffness.rows(), stiffness.rows());
    sum.addScaled(stiffening, form.energy(degree));
    if (!form.isEnergy()) {
      sum.addSkewPart(stiffness);
    }
    return sum;
  }

  /** The degree of the larger space. */
  public int degree() {
    return degree;
  }

  /** The place of one component of a side's Lobatto function k, from 2 up, among the exterior. */
  public int place(int side, int k, int component) {
    return (form.reference().sides() + side * (degree - 1) + k - 2) * form.components() + component;
  }

  /** The residual of a polynomial on the added interior functions. */
  public double[] interiorResidual(double[] load, double[] u, int offset) {
    double[] residual = new double[added.length];
    for (int k = 0; k < added.length; k++) {
      residual[k] = residual(added[k], load, u, offset);
    }
    return residual;
  }

  /** Its residual on the harmonic extension of an exterior function. */
  public double exteriorResidual(int place, double[] load, double[] u, int offset, double[] inner) {
    return residual(exterior[place], load, u, offset)
        - transfer.rowTimes(place, inner, 0, inner.length);
  }

  private double residual(int function, double[] load, double[] u, int offset) {
    return load[function] - stiffness.rowTimes(function, u, offset, known);
  }

  /** The local operator's value on that extension. */
  public double stiffness(int place) {
    return diagonal[place];
  }

  /** The extension's energy. */
  public double energy(int place) {
    return diagonal[place] / stiffening;
  }

  /** Adds the solution for an interior residual to a polynomial, and returns its energy. */
  public double addInterior(double[] residual, double[] sum) {
    double[] solution = new double[interior.length];
    response.multiply(residual, 0, solution, 0);
    for (int k = 0; k < solution.length; k++) {
      sum[interior[k]] += solution[k];
    }
    double energy = 0;
    for (int k = 0; k < residual.length; k++) {
      energy += residual[k] * solution[addedPlaces[k]];
    }
    return energy / stiffening;
  }

  /** Adds a multiple of an exterior function's harmonic extension to a polynomial. */
  public void addExterior(int place, double factor, double[] sum) {
    sum[exterior[place]] += factor;
    for (int k = 0; k < interior.length; k++) {
      sum[interior[k]] -= factor * extension.get(place, k);
    }
  }
}
