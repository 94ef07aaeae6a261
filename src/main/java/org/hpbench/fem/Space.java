package org.hpbench.fem;

import org.hpbench.linalg.ElementSystem;
import org.jspecify.annotations.Nullable;

/**
 * How the exterior coefficients of each element follow from global unknowns and Dirichlet values.
 */
interface Space {
  /** The number of Dirichlet values. */
  long fixedCount();

  /** The first unknown of a vertex; negative if it is fixed or hangs. */
  int unknownAt(int vertex);

  /** Whether any of an element's coefficients depends on a Dirichlet value. */
  boolean hasFixed(int e);

  /**
   * Adds an element's condensed matrix to the system, and its load to the right-hand side. Without
   * a system it adds only the load.
   */
  void scatter(
      int e, Condensation parts, double[] load, @Nullable ElementSystem system, double[] rhs);

  /** Sets an element's exterior coefficients from the Dirichlet values and the unknowns. */
  void gather(int e, Condensation parts, double[] unknowns, double[] exterior);
}
