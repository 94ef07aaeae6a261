package org.hpbench.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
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
  private final Map<Class<?>, Object> shared = new HashMap<>();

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

  public Part part(int element) {
    return new Part(
        elements[element],
        Arrays.copyOfRange(coefficients, offsets[element], offsets[element + 1]));
  }

  /** Something that an estimator and a strategy may both need, and that only the first computes. */
  public <T> T shared(Class<T> type, Function<Solution, T> builder) {
    if (!shared.containsKey(type)) {
      shared.put(type, builder.apply(this));
    }
    return type.cast(shared.get(type));
  }

  Galerkin method() {
    return method;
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
