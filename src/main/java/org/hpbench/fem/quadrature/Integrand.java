package org.hpbench.fem.quadrature;

/**
 * What a rule is for: how its integrand behaves at a singularity, and how accurate it must be.
 * Digits count relative to the discretisation error on the element, not to the integral.
 *
 * @param order how many derivatives of the solution the integrand is as rough as
 * @param squared whether that rough factor occurs twice
 * @param digits where the data is analytic
 * @param singularDigits in the rules that are graded towards a singularity
 */
public record Integrand(int order, boolean squared, double digits, double singularDigits) {
  /** Boundary values, which have few points and are differentiated afterwards. */
  public static final Integrand TRACE = new Integrand(0, false, 10, 12);

  /** Neumann and Robin data. */
  public static final Integrand FLUX = new Integrand(1, false, 8, 10);

  /** Varying coefficients. */
  public static final Integrand COEFFICIENT = new Integrand(0, false, 4, 4);

  /**
   * A right-hand side. Errors along a singular line all have one sign and add up to a line source,
   * hence the extra digits there. In one dimension digits are cheap.
   */
  public static Integrand load(int dimension) {
    return dimension == 1 ? new Integrand(2, false, 10, 12) : new Integrand(2, false, 3, 8);
  }

  /** The energy of the solution or of the error. */
  public static Integrand energy(double digits) {
    return new Integrand(1, true, digits, digits + 1);
  }

  /**
   * Whether each part of a cell or side needs a rule that is exact for the polynomials. Matrices
   * do: an aliased advection term is no longer stable. The others only need a fraction of the
   * error.
   */
  boolean makesMatrices() {
    return order == 0;
  }

  /**
   * The Gauss points needed beyond the degree, on a cell that is {@code ratio} times as wide as the
   * distance to the data's nearest singularity. Each point gains the square of the radius of the
   * Bernstein ellipse.
   */
  static int extraPoints(double ratio, double digits) {
    double height = 2 / Math.max(ratio, 1e-3);
    double radius = height + Math.sqrt(height * height + 1);
    return Math.max(2, (int) Math.ceil(digits * Math.log(10) / (2 * Math.log(radius))));
  }
}
