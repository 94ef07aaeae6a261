package org.hpbench.fem;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;
import org.jspecify.annotations.Nullable;

/** A discretisation of one equation, for one run. */
public abstract class Method {
  /** How far above an element's degree local problems go. */
  private static final int EXTRA_DEGREES = 4;

  /** What a method knows of its own error. */
  public interface OwnError {
    double[] squares();

    /** The estimate of the whole error, or NaN for the root of the squares' sum. */
    default double estimate() {
      return Double.NaN;
    }
  }

  private final Assembler assembler;
  private final Effort effort;
  private final int workspaceLength;
  private boolean isAnchored;

  protected Method(Equation equation, ReferenceCell reference, Effort effort) {
    this.assembler = new Assembler(equation, reference, effort);
    this.effort = effort;
    workspaceLength = reference.size(reference.maxDegree() + EXTRA_DEGREES) * equation.components();
  }

  protected final Assembler assembler() {
    return assembler;
  }

  protected final Effort effort() {
    return effort;
  }

  protected final double[] workspace() {
    return new double[workspaceLength];
  }

  /** Integrates elements this many degrees beyond their own, for an estimator that will ask. */
  public final void integrateAhead(int degrees) {
    assembler.setExtraDegrees(degrees);
  }

  /** The dimension of the space on a mesh, boundary values included. */
  public long dofs(Mesh mesh) {
    return mesh.dofs() * assembler.equation().components();
  }

  /**
   * Makes a mesh's elements, and returns the rest of the solve. That no longer holds the previous
   * solution, whose memory the factorisation needs.
   *
   * @param previous the solution on the mesh that this one was made from, whose elements are reused
   */
  public Supplier<Solution> prepare(Mesh mesh, @Nullable Solution previous) {
    Element[] elements = elements(mesh, e -> element(mesh, e, previous));
    return () -> solveOn(mesh, e -> elements[e]);
  }

  public final Solution solve(Mesh mesh, @Nullable Solution previous) {
    return prepare(mesh, previous).get();
  }

  /** The previous solution's element if the step has kept it, and else a new one. */
  public final Element element(Mesh mesh, int e, @Nullable Solution previous) {
    Element old = previous == null || mesh.origin(e) < 0 ? null : previous.element(mesh.origin(e));
    return old != null && old.cell() == mesh.cell(e) && old.order() == mesh.order(e)
        ? old
        : new Element(assembler, mesh.cell(e), mesh.order(e));
  }

  protected abstract Solution solveOn(Mesh mesh, IntFunction<Element> elements);

  /** Null if no part floats. Once one mesh is anchored, the later ones are not searched. */
  protected final @Nullable FloatingParts floatingParts(
      Mesh mesh, Element[] elements, boolean isContinuous) {
    FloatingParts parts = isAnchored ? null : FloatingParts.of(mesh, elements, isContinuous);
    isAnchored = parts == null;
    return parts;
  }

  /** The terms of the error estimate that are this method's own; none by default. */
  protected OwnError ownError(Solution solution) {
    return () -> new double[solution.mesh().size()];
  }

  /** A solution of this method whose coefficients are all still zero. */
  public final Solution.Builder newSolution(Mesh mesh, IntFunction<Element> source) {
    return new Solution.Builder(this, mesh, elements(mesh, source));
  }

  private Element[] elements(Mesh mesh, IntFunction<Element> source) {
    Element[] elements = new Element[mesh.size()];
    for (int e = 0; e < elements.length; e++) {
      effort.checkpoint();
      elements[e] = source.apply(e);
    }
    return elements;
  }
}
