package org.hpbench.basis;

import java.util.Arrays;

/** The product of two rules on the square. Its transforms go one direction at a time. */
public final class ProductPoints extends Sampling {
  private final int columns;
  private final int rows;
  private final double[][] inXi;
  private final double[][] inEta;

  /** Each rule has at most 64 points, and the transforms reach the given degree. */
  public ProductPoints(ReferenceCell square, LineRule alongXi, LineRule alongEta, int degree) {
    super(square, alongXi.size() * alongEta.size());
    columns = alongXi.size();
    rows = alongEta.size();
    for (int q = 0; q < xi.length; q++) {
      xi[q] = alongXi.point(q % columns);
      eta[q] = alongEta.point(q / columns);
      weight[q] = alongXi.weight(q % columns) * alongEta.weight(q / columns);
    }
    inXi = Interval.legendre(degree, alongXi.points, columns);
    inEta = Interval.legendre(degree, alongEta.points, rows);
  }

  @Override
  public void evaluate(double[] modes, int degree, double[] values, double[] work) {
    Arrays.fill(values, 0, size(), 0);
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i <= degree; i++) {
        double sum = 0;
        for (int j = 0; j <= degree; j++) {
          sum += modes[Quad.mode(i, j)] * inEta[j][row];
        }
        double[] legendre = inXi[i];
        for (int k = 0; k < columns; k++) {
          values[row * columns + k] += sum * legendre[k];
        }
      }
    }
  }

  @Override
  public void accumulate(double[] values, int degree, double[] modes, double[] work) {
    for (int i = 0; i <= degree; i++) {
      for (int row = 0; row < rows; row++) {
        work[row] = dot(inXi[i], values, row * columns, columns);
      }
      for (int j = 0; j <= degree; j++) {
        modes[Quad.mode(i, j)] += dot(inEta[j], work, 0, rows);
      }
    }
  }
}
