package org.hpbench.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;
import org.jspecify.annotations.Nullable;

/**
 * A computed solution, as the coefficients of each element's own shape functions. Those that the
 * minimum rule or a lower degree in one direction leaves out are zero. In this form, what reads a
 * solution need not know how its elements are joined.
 */
public final class Solution {
  /** A solution while its method fills it in. */
  public static final class Builder {
    private final Method method;
    private final Mesh mesh;
    private final Element[] elements;
    private final int[] offsets;
    private final double[] coefficients;
    private double functional = Double.NaN;
    private @Nullable Solution primary;
    private int[] floatingParts = new int[0];

    Builder(Method method, Mesh mesh, Element[] elements) {
      this.method = method;
      this.mesh = mesh;
      this.elements = elements;
      offsets = new int[elements.length + 1];
      for (int e = 0; e < elements.length; e++) {
        offsets[e + 1] = Math.addExact(offsets[e], elements[e].form().size(mesh.degree(e)));
      }
      coefficients = new double[offsets[elements.length]];
    }

    public Element[] elements() {
      return elements;
    }

    public double[] coefficients() {
      return coefficients;
    }

    public int offset(int element) {
      return offsets[element];
    }

    public void setFunctional(double value) {
      functional = value;
    }

    public void setPrimary(Solution original) {
      primary = original;
    }

    void setFloatingParts(int[] byElement) {
      floatingParts = byElement;
    }

    /** The energy norm, summed over the elements. */
    public double norm() {
      double energy = 0;
      for (int e = 0; e < elements.length; e++) {
        energy += elements[e].form().energy(mesh.degree(e)).quadraticForm(coefficients, offsets[e]);
      }
      return Math.sqrt(Math.max(0, energy));
    }

    public Solution build(long dofs, long unknowns, double norm) {
      if (primary != null) {
        return new Solution(this, dofs, unknowns, primary.norm, primary.roundingLevel);
      }
      double level =
          elements[0].form().components() == 1 ? Baseline.roundingLevel(mesh, this, norm) : 0;
      double accurate = level > 0 ? Baseline.norm(this) : norm;
      return new Solution(this, dofs, unknowns, accurate <= level ? 0 : accurate, level);
    }
  }

  private final Builder parts;
  private final long dofs;
  private final long unknowns;
  private final double norm;
  private final double roundingLevel;
  private final Map<Class<?>, Object> shared = new HashMap<>();

  private Solution(Builder parts, long dofs, long unknowns, double norm, double roundingLevel) {
    this.parts = parts;
    this.dofs = dofs;
    this.unknowns = unknowns;
    this.norm = norm;
    this.roundingLevel = roundingLevel;
  }

  public Mesh mesh() {
    return parts.mesh;
  }

  public Element element(int element) {
    return parts.elements[element];
  }

  public Part part(int element) {
    return new Part(
        element(element), Arrays.copyOfRange(coefficients(), offset(element), offset(element + 1)));
  }

  /** Something that an estimator and a strategy may both need, and that only the first computes. */
  public <T> T shared(Class<T> type, Function<Solution, T> builder) {
    if (!shared.containsKey(type)) {
      shared.put(type, builder.apply(this));
    }
    return type.cast(shared.get(type));
  }

  Method method() {
    return parts.method;
  }

  /** The equation that the method solved; that of the problem for the {@link #primary} solution. */
  public Equation equation() {
    return parts.method.assembler().equation();
  }

  /** Whether the method is the continuous one; least squares, a subclass, does not count. */
  public boolean isGalerkin() {
    return parts.method.getClass() == Galerkin.class;
  }

  /** The terms of the error estimate that belong to the method. */
  public Method.OwnError ownError() {
    return parts.method.ownError(this);
  }

  /** The solution of the problem as it was posed, without any unknowns that the method added. */
  public Solution primary() {
    return parts.primary == null ? this : parts.primary;
  }

  public int components() {
    return element(0).form().components();
  }

  /** The coefficients of all elements, one after the other. The array must not be changed. */
  public double[] coefficients() {
    return parts.coefficients;
  }

  /** Where an element's coefficients begin. */
  public int offset(int element) {
    return parts.offsets[element];
  }

  /** The dimension of the space, boundary values included. */
  public long dofs() {
    return dofs;
  }

  /** The dimension without the Dirichlet values. */
  public long unknowns() {
    return unknowns;
  }

  /**
   * The energy norm of the {@link #primary} solution. It is exactly 0 for one that is constant up
   * to rounding, unless a reaction or a transfer gives the constant an energy.
   */
  public double norm() {
    return norm;
  }

  /**
   * For a solution that is mostly a constant, the absolute error or estimate that rounding its
   * values can produce or hide. For any other it is 0, and rounding is in proportion to the norm.
   */
  public double roundingLevel() {
    return roundingLevel;
  }

  /**
   * By element, the {@linkplain ConnectedParts number} of the part on which only the mean of zero
   * fixes the solution. Empty if there is no such part. The array must not be changed.
   */
  public int[] floatingParts() {
    return parts.floatingParts;
  }

  /** The value of the problem's goal functional, or NaN if it has none. */
  public double functional() {
    return parts.functional;
  }

  /** What relative errors are relative to: the goal's magnitude, or else the energy norm. */
  public double scale() {
    return Double.isNaN(parts.functional) ? norm : Math.abs(parts.functional);
  }

  /** Where work that is done on this solution is to be reported. */
  public Effort effort() {
    return parts.method.effort();
  }

  /** An array long enough for the coefficients of any element, also in its local problems. */
  public double[] workspace() {
    return parts.method.workspace();
  }
}
