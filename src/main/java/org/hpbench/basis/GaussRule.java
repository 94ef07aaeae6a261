package org.hpbench.basis;

/** A Gauss rule on (0, 1) whose weights sum to 1; n points are exact to degree 2n - 1. */
public final class GaussRule {
  private static final SharedTable<GaussRule> LEGENDRE =
      SharedTable.byDegree(n -> new GaussRule(n, 0));
  private static final SharedTable<GaussRule> TAPERED =
      SharedTable.byDegree(n -> new GaussRule(n, 1));

  private final double[] points;
  private final double[] weights;

  /** The rule for the weight 1. */
  public static GaussRule legendre(int points) {
    return LEGENDRE.get(points);
  }

  /** The rule for the weight 2(1 - t), the width of a triangle whose apex is at t = 1. */
  public static GaussRule tapered(int points) {
    return TAPERED.get(points);
  }

  private GaussRule(int n, int alpha) {
    Jacobi family = new Jacobi(alpha, 0);
    points = new double[n];
    weights = new double[n];
    double sum = 0;
    for (int k = 0; k < n; k++) {
      // From the asymptotic position of the root, Newton's method needs five steps at most.
      double x = -Math.cos(Math.PI * (k + 0.75) / (n + (alpha + 1) / 2.0));
      double derivative = 1;
      for (int iteration = 0; iteration < 7; iteration++) {
        Jet p = family.value(n, new Jet(x, 1, 0));
        derivative = p.dXi();
        x -= p.value() / derivative;
      }
      points[k] = (1 + x) / 2;
      weights[k] = 1 / ((1 - x) * (1 + x) * derivative * derivative);
      sum += weights[k];
    }
    for (int k = 0; k < n; k++) {
      weights[k] /= sum;
    }
  }

  public int size() {
    return points.length;
  }

  public double point(int k) {
    return points[k];
  }

  public double weight(int k) {
    return weights[k];
  }
}
