package org.hpbench.basis;

/** A Gauss rule on the interval. */
final class IntervalGrid extends Sampling {
  private final double[][] rows;

  IntervalGrid(Interval cell, int points) {
    super(cell, points);
    GaussRule rule = GaussRule.legendre(points);
    for (int q = 0; q < points; q++) {
      xi[q] = rule.point(q);
      weight[q] = rule.weight(q);
    }
    rows = modeRows(points + 1);
  }

  @Override
  public void evaluate(double[] modes, int degree, double[] values, double[] work) {
    combineRows(rows, modes, degree + 1, size(), values);
  }

  @Override
  public void accumulate(double[] values, int degree, double[] modes, double[] work) {
    addDots(rows, degree + 1, values, size(), modes);
  }
}
