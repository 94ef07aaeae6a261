package org.hpbench.api;

/**
 * The problem -∇·(A∇u) + b·∇u + cu = f, to be filled in. It needs a domain, and a condition on each
 * side of the boundary unless it has a {@link #solution}. Where several places hold a cell or a
 * side, the last one counts; a place that holds none is an error.
 *
 * <p>It is read when the poser returns. Of several domains or solutions, the last one counts.
 *
 * <p>Declare every singularity and every front of the data and of the solution. Quadrature resolves
 * what is declared and nothing else, so both the solution and the true error depend on it.
 */
public interface Problem {
  /** Takes as the domain an interval, divided into {@code cells} equal ones. */
  Problem interval(double from, double to);

  /**
   * Takes the domain of a built-in problem, meshed as {@code cells} and {@code element} say.
   *
   * @param name "unit-square"; "square", which is (-1, 1)²; "l-shape", which lacks that square's
   *     quadrant x > 0, y < 0; or "slit", which is cut along the positive x axis
   */
  Problem domain(String name);

  /**
   * Takes a conforming mesh of at most a million cells, which is copied, and checked like one from
   * Gmsh. Messages call vertex k "node k + 1", and cell k "element k + 1". The parameter {@code
   * element} may cut its cells into the other kind.
   *
   * @param vertices x and y of each; x alone in one dimension
   * @param cells indices into the vertices, in either orientation: 2 for each cell, or 3, or 4
   */
  Problem mesh(double[][] vertices, int[][] cells);

  /** The terms in the whole domain: at first A = 1, and all others are 0. */
  Terms terms();

  /** The terms that differ from those in some cells. */
  Terms terms(Place region);

  /**
   * Prescribes u = value. Values that jump along the boundary have infinite energy, and are
   * refused.
   */
  Problem dirichlet(Place sides, Field value);

  /**
   * Prescribes n·A∇u = flux, with n the outward normal. Where a connected part has only such sides
   * and no reaction, flux and source must balance, and the solution has mean zero.
   */
  Problem neumann(Place sides, Field flux);

  /** Prescribes n·A∇u + transfer · u = data. The transfer must not be negative. */
  Problem robin(Place sides, Field transfer, Field data);

  /**
   * Gives the exact solution, which the true error is measured against and which is prescribed on
   * sides without a condition. The source is not derived from it. Without a solution, the error is
   * NULL and rankings go by the estimate.
   *
   * @param byX ∂u/∂x; the derivatives are checked against differences of u
   * @param byY ∂u/∂y; ignored in one dimension
   */
  Problem solution(Field u, Field byX, Field byY);

  /**
   * Declares that u contains r^α, with r the distance from a point. In 1D, y is ignored. α is
   * positive, and above 1/2 in 1D.
   */
  Problem singularPoint(double x, double y, double alpha);

  /**
   * Declares that u contains s^α, with s the distance from the line through two points, and α above
   * 1/2.
   */
  Problem singularLine(double x1, double y1, double x2, double y2, double alpha);

  /**
   * Declares a steep change, on the scale of a width, along a circle. A radius of 0 makes it a
   * peak. In one dimension the change is at x, and y and the radius are ignored.
   */
  Problem front(double x, double y, double radius, double width);

  /** Declares the same along the line through two points, as in a boundary layer. */
  Problem layer(double x1, double y1, double x2, double y2, double width);

  /** The coefficients and the source, in the whole domain or in a region. */
  interface Terms {
    /** Sets A to a positive multiple of the identity. It may vanish on a curve, such as an axis. */
    Terms diffusion(Field a);

    /** Sets A to a symmetric matrix, which must be positive definite, except on a curve. */
    Terms diffusion(Field xx, Field xy, Field yy);

    /** Sets the x and y of b. */
    Terms advection(Field x, Field y);

    /** Sets c. */
    Terms reaction(Field c);

    /** Sets f. */
    Terms source(Field f);
  }
}
