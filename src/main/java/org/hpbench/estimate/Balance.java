package org.hpbench.estimate;

/** Fluxes between elements that make each one's local Neumann problem solvable. */
interface Balance {
  /**
   * An element's residual with those fluxes, on its shape functions up to a degree. Unless the
   * element has a Dirichlet side, it is zero on rigid motions.
   */
  double[] residual(int element, int degree);
}
