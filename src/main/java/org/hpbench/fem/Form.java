package org.hpbench.fem;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.linalg.Matrix;

/**
 * The bilinear form on one element, as matrices of any degree. With constant coefficients all
 * elements of one shape share a form, and with it whatever has been {@link Derived} from it.
 *
 * <p>Rows are test functions. Function f of component i has the index {@code f * components + i}.
 * Matrices that are returned must not be changed.
 */
public abstract class Form {
  /** Something computed from a form, once for each degree. Keep instances in static fields. */
  public static final class Derived<T> {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final int slot = COUNT.getAndIncrement();
    private final Builder<T> builder;

    public Derived(Builder<T> builder) {
      this.builder = builder;
    }
  }

  /** Computes a {@link Derived} value. */
  @FunctionalInterface
  public interface Builder<T> {
    T build(Form form, int degree);
  }

  private static final Derived<Matrix> ENERGY =
      new Derived<>((f, degree) -> f.keptMatrix(degree, true));
  private static final Derived<Matrix> STIFFNESS =
      new Derived<>((f, degree) -> f.keptMatrix(degree, false));
  private static final Derived<Matrix[]> RESTRICTIONS = new Derived<>(Form::buildRestrictions);
  private static final Derived<Matrix> FLUX = new Derived<>(Form::buildFlux);

  private final ReferenceCell reference;
  private final int components;
  private Object[][] derived = new Object[0][];

  Form(ReferenceCell reference, int components) {
    this.reference = reference;
    this.components = components;
  }

  public final ReferenceCell reference() {
    return reference;
  }

  public final int components() {
    return components;
  }

  /** The number of coefficients up to a degree. */
  public final int size(int degree) {
    return reference.size(degree) * components;
  }

  /** The matrix of the bilinear form, Robin terms included. */
  public final Matrix stiffness(int degree) {
    return isEnergy() ? energy(degree) : get(STIFFNESS, degree);
  }

  /** The matrix of the energy product. */
  public final Matrix energy(int degree) {
    return get(ENERGY, degree);
  }

  /** The same as a matrix that the caller may change. */
  public final Matrix newEnergy(int degree) {
    return matrix(degree, true);
  }

  /** The coefficients of a polynomial on one of the cell's children. */
  public final double[] restrict(int child, int degree, double[] u) {
    double[] restricted = new double[size(degree)];
    Matrix restriction =
        components == 1
            ? reference.children().restriction(child, degree)
            : get(RESTRICTIONS, degree)[2 * child];
    restriction.multiply(u, 0, restricted, 0);
    return restricted;
  }

  final Matrix restrictionTransposed(int child, int degree) {
    return components == 1
        ? reference.children().restrictionTransposed(child, degree)
        : get(RESTRICTIONS, degree)[2 * child + 1];
  }

  private Matrix[] buildRestrictions(int degree) {
    Matrix[] all = new Matrix[2 * reference.childCount()];
    for (int child = 0; child < reference.childCount(); child++) {
      all[2 * child] = perComponent(reference.children().restriction(child, degree));
      all[2 * child + 1] = all[2 * child].transposed();
    }
    return all;
  }

  /** Whether the bilinear form is the energy product. */
  public abstract boolean isEnergy();

  /**
   * Whether the form is scalar and has no reaction or transfer, so that it takes constants to 0.
   */
  public abstract boolean ignoresConstants();

  /** The size of a vertex function's energy of diffusion, from the coefficients at the centre. */
  abstract double vertexStiffness();

  /**
   * Adds {@code factor} times the integral, over a side, of a polynomial's outward flux against the
   * side's Lobatto function k, to one entry of {@code sum} per component.
   */
  public final void addFlux(
      int degree, double[] u, int offset, int side, int k, double factor, double[] sum, int at) {
    int perSide = reference.sideSize(degree + 2);
    if (k >= perSide) {
      return;
    }
    Matrix flux = flux(degree);
    double[] entries = flux.data();
    int size = flux.columns();
    for (int i = 0; i < components; i++) {
      int row = ((side * perSide + k) * components + i) * size;
      double moment = 0;
      for (int j = 0; j < size; j++) {
        moment += entries[row + j] * u[offset + j];
      }
      sum[at + i] += factor * moment;
    }
  }

  final Matrix flux(int degree) {
    return get(FLUX, degree);
  }

  @SuppressWarnings("unchecked") // Only the builder of a slot's key writes to it.
  public final <T> T get(Derived<T> key, int degree) {
    if (key.slot < derived.length) {
      Object[] byDegree = derived[key.slot];
      if (byDegree != null && degree < byDegree.length && byDegree[degree] != null) {
        return (T) byDegree[degree];
      }
    }
    T value = key.builder.build(this, degree);
    derived = Arrays.copyOf(derived, Math.max(derived.length, key.slot + 1));
    Object[] known = derived[key.slot] == null ? new Object[0] : derived[key.slot];
    derived[key.slot] = Arrays.copyOf(known, Math.max(known.length, degree + 1));
    derived[key.slot][degree] = value;
    return value;
  }

  /** The indices of all components of some shape functions. */
  public final int[] indices(int[] functions) {
    int[] indices = new int[functions.length * components];
    Arrays.setAll(indices, k -> functions[k / components] * components + k % components);
    return indices;
  }

  /** A map between coefficients of scalar functions, made to act on every component. */
  public final Matrix perComponent(Matrix scalar) {
    if (components == 1) {
      return scalar;
    }
    Matrix all = new Matrix(scalar.rows() * components, scalar.columns() * components);
    for (int i = 0; i < components; i++) {
      addBlock(all, 0, i, i, 1, scalar);
    }
    return all;
  }

  /** Adds a multiple of a scalar matrix where test component i meets trial component j. */
  final void addBlock(Matrix target, int firstRow, int i, int j, double factor, Matrix scalar) {
    double[] from = scalar.data();
    double[] to = target.data();
    int columns = scalar.columns();
    for (int r = 0; r < scalar.rows(); r++) {
      int start = ((firstRow + r) * components + i) * target.columns() + j;
      for (int c = 0; c < columns; c++) {
        to[start + c * components] += factor * from[r * columns + c];
      }
    }
  }

  /** A new matrix of the bilinear form or of the energy product. */
  abstract Matrix matrix(int degree, boolean energy);

  /** The same for callers that will not change it. */
  Matrix keptMatrix(int degree, boolean energy) {
    return matrix(degree, energy);
  }

  /** A matrix with a row for each side, Lobatto function and component. */
  abstract Matrix buildFlux(int degree);
}
