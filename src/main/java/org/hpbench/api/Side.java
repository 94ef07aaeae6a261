package org.hpbench.api;

import java.util.List;
import java.util.Optional;

/** What an element shares with one neighbour, or with the boundary. An interval's is an end. */
public interface Side {
  /** The element on the other side; empty on the boundary. */
  Optional<Element> neighbour();

  /** Whether the solution is prescribed on the side, which then has no neighbour. */
  boolean isDirichlet();

  /** The length; 1 in one dimension. */
  double length();

  /** The x and y of the outward unit normal; y is 0 in one dimension. */
  double[] normal();

  /**
   * The points of a Gauss rule, whose weights sum to the length, with the solution as the side's
   * own element has it. In one dimension there is one point.
   *
   * @param n from 1 to 64
   */
  List<Point> quadrature(int n);
}
