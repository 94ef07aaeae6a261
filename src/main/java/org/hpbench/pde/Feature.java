package org.hpbench.pde;

import java.util.function.DoubleUnaryOperator;

/**
 * A declared difficulty of a problem. Quadrature resolves it, and strategies whose papers assume
 * such knowledge read its regularity.
 *
 * @param regularity the Sobolev index of the solution on elements that touch the locus
 * @param scale from the distance to the locus, the length on which the data is smooth there: about
 *     the distance to its nearest complex singularity. It must not decrease.
 */
public record Feature(Locus locus, double regularity, DoubleUnaryOperator scale) {
  /** What the survey's APRIORI assumes at its wave front, which leads to cubic elements. */
  private static final double NEARLY_SINGULAR = 3;

  /** The solution contains r^α, with r the distance from a point of a two-dimensional domain. */
  public static Feature singularPoint(double x, double y, double alpha) {
    return new Feature(new Locus.Point(x, y), 1 + alpha, DoubleUnaryOperator.identity());
  }

  /** The solution contains s^α, with s the distance from a line, or from a point in 1D. */
  public static Feature singularLine(Locus.Line line, double alpha) {
    return new Feature(line, 0.5 + alpha, DoubleUnaryOperator.identity());
  }

  /** The solution is pieced together along a curve, and differs there by s^α from a smooth one. */
  public static Feature seam(Locus curve, double alpha) {
    return new Feature(curve, 0.5 + alpha, DoubleUnaryOperator.identity());
  }

  /** A front, layer or peak that changes on the scale {@code width} up to the distance reach. */
  public static Feature steep(Locus locus, double width, double reach) {
    return new Feature(
        locus,
        NEARLY_SINGULAR,
        distance -> {
          double beyond = Math.max(0, distance - reach);
          return Math.sqrt(beyond * beyond + width * width);
        });
  }

  /** Smooth data that changes on this scale everywhere. Only quadrature takes notice. */
  public static Feature smooth(double scale) {
    return new Feature(new Locus.Everywhere(), Double.POSITIVE_INFINITY, distance -> scale);
  }

  public boolean isSingular() {
    return scale.applyAsDouble(0) == 0;
  }

  /** The α of a singular feature. */
  public double exponent() {
    return regularity - (locus instanceof Locus.Point ? 1 : 0.5);
  }

  /** Whether the locus meets a closed cell or segment, allowing for the rounding of its corners. */
  public boolean touches(double[] corners) {
    return locus.distance(corners) <= locus.slack(corners);
  }
}
