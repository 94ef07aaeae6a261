package org.hpbench.basis;

import java.util.stream.IntStream;
import org.hpbench.linalg.Matrix;

/**
 * The hierarchical basis of Szabó and Babuška, in which several strategies and the local Neumann
 * estimator are defined, expressed in the shape functions that the solver uses. The two differ only
 * in the interior functions of triangles, there λ0 λ1 λ2 P(i)(λ2 - λ1) P(j)(2λ0 - 1).
 *
 * <p>The change of basis is block triangular by degree: coefficients of degree k and up in one
 * basis depend only on those of degree k and up in the other. Near degree 21 it magnifies rounding
 * errors about 10⁹ times, which is a property of that basis.
 */
public final class SzaboBabuska {
  private final ReferenceCell cell;
  private final SharedTable<Matrix> functions = SharedTable.byDegree(this::buildFunctions);
  private final SharedTable<Matrix> conversions = SharedTable.byDegree(this::buildConversion);
  private final SharedTable<Matrix> tails =
      new SharedTable<>(256, key -> buildTail(key / 2, key % 2 + 1));

  SzaboBabuska(ReferenceCell cell) {
    this.cell = cell;
  }

  /** A row of shape-function coefficients for each of the functions of exactly this degree. */
  public Matrix functions(int degree) {
    return functions.get(degree);
  }

  /** Takes coefficients of shape functions to those of this basis. */
  public Matrix conversion(int degree) {
    return conversions.get(degree);
  }

  /**
   * Takes a polynomial's coefficients of its highest one or two degrees to all coefficients of the
   * part that has those degrees in this basis.
   */
  public Matrix tail(int degree, int degrees) {
    return tails.get(2 * degree + degrees - 1);
  }

  private Matrix buildFunctions(int degree) {
    int first = cell.first(degree);
    Matrix rows = new Matrix(cell.size(degree) - first, cell.size(degree));
    int shared = degree == 1 || cell != Triangle.CELL ? rows.rows() : cell.edges();
    for (int k = 0; k < shared; k++) {
      rows.set(k, first + k, 1);
    }
    if (shared == rows.rows()) {
      return rows;
    }
    // Both kinds of interior function span one space, so the projection in H¹ is exact.
    ShapeFunctions shapes = cell.shapes();
    int[] interior = shapes.interior(degree);
    Matrix gram = shapes.products(1, 1, degree).select(interior, interior);
    gram.addScaled(1, shapes.products(2, 2, degree).select(interior, interior));
    Matrix inverse = gram.inverse();
    for (int k = shared; k < rows.rows(); k++) {
      int index = k;
      double[][] modes =
          shapes.modesOf((xi, eta) -> cell.classicalShape(degree, index, xi, eta), degree);
      double[] moments = new double[cell.size(degree)];
      shapes.expansion(1, degree).addMoments(modes[1], moments, 0, 1);
      shapes.expansion(2, degree).addMoments(modes[2], moments, 0, 1);
      for (int i = 0; i < interior.length; i++) {
        for (int j = 0; j < interior.length; j++) {
          rows.add(k, interior[i], inverse.get(i, j) * moments[interior[j]]);
        }
      }
    }
    return rows;
  }

  /** A column for each function of the degrees from {@code lowest} on. */
  private Matrix columns(int lowest, int degree) {
    int first = cell.first(lowest);
    Matrix columns = new Matrix(cell.size(degree), cell.size(degree) - first);
    for (int k = lowest; k <= degree; k++) {
      Matrix rows = functions(k);
      for (int f = 0; f < rows.rows(); f++) {
        for (int i = 0; i < rows.columns(); i++) {
          columns.set(i, cell.first(k) + f - first, rows.get(f, i));
        }
      }
    }
    return columns;
  }

  private Matrix buildConversion(int degree) {
    return columns(1, degree).inverse();
  }

  private Matrix buildTail(int degree, int degrees) {
    int lowest = degree - degrees + 1;
    Matrix columns = columns(lowest, degree);
    int[] top = IntStream.range(cell.first(lowest), cell.size(degree)).toArray();
    int[] all = IntStream.range(0, top.length).toArray();
    return columns.times(columns.select(top, all).inverse());
  }
}
