package org.hpbench.api;

import java.util.List;

/**
 * An interval, triangle or quadrilateral of one step, with the solution on it. Elements are equal
 * if they have the same step and index, and a hash table orders them alike each time a run is
 * repeated. One that is kept holds its whole step in memory, so keep a history in arrays by index.
 */
public interface Element {
  /** The position in {@link Solution#elements}. */
  int index();

  /**
   * The index, in the step before, of the element that this one is or was split from; for a merged
   * one, that of the first of its children. It is -1 on an initial mesh.
   */
  int origin();

  /** The polynomial degree p; of a quadrilateral with two, the higher. */
  int degree();

  /** 1 in the initial mesh, and one more with each split. */
  int level();

  /** The length or the area. */
  double measure();

  /** The length, or that of the longest side. */
  double diameter();

  /**
   * The vertices, anticlockwise or from left to right. A triangle's first is its newest, opposite
   * the side that a split cuts.
   */
  List<Point> vertices();

  /** The sides. One with hanging nodes comes in pieces, one for each neighbour. */
  List<Side> sides();

  /** The elements that share a side, or part of one, with this one. */
  List<Element> neighbours();

  /** False once doubles could not resolve the children. */
  boolean canSplit();

  /** The number of children in one split: 4 for a quadrilateral, and else 2. */
  int childCount();

  /**
   * Whether a child of one split has one of this element's {@link #vertices}. An interval's
   * children go from left to right.
   */
  boolean childTouches(int child, int vertex);

  /**
   * The size of the solution by degree, from 0 to p. On an interval, entry j is the magnitude of
   * the coefficient of the Legendre polynomial P(j). In 2D it is the coefficient that P(j) would
   * need for the mean square of the solution's orthogonal part of degree j. Components are summed
   * in squares, and with {@code method=fosls} the gradient's unknowns count among them. Rounding
   * noise is 0.
   */
  double[] spectrum();

  /**
   * The same as Mitchell and McClain's survey has it: in 2D, entry j is the ℓ¹ norm of the
   * Szabó-Babuška coefficients of degree j, and entry 0 is 0.
   */
  double[] hierarchicalSpectrum();

  /** The energy norm of the Szabó-Babuška terms of degree p; 0 where p is 1. */
  double topDegreeNorm();

  /**
   * By how much one more degree is predicted to lower the squared error, after Bammer, Schröder and
   * Wihler. The error is absolute, in the energy norm, and {@code max-degree} is not heeded. It
   * takes a local solve, which is counted. Unless the run has {@code method=galerkin}, asking ends
   * it as unsupported.
   */
  double gainOfRaising();

  /** The same for the best single split; it may be negative. */
  Gain gainOfSplitting();

  /**
   * The points of a Gauss rule, whose weights sum to the measure. With n points in each direction
   * it is exact to degree 2n - 1 on all but quadrilaterals that are no parallelograms.
   *
   * @param n from 1 to 64
   */
  List<Point> quadrature(int n);

  /** The element's polynomial at a place in or near it. In one dimension y is ignored. */
  Point at(double x, double y);

  /** A candidate refinement with what it is predicted to gain. */
  interface Gain {
    /** The candidate. On an interval, the children's degrees sum to p + 1; in 2D they stay p. */
    Refinement refinement();

    /** The fall in the square of the absolute error. */
    double value();
  }
}
