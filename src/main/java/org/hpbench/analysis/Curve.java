package org.hpbench.analysis;

import static java.lang.Double.NaN;

/**
 * Models of error against dofs N, fitted by least squares in the logarithm of the error. NaN stands
 * for what the data do not determine; {@link Fit#TABLE} documents each component.
 */
public record Curve(
    double a,
    double b,
    double c,
    double cLow,
    double cHigh,
    double r2,
    double slope,
    double algebraicOrder) {

  public static final Curve UNKNOWN = new Curve(NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN);
}
