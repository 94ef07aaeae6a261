package org.hpbench.fem;

import java.util.stream.IntStream;
import org.hpbench.basis.GaussRule;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Order;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.SharedTable;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Cell;

/**
 * How well a function on the four quarters of a quadrilateral can be approximated on a quarter, a
 * half or the whole, with a degree for each direction.
 *
 * <p>The measure is the distance of each partial derivative from the polynomials that it would lie
 * in. That is a lower bound of the projection's error in the H¹ seminorm, and equals it for a
 * function of one coordinate. One transform gives it for all degrees, and it needs no local solve,
 * which a cell 10²⁰ times longer than wide would not survive.
 */
public final class DirectionalErrors {
  /** In place of half 0 or 1 of a direction: both. */
  public static final int WHOLE = 2;

  private static final SharedTable<Matrix[]> LEGENDRE =
      SharedTable.byDegree(DirectionalErrors::legendre);

  private final int points;
  private final int highest;

  /** By direction, the weighted derivative at the Gauss points of all quarters; rows go by η. */
  private final Matrix[] samples = new Matrix[2];

  /** For a half and for the whole, the Legendre polynomials times the roots of the weights. */
  private final Matrix[] legendre;

  private final Matrix[][] coefficients = new Matrix[9][];
  private final double[] remainders = new double[9];

  /** For one component, and for degrees up to one above the function's. */
  public DirectionalErrors(Piecewise function, int component) {
    int degree = function.degree();
    highest = degree + 1;
    points = degree + 2;
    legendre = LEGENDRE.get(points);
    Sampling rule = function.cell().reference().gauss(points);
    double[] values = new double[rule.size()];
    for (int axis = 0; axis < 2; axis++) {
      samples[axis] = new Matrix(2 * points, 2 * points);
      for (int child = 0; child < 4; child++) {
        Cell cell = function.child(child).cell();
        rule.evaluate(
            function.child(child).modes(component, 1 + axis), degree, values, new double[points]);
        double scale = Math.sqrt(cell.measure()) / cell.sideLength(axis);
        for (int q = 0; q < values.length; q++) {
          double scaled = values[q] * Math.sqrt(rule.weight(q)) * scale;
          samples[axis].set(
              child / 2 * points + q / points, child % 2 * points + q % points, scaled);
        }
      }
    }
  }

  private static Matrix[] legendre(int points) {
    GaussRule line = GaussRule.legendre(points);
    Matrix[] legendre = new Matrix[2];
    for (int halves = 1; halves <= 2; halves++) {
      double[] at = new double[halves * points];
      for (int q = 0; q < at.length; q++) {
        at[q] = (Math.floorDiv(q, points) + line.point(q % points)) / halves;
      }
      double[][] rows = Interval.legendre(points - 1, at, at.length);
      legendre[halves - 1] = new Matrix(points, at.length);
      for (int k = 0; k < rows.length * at.length; k++) {
        legendre[halves - 1].data()[k] =
            rows[k / at.length][k % at.length] * Math.sqrt(line.weight(k % points) / halves);
      }
    }
    return legendre;
  }

  /**
   * The squared error for an {@link Order} on a piece, which is half 0, 1 or {@link #WHOLE} each
   * way.
   */
  public double squared(int inXi, int inEta, int order) {
    int piece = 3 * inEta + inXi;
    if (coefficients[piece] == null) {
      transform(inXi, inEta, piece);
    }
    double sum = remainders[piece];
    for (int axis = 0; axis < 2; axis++) {
      for (int j = 0; j <= highest; j++) {
        int kept = j + axis > Order.along(order, 1) ? 0 : Order.along(order, 0) + axis;
        for (int i = kept; i <= highest; i++) {
          sum += coefficients[piece][axis].get(j, i) * coefficients[piece][axis].get(j, i);
        }
      }
    }
    return sum;
  }

  private void transform(int inXi, int inEta, int piece) {
    Matrix byXi = legendre[inXi / WHOLE];
    Matrix byEta = legendre[inEta / WHOLE];
    coefficients[piece] = new Matrix[2];
    for (int axis = 0; axis < 2; axis++) {
      Matrix rest = samples[axis].select(range(inEta), range(inXi));
      coefficients[piece][axis] = byEta.times(rest).timesTransposed(byXi);
      rest.addScaled(-1, byEta.transposed().times(coefficients[piece][axis]).times(byXi));
      for (double value : rest.data()) {
        remainders[piece] += value * value;
      }
    }
  }

  private int[] range(int half) {
    return IntStream.range(half % WHOLE * points, Math.min(half + 1, 2) * points).toArray();
  }
}
