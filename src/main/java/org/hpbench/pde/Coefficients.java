package org.hpbench.pde;

import java.util.Arrays;

/**
 * The coefficients of a second-order operator at one point, as the matrix C in B(u, v) = ∫ (Dv)ᵀ C
 * (Du), where Dv lists the value, ∂/∂x and ∂/∂y of each component of v in turn.
 */
public final class Coefficients {
  private final int size;
  private final double[] entries;

  public Coefficients(int components) {
    size = 3 * components;
    entries = new double[size * size];
  }

  public void clear() {
    Arrays.fill(entries, 0);
  }

  /** Sets the term -∇·(a∇u) of a scalar equation. */
  public Coefficients diffusion(double a) {
    return diffusion(a, 0, a);
  }

  /** Sets the term -∇·(A∇u) of a scalar equation, for a symmetric matrix A. */
  public Coefficients diffusion(double xx, double xy, double yy) {
    return set(1, 1, xx).set(1, 2, xy).set(2, 1, xy).set(2, 2, yy);
  }

  /** Sets the term b·∇u of a scalar equation. */
  public Coefficients advection(double x, double y) {
    return set(0, 1, x).set(0, 2, y);
  }

  /** Sets the term c u of a scalar equation. */
  public Coefficients reaction(double c) {
    return set(0, 0, c);
  }

  /** Sets -∇·σ(u) for two displacements, from the Lamé constants. */
  public Coefficients elasticity(double lambda, double mu) {
    set(1, 1, lambda + 2 * mu).set(5, 5, lambda + 2 * mu).set(1, 5, lambda).set(5, 1, lambda);
    return set(2, 2, mu).set(2, 4, mu).set(4, 2, mu).set(4, 4, mu);
  }

  /** Sets -Δu + mass · u for every component. */
  public Coefficients sobolev(double mass) {
    for (int row = 0; row < size; row++) {
      set(row, row, row % 3 == 0 ? mass : 1);
    }
    return this;
  }

  /** Adds the square of a linear form in the values and derivatives, as least squares have them. */
  public Coefficients addSquare(double... form) {
    for (int k = 0; k < entries.length; k++) {
      entries[k] += form[k / size] * form[k % size];
    }
    return this;
  }

  private Coefficients set(int row, int column, double value) {
    entries[row * size + column] = value;
    return this;
  }

  /** Three times the number of components. */
  public int size() {
    return size;
  }

  public double get(int row, int column) {
    return entries[row * size + column];
  }

  /**
   * An entry as the energy norm has it, given also the entry at the transposed place. The norm
   * drops advection, which is what is not symmetric, and takes |c| for the reaction.
   */
  public static double inEnergy(int row, int column, double entry, double transposed) {
    boolean testValue = row % 3 == 0;
    if (testValue != (column % 3 == 0)) {
      return transposed == 0 ? 0 : entry;
    }
    return testValue ? Math.abs(entry) : entry;
  }
}
