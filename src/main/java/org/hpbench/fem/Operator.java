package org.hpbench.fem;

import org.hpbench.linalg.Matrix;

/**
 * A form's matrix for products with vectors, which skip its zeros where that pays. With constant
 * coefficients, a quadrilateral's rows have a bounded number of entries at any degree.
 */
final class Operator {
  /** An entry found through an index costs about this many entries of a full row. */
  private static final int INDIRECTION = 4;

  private static final Form.Derived<Operator> ENERGY =
      new Form.Derived<>((form, degree) -> new Operator(form, form.energy(degree)));
  private static final Form.Derived<Operator> STIFFNESS =
      new Form.Derived<>((form, degree) -> new Operator(form, form.stiffness(degree)));

  private final Matrix matrix;

  /** Where each row's entries start; empty if the matrix is used in full. */
  private final int[] starts;

  private final int[] columns;
  private final double[] entries;

  static Operator energy(Form form, int degree) {
    return form.get(ENERGY, degree);
  }

  static Operator stiffness(Form form, int degree) {
    return form.get(form.isEnergy() ? ENERGY : STIFFNESS, degree);
  }

  private Operator(Form form, Matrix matrix) {
    this.matrix = matrix;
    double[] all = matrix.data();
    int count = form instanceof ConstantForm ? nonzeros(all) : all.length;
    boolean sparse = count < all.length / INDIRECTION;
    starts = new int[sparse ? matrix.rows() + 1 : 0];
    columns = new int[sparse ? count : 0];
    entries = new double[columns.length];
    for (int i = 0, next = 0; sparse && i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        if (matrix.get(i, j) != 0) {
          columns[next] = j;
          entries[next++] = matrix.get(i, j);
        }
      }
      starts[i + 1] = next;
    }
  }

  private static int nonzeros(double[] all) {
    int count = 0;
    for (double entry : all) {
      count += entry != 0 ? 1 : 0;
    }
    return count;
  }

  /** Adds {@code factor} A x to y. */
  void multiplyAdd(double factor, double[] x, double[] y) {
    if (starts.length == 0) {
      matrix.multiplyAdd(factor, x, 0, y, 0);
    }
    for (int i = 0; i + 1 < starts.length; i++) {
      y[i] += factor * row(i, x);
    }
  }

  /** xᵀ A x for a symmetric A. Rounding can make it slightly negative. */
  double square(double[] x) {
    double sum = starts.length == 0 ? matrix.quadraticForm(x, 0) : 0;
    for (int i = 0; i + 1 < starts.length; i++) {
      sum += x[i] * row(i, x);
    }
    return sum;
  }

  private double row(int i, double[] x) {
    double sum = 0;
    for (int k = starts[i], end = starts[i + 1]; k < end; k++) {
      sum += entries[k] * x[columns[k]];
    }
    return sum;
  }
}
