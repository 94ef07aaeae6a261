package org.hpbench.problem;

import org.hpbench.pde.Field;

/** What the harness measures the true error against. */
public sealed interface Truth {
  /** A solution that can be evaluated anywhere. */
  non-sealed interface Exact extends Truth {
    /** Sets one value per component. */
    void value(double x, double y, double[] values);

    /** Sets ∂/∂x and ∂/∂y of each component in turn. */
    void gradient(double x, double y, double[] gradient);

    /** The same at many points, with a row for each entry. */
    default void gradients(int count, double[] x, double[] y, double[][] rows) {
      Field gradient = this::gradient;
      gradient.at(count, x, y, rows);
    }
  }

  /** Nothing: errors can only be estimated. */
  record Unknown() implements Truth {}

  /**
   * The squared energy norm of the solution of a symmetric problem without Dirichlet data other
   * than 0. Its excess over that of a Galerkin solution is the squared error.
   *
   * @param smallestError the relative error below which that difference is not good to 1%
   */
  record Energy(double square, double smallestError) implements Truth {}

  /**
   * The value of the problem's goal.
   *
   * @param smallestError the relative error below which that value is not good to 1% of the error
   */
  record Functional(double value, double smallestError) implements Truth {}
}
