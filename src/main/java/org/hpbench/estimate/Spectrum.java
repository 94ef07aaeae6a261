package org.hpbench.estimate;

import java.util.Arrays;
import java.util.function.Predicate;
import org.hpbench.basis.Quad;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Form;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;

/** The size of a solution's coefficients on one element, by degree. */
public final class Spectrum {
  /** A coefficient this far below the largest is the rounding error of a zero. */
  private static final double ZERO = 1e-13;

  /** Which of the two spectra below a strategy is defined on. */
  public enum Kind {
    HIERARCHICAL,
    LEGENDRE
  }

  private Spectrum() {}

  /**
   * The a(j) of the survey's section 4.11, for j from 0 to p. On a triangle a(j) is the ℓ¹ norm of
   * the Szabó-Babuška coefficients of degree j, and a(0) is 0. On an interval it is the magnitude
   * of the coefficient of the Legendre polynomial. The components of a system are summed.
   */
  public static double[] hierarchical(Solution solution, int e) {
    Form form = solution.element(e).form();
    ReferenceCell cell = form.reference();
    if (cell.dimension() == 1) {
      return legendre(solution, e);
    }
    int degree = solution.mesh().degree(e);
    Matrix conversion = cell.szaboBabuska().conversion(degree);
    double[] entries = conversion.data();
    double[] u = solution.coefficients();
    int size = conversion.columns();
    int components = form.components();
    double[] sizes = new double[degree + 1];
    for (int j = 1; j <= degree; j++) {
      int first = cell.first(j);
      int firstInterior = j == 1 ? cell.size(1) : first + cell.edges();
      for (int f = first; f < cell.size(j); f++) {
        for (int i = solution.offset(e); i < solution.offset(e) + components; i++) {
          double coefficient = f < firstInterior ? u[i + f * components] : 0;
          for (int g = firstInterior; f >= firstInterior && g < size; g++) {
            coefficient += entries[f * size + g] * u[i + g * components];
          }
          sizes[j] += Math.abs(coefficient);
        }
      }
    }
    return withoutNoise(sizes);
  }

  /**
   * The magnitudes of the coefficients of the Legendre polynomials P(0) to P(p) on an interval. On
   * a triangle, entry j is the coefficient that P(j) would need for the same mean square as the
   * solution's orthogonal part of total degree j. Components are summed in squares.
   */
  public static double[] legendre(Solution solution, int e) {
    ReferenceCell cell = solution.mesh().reference();
    int degree = solution.mesh().degree(e);
    double[] modes = new double[cell.size(degree)];
    double[] sizes = new double[degree + 1];
    for (int i = 0; i < solution.components(); i++) {
      cell.shapes()
          .expansion(0, degree)
          .toModes(solution.coefficients(), solution.offset(e) + i, solution.components(), modes);
      for (int m = 0, j = 0; m < modes.length; m++) {
        j += m < cell.size(j) ? 0 : 1;
        sizes[j] += modes[m] * modes[m];
      }
    }
    for (int j = 0; j <= degree; j++) {
      sizes[j] = Math.sqrt((2 * j + 1) * sizes[j]);
    }
    return withoutNoise(sizes);
  }

  /**
   * Whether a test holds for an element's coefficients. A quadrilateral must pass it in each
   * direction, as Houston and Süli have it: there entry j is the root mean square, over the other
   * direction, of the coefficient of P(j). Any other element has one spectrum of the given kind.
   */
  public static boolean passes(Solution solution, int e, Kind kind, Predicate<double[]> test) {
    ReferenceCell cell = solution.mesh().reference();
    if (cell != Quad.CELL) {
      return test.test(kind == Kind.LEGENDRE ? legendre(solution, e) : hierarchical(solution, e));
    }
    int degree = solution.mesh().degree(e);
    double[] modes = new double[cell.size(degree)];
    double[][] sizes = new double[2][degree + 1];
    for (int c = 0; c < solution.components(); c++) {
      cell.shapes()
          .expansion(0, degree)
          .toModes(solution.coefficients(), solution.offset(e) + c, solution.components(), modes);
      for (int i = 0; i <= degree; i++) {
        for (int j = 0; j <= degree; j++) {
          double square = Math.pow(modes[Quad.mode(i, j)], 2);
          sizes[0][i] += (2 * i + 1) * square;
          sizes[1][j] += (2 * j + 1) * square;
        }
      }
    }
    return Arrays.stream(sizes)
        .allMatch(
            squares -> test.test(withoutNoise(Arrays.stream(squares).map(Math::sqrt).toArray())));
  }

  private static double[] withoutNoise(double[] sizes) {
    double largest = 0;
    for (double size : sizes) {
      largest = Math.max(largest, size);
    }
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] = sizes[j] > ZERO * largest ? sizes[j] : 0;
    }
    return sizes;
  }
}
