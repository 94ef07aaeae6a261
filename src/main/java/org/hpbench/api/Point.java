package org.hpbench.api;

/**
 * The computed solution u at a point of an element. Components count from 0, which is the only one
 * of a scalar equation.
 */
public interface Point {
  /** The first coordinate. */
  double x();

  /** The second coordinate; 0 in one dimension. */
  double y();

  /** The weight in the rule that the point comes from; 0 if it comes from none. */
  double weight();

  /** The value of u. */
  double value(int component);

  /** ∂u/∂x and ∂u/∂y; the second is 0 in one dimension. */
  double[] gradient(int component);

  /** The x and y of A∇u, with A the diffusion; in elasticity, a row of the stress. */
  double[] flux(int component);

  /** The mean of the diffusion's diagonal, for scaling a residual to the energy norm. */
  double diffusion();

  /**
   * How far u misses the equation.
   *
   * <p>At a point of {@link Side#quadrature} it is the neighbour's flux less the own, along the own
   * normal, plus any line source; on the boundary it is what the Neumann or Robin condition lacks,
   * and 0 where u is prescribed. At any other point it is f - Lu, with Lu projected to the
   * element's degree if the coefficients vary or the element is a quadrilateral that is no
   * parallelogram.
   */
  double residual(int component);
}
