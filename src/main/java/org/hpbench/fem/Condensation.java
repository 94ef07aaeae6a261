package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.basis.Order;
import org.hpbench.linalg.Matrix;

/**
 * An element matrix with its interior unknowns eliminated. It is made for edges of the element's
 * own degree; an edge of lower degree simply leaves out rows and columns of the Schur complement.
 */
final class Condensation {
  static final Form.Derived<Condensation> OF = new Form.Derived<>(Condensation::new);

  final Form form;
  final int[] interior;
  final int[] exterior;

  /** The Schur complement, on the exterior coefficients. */
  final Matrix schur;

  final Matrix interiorInverse;

  /** Takes exterior coefficients to minus the interior ones of their harmonic extension. */
  final Matrix extension;

  /** Takes the interior load to what it takes away from the exterior load. */
  final Matrix transfer;

  /** The numbers from 0 up, one for each exterior coefficient. */
  final int[] rows;

  /** Per exterior coefficient, its sign on an edge that runs forwards, and backwards. */
  final double[] forwards;

  final double[] backwards;

  private Condensation(Form form, int order) {
    // Not the kept matrix, since an element with a form of its own would keep it for good.
    this(form, order, form.matrix(Order.degree(order), form.isEnergy()));
  }

  /** For any matrix of the form's functions that is symmetric if the form is the energy product. */
  Condensation(Form form, int order, Matrix stiffness) {
    this.form = form;
    int degree = Order.degree(order);
    interior = form.indices(form.reference().shapes().interior(order));
    exterior = form.indices(form.reference().shapes().exterior(degree));
    Matrix coupling = stiffness.select(exterior, interior);
    interiorInverse = stiffness.select(interior, interior).inverse();
    extension = interiorInverse.times(stiffness.select(interior, exterior));
    transfer = form.isEnergy() ? extension.transposed() : coupling.times(interiorInverse);
    schur = stiffness.select(exterior, exterior);
    schur.addScaled(-1, coupling.times(extension));

    rows = new int[exterior.length];
    forwards = new double[exterior.length];
    backwards = new double[exterior.length];
    Arrays.setAll(rows, k -> k);
    Arrays.fill(forwards, 1);
    Arrays.setAll(
        backwards,
        k -> {
          int mode = k / form.components() - form.reference().sides();
          return mode >= 0 && mode % (degree - 1) % 2 == 1 ? -1 : 1;
        });
  }

  /** Any load, in the layout of {@link Element#condensedLoad}. */
  double[] condense(double[] load, double[] work) {
    int outer = exterior.length;
    int inner = interior.length;
    double[] result = new double[outer + inner + 1];
    for (int k = 0; k < outer; k++) {
      result[k] = load[exterior[k]];
    }
    for (int k = 0; k < inner; k++) {
      work[k] = load[interior[k]];
    }
    transfer.multiplyAdd(-1, work, 0, result, 0);
    interiorInverse.multiply(work, 0, result, outer);
    for (int k = 0; k < inner; k++) {
      result[outer + inner] += work[k] * result[outer + k];
    }
    return result;
  }
}
