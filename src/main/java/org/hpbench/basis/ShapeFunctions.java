package org.hpbench.basis;

import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.hpbench.linalg.Matrix;

/**
 * Exact integrals and expansions of a reference cell's shape functions. A "derivative" is 0 for the
 * value, 1 for ∂/∂ξ and 2 for ∂/∂η. What the methods return is shared and must not be changed.
 */
public final class ShapeFunctions {
  private static final int DEGREES = 128;

  private final ReferenceCell cell;
  private final SharedTable<Expansion[]> expansions = SharedTable.byDegree(this::expand);
  private final SharedTable<Matrix> products =
      new SharedTable<>(9 * DEGREES, key -> buildProducts(key % 3, key / 3 % 3, key / 9));
  private final SharedTable<Matrix> sideProducts =
      new SharedTable<>(12 * DEGREES, key -> buildSideProducts(key % 4, key / 4 % 3, key / 12));
  private final SharedTable<SideRule> sideRules =
      new SharedTable<>(4 * DEGREES, this::buildSideRule);
  private final SharedTable<Matrix> fromModes =
      SharedTable.byDegree(degree -> expansion(0, degree).dense().transposed().inverse());
  private final SharedTable<Matrix> modeDerivatives =
      new SharedTable<>(
          3 * DEGREES,
          key -> expansion(key % 3, key / 3).dense().transposed().times(fromModes(key / 3)));
  private final SharedTable<int[]> interior = new SharedTable<>(Order.BOUND, this::buildInterior);
  private final SharedTable<int[]> exterior = SharedTable.byDegree(this::buildExterior);

  ShapeFunctions(ReferenceCell cell) {
    this.cell = cell;
  }

  public Expansion expansion(int derivative, int degree) {
    return expansions.get(degree)[derivative];
  }

  /** The means over the cell of a derivative of the row's function times one of the column's. */
  public Matrix products(int rowDerivative, int columnDerivative, int degree) {
    return products.get(9 * degree + 3 * columnDerivative + rowDerivative);
  }

  /**
   * The means over a side of the row's {@link Lobatto} function times a derivative of the column's
   * shape function. There are {@code sideSize(degree + 2)} rows; all later ones would be zero.
   */
  public Matrix sideProducts(int side, int derivative, int degree) {
    return sideProducts.get(12 * degree + 4 * derivative + side);
  }

  public SideRule sideRule(int side, int degree) {
    return sideRules.get(4 * degree + side);
  }

  /** Takes a polynomial's coefficients of modes to those of shape functions. */
  Matrix fromModes(int degree) {
    return fromModes.get(degree);
  }

  /** Takes a polynomial's coefficients of modes to those of one of its derivatives. */
  public Matrix modeDerivative(int derivative, int degree) {
    return modeDerivatives.get(3 * degree + derivative);
  }

  /** The functions that vanish on all sides, for a degree or an {@link Order}. */
  public int[] interior(int order) {
    return interior.get(order);
  }

  /** The other functions: the vertices', and then edge after edge those of degree 2 and up. */
  public int[] exterior(int degree) {
    return exterior.get(degree);
  }

  /** The modes of a polynomial's value and derivatives, by a rule that is exact for it. */
  double[][] modesOf(BinaryOperator<Jet> polynomial, int degree) {
    Sampling rule = cell.gauss(degree + 1);
    double[][] values = new double[3][rule.size()];
    for (int q = 0; q < rule.size(); q++) {
      Jet jet = polynomial.apply(new Jet(rule.xi(q), 1, 0), new Jet(rule.eta(q), 0, 1));
      for (int d = 0; d < 3; d++) {
        values[d][q] = rule.weight(q) * jet.part(d);
      }
    }
    double[][] modes = new double[3][cell.size(degree)];
    for (int d = 0; d < 3; d++) {
      rule.accumulate(values[d], degree, modes[d], new double[2 * degree + 4]);
    }
    return modes;
  }

  private Expansion[] expand(int degree) {
    int count = cell.size(degree) - cell.first(degree);
    double[][][] rows = new double[3][count][];
    for (int k = 0; k < count; k++) {
      int index = k;
      double[][] modes = modesOf((xi, eta) -> cell.shape(degree, index, xi, eta), degree);
      for (int d = 0; d < 3; d++) {
        rows[d][k] = modes[d];
      }
    }
    Expansion[] all = new Expansion[3];
    for (int d = 0; d < 3; d++) {
      all[d] = (degree == 1 ? Expansion.EMPTY : expansion(d, degree - 1)).withRows(rows[d]);
    }
    return all;
  }

  private Matrix buildProducts(int rowDerivative, int columnDerivative, int degree) {
    return expansion(rowDerivative, degree)
        .dense()
        .timesTransposed(expansion(columnDerivative, degree).dense());
  }

  private SideRule buildSideRule(int key) {
    return new SideRule(cell, key % 4, key / 4);
  }

  private Matrix buildSideProducts(int side, int derivative, int degree) {
    SideRule rule = sideRule(side, degree);
    return rule.tests().timesTransposed(rule.trials(derivative));
  }

  private int[] buildInterior(int order) {
    return IntStream.rangeClosed(2, Order.degree(order))
        .flatMap(k -> IntStream.range(cell.first(k) + cell.edges(), cell.size(k)))
        .filter(function -> cell.includes(order, function))
        .toArray();
  }

  private int[] buildExterior(int degree) {
    IntStream edges =
        IntStream.range(0, cell.edges())
            .flatMap(side -> IntStream.rangeClosed(2, degree).map(k -> cell.sideFunction(side, k)));
    return IntStream.concat(IntStream.range(0, cell.sides()), edges).toArray();
  }
}
