package org.hpbench.basis;

/**
 * The Jacobi polynomials for the weight (1-x)^α (1+x)^β, by their recurrence P(n+1) = (slope x +
 * shift) P(n) - drag P(n-1).
 */
record Jacobi(int alpha, int beta) {
  static final Jacobi LEGENDRE = new Jacobi(0, 0);

  double slope(int n) {
    double s = 2.0 * n + alpha + beta;
    return n == 0 ? (s + 2) / 2 : (s + 1) * (s + 2) * s / denominator(n);
  }

  double shift(int n) {
    double s = 2.0 * n + alpha + beta;
    return n == 0 ? (alpha - beta) / 2.0 : (s + 1) * (alpha * alpha - beta * beta) / denominator(n);
  }

  double drag(int n) {
    double s = 2.0 * n + alpha + beta;
    return n == 0 ? 0 : 2.0 * (n + alpha) * (n + beta) * (s + 2) / denominator(n);
  }

  private double denominator(int n) {
    return 2.0 * (n + 1) * (n + alpha + beta + 1) * (2 * n + alpha + beta);
  }

  double value(int degree, double x) {
    return value(degree, new Jet(x, 0, 0)).value();
  }

  Jet value(int degree, Jet x) {
    return homogeneous(degree, x, Jet.ONE);
  }

  /** t^degree P(x/t), which is a polynomial in x and t and so has no pole at t = 0. */
  Jet homogeneous(int degree, Jet x, Jet t) {
    Jet square = t.times(t);
    Jet previous = Jet.ZERO;
    Jet current = Jet.ONE;
    for (int n = 0; n < degree; n++) {
      Jet factor = x.times(slope(n)).plus(t.times(shift(n)));
      Jet next = factor.times(current).minus(square.times(previous).times(drag(n)));
      previous = current;
      current = next;
    }
    return current;
  }
}
