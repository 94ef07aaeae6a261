package org.hpbench.strategy.auto;

import org.hpbench.basis.Children;
import org.hpbench.mesh.Cell;

/**
 * A function and its derivatives on one cell, in orthonormal modes. The squares of the modes that a
 * degree leaves out sum to a lower bound of that degree's error, for all degrees at once.
 *
 * <p>A quadrilateral has a degree for each of two axes, and any other cell has one axis.
 */
interface Projection {
  /** Entry p is the squared error that degree p leaves along an axis. */
  double[] tails(int axis);

  /** The same polynomials on the two children. */
  Projection[] split(Children cut);

  /** The projection on the parent of this first child and of the second, up to a degree. */
  Projection merge(Projection second, Cell parent, Children cut, int degree);
}
