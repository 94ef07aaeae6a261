package org.hpbench.fem.quadrature;

import org.hpbench.basis.GaussRule;
import org.hpbench.pde.Feature;

/**
 * A composite Gauss rule in the distance s from a feature, whose pieces grow with the feature's
 * scale.
 *
 * <p>At a singularity no number of pieces reaches s = 0, and for s^-0.9 even 10⁻³⁰ would leave out
 * a thousandth. The innermost piece therefore gets a single point, placed so that it is exact both
 * for a constant and for the integrand's leading power.
 *
 * @param noise the rounding error in the position of a point near the feature
 */
record GradedRule(Feature feature, Integrand integrand, int points, double noise) {
  /** No cell or piece is wider than this many times the scale of the data. */
  static final double WIDEST = 4;

  /** Digits gained per point on a piece from s to 5 s: twice log₁₀ of its Bernstein radius. */
  private static final double DIGITS_PER_POINT = 0.83;

  /**
   * Emits the rule for ∫ ds from {@code low} to {@code high}, on which smooth integrands would need
   * {@code points} points.
   *
   * @param vanishing 1 if the integrand includes a Jacobian that vanishes like s, and else 0
   */
  void emit(double low, double high, int vanishing, PointSink sink) {
    int own =
        feature.isSingular()
            ? (int) Math.ceil(integrand.singularDigits() / DIGITS_PER_POINT)
            : Integrand.extraPoints(WIDEST, integrand.digits());
    double from = low == 0 && feature.isSingular() ? innermost(high, vanishing, sink) : low;
    while (from < high) {
      double to = Math.min(high, from + WIDEST * feature.scale().applyAsDouble(from));
      // Near the end of their interval, polynomials vary as if it were this much of the whole.
      double share = Math.sqrt((to - from) / (high - low));
      GaussRule rule = GaussRule.legendre(own + (int) Math.ceil(points * share));
      for (int q = 0; q < rule.size(); q++) {
        sink.accept(from + (to - from) * rule.point(q), (to - from) * rule.weight(q));
      }
      from = to;
    }
  }

  /**
   * The factor on a weight that makes up for a point having been rounded from one distance to
   * another, where an energy is infinite at the feature.
   */
  double forRounding(double meant, double actual) {
    double rough = feature.exponent() - integrand.order();
    return integrand.squared() && rough < 0 && meant < 1e10 * noise
        ? Math.pow(meant / actual, 2 * rough)
        : 1;
  }

  /** Emits the innermost point and returns where its piece ends. */
  private double innermost(double length, int vanishing, PointSink sink) {
    double rough = feature.exponent() - integrand.order();
    boolean crossTerm = integrand.squared() && rough < 0;
    double leading = crossTerm ? 2 * rough : rough;
    if (leading + vanishing <= -1) {
      // Such a load has a meaning only against test functions that vanish here.
      leading++;
    }
    double next = Math.min(1, crossTerm ? rough : integrand.squared() ? 2 * rough : leading + 1);
    double fraction = Math.pow(10, -integrand.singularDigits() / (next + vanishing + 1));
    double end = length * fraction * Math.min(1, 9.0 / (points * points));
    // Any nearer, and a wrong position would cost more than the terms that the point leaves out.
    double balanced = length * Math.pow(noise / length, 1 / (1 + Math.max(0, next - leading)));
    end = Math.min(length / 8, Math.max(end, Math.max(balanced, 128 * noise)));
    double power = vanishing + 1.0;
    double logPosition =
        Math.abs(leading) < 1e-9 ? -1 / power : -Math.log1p(leading / power) / leading;
    double position = Math.exp(logPosition);
    sink.accept(end * position, end / (vanishing == 0 ? 1 : 2 * position));
    return end;
  }
}
