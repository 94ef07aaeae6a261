package org.hpbench.fem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.basis.Order;
import org.hpbench.linalg.Matrix;
import org.hpbench.linalg.SingularMatrixException;

/**
 * An element matrix with its interior unknowns eliminated. It is made for edges of the element's
 * own degree; an edge of lower degree simply leaves out rows and columns of the Schur complement.
 */
final class Condensation {
  static final Form.Derived<Condensation> OF = new Form.Derived<>(Condensation::new);

  /**
   * The same, unless the element by itself is near resonance, as one of half a wavelength is.
   * Eliminating its interior would then lose all digits of a well-posed problem.
   */
  static final Form.Derived<Condensation> IF_STABLE = new Form.Derived<>(Condensation::ifStable);

  /** The most by which the interior block's inverse may exceed that of the energy product. */
  private static final double MOST_GROWTH = 1e3;

  final Form form;

  /** How many interior coefficients are not eliminated. They count as the last exterior ones. */
  final int kept;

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
    this(form, order, stiffness, false);
  }

  private Condensation(Form form, int order, Matrix stiffness, boolean keepsInterior) {
    this.form = form;
    int degree = Order.degree(order);
    int[] inner = form.indices(form.reference().shapes().interior(order));
    int[] outer = form.indices(form.reference().shapes().exterior(degree));
    kept = keepsInterior ? inner.length : 0;
    interior = keepsInterior ? new int[0] : inner;
    exterior =
        keepsInterior
            ? IntStream.concat(Arrays.stream(outer), Arrays.stream(inner)).toArray()
            : outer;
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

  private static Condensation ifStable(Form form, int order) {
    try {
      Condensation usual = form.get(OF, order);
      if (form.isEnergy() || usual.growth(Order.degree(order)) <= MOST_GROWTH) {
        return usual;
      }
    } catch (SingularMatrixException resonant) {
      // The interior block has no inverse at all.
    }
    return new Condensation(form, order, form.matrix(Order.degree(order), false), true);
  }

  /** The trace of K⁻¹ E on the interior, less the 1 of each function that the two treat alike. */
  private double growth(int degree) {
    Matrix energy = form.energy(degree);
    double trace = 0;
    for (int i = 0; i < interior.length; i++) {
      for (int j = 0; j < interior.length; j++) {
        trace += interiorInverse.get(i, j) * energy.get(interior[i], interior[j]);
      }
    }
    return Math.abs(trace - interior.length);
  }

  /**
   * Extends a map from nodes to the true exterior coefficients by the identity on the kept ones.
   */
  Matrix withKept(Matrix map) {
    if (kept == 0) {
      return map;
    }
    Matrix whole = new Matrix(map.rows() + kept, map.columns() + kept);
    for (int i = 0; i < map.rows(); i++) {
      System.arraycopy(
          map.data(), i * map.columns(), whole.data(), i * whole.columns(), map.columns());
    }
    for (int k = 0; k < kept; k++) {
      whole.set(map.rows() + k, map.columns() + k, 1);
    }
    return whole;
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
