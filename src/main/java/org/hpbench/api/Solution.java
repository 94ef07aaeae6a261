package org.hpbench.api;

import java.util.List;

/** The computed solution of one step, with its mesh. Nothing here leads to the exact solution. */
public interface Solution {
  /** The elements, each at its {@link Element#index}. */
  List<Element> elements();

  /** 1 on intervals, 2 on triangles and quadrilaterals. */
  int dimension();

  /** 1 for a scalar equation, 2 for elasticity. */
  int components();

  /** The dimension of the space, boundary values included. */
  long dofs();

  /** The energy norm. */
  double norm();
}
