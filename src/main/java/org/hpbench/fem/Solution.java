package org.hpbench.fem;

import org.hpbench.mesh.Mesh;

/**
 * A computed solution, as the coefficients of each element's own shape functions. Those that the
 * minimum rule leaves out are zero. In this form, what reads a solution need not know how its
 * elements are joined.
 */
public final class Solution {
  private final Galerkin method;
  private final Mesh mesh;
  private final Element[] elements;
  private final int[] offsets;
  private final double[] coefficients;
  private final long dofs;
  private final long unknowns;
  private final double norm;

  Solution(
      Galerkin method,
      Mesh mesh,
      Element[] elements,
      int[] offsets,
      double[] coefficients,
      long dofs,
      long unknowns,
      double norm) {
    this.method = method;
    this.mesh = mesh;
    this.elements = elements;
    this.offsets = offsets;
    this.coefficients = coefficients;
    this.dofs = dofs;
    this.unknowns = unknowns;
    this.norm = norm;
  }

  public Mesh mesh() {
    return mesh;
  }

  public Element element(int element) {
    return elements[element];
  }

  public int components() {
    return elements[0].form().components();
  }

  /** The coefficients of all elements, one after the other. The array must not be changed. */
  public double[] coefficients() {
    return coefficients;
  }

  /** Where an element's coefficients begin. */
  public int offset(int element) {
    return offsets[element];
  }

  /** The dimension of the space, boundary values included. */
  public long dofs() {
    return dofs;
  }

  /** The dimension without the Dirichlet values. */
  public long unknowns() {
    return unknowns;
  }

  /** The energy norm. */
  public double norm() {
    return norm;
  }

  /** Where work that is done on this solution is to be reported. */
  public Effort effort() {
    return method.effort();
  }

  /** An array long enough for the coefficients of any element, also in its local problems. */
  public double[] workspace() {
    return method.workspace();
  }
}
