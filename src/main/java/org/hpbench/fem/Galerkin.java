package org.hpbench.fem;

import java.util.function.IntFunction;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.linalg.SparseSolver;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;
import org.jspecify.annotations.Nullable;

/**
 * The continuous Galerkin method for one run. Interior unknowns are eliminated element by element,
 * and the condensed matrices go to the sparse factorisation without being assembled.
 */
public final class Galerkin {
  /** How far above an element's degree local problems go. */
  private static final int EXTRA_DEGREES = 4;

  private final Assembler assembler;
  private final Effort effort;
  private final int workspaceLength;
  private final ElementSystem system = new ElementSystem();
  private final SparseSolver solver;
  private final double[] exterior;
  private final double[] interior;

  public Galerkin(Equation equation, ReferenceCell reference, Effort effort) {
    this.assembler = new Assembler(equation, reference, effort);
    this.effort = effort;
    solver = new SparseSolver(effort::checkpoint);
    workspaceLength = reference.size(reference.maxDegree() + EXTRA_DEGREES) * equation.components();
    exterior = new double[workspaceLength];
    interior = new double[workspaceLength];
  }

  Assembler assembler() {
    return assembler;
  }

  Effort effort() {
    return effort;
  }

  double[] workspace() {
    return new double[workspaceLength];
  }

  /**
   * Solves on a mesh.
   *
   * @param previous the solution on the mesh that this one was made from, whose elements are reused
   */
  public Solution solve(Mesh mesh, @Nullable Solution previous) {
    return solveOn(
        mesh,
        e -> {
          Element old =
              previous == null || mesh.origin(e) < 0 ? null : previous.element(mesh.origin(e));
          return old != null && old.cell() == mesh.cell(e) && old.degree() == mesh.degree(e)
              ? old
              : new Element(assembler, mesh.cell(e), mesh.degree(e));
        });
  }

  Solution solveOn(Mesh mesh, IntFunction<Element> source) {
    Phase caller = effort.enter(Phase.ASSEMBLE);
    Element[] elements = new Element[mesh.size()];
    boolean definite = true;
    for (int e = 0; e < elements.length; e++) {
      effort.checkpoint();
      elements[e] = source.apply(e);
      definite &= elements[e].form().isEnergy();
    }
    system.clear();
    Space space = new Space(mesh, elements, system);
    double[] unknowns = new double[system.unknowns()];
    double[] zeros = new double[Math.max(system.unknowns(), workspaceLength)];
    for (int e = 0; e < elements.length; e++) {
      effort.checkpoint();
      assemble(space, e, elements[e], zeros, unknowns);
    }
    effort.enter(Phase.SOLVE);
    solver.factor(
        system, definite ? SparseSolver.Kind.POSITIVE_DEFINITE : SparseSolver.Kind.GENERAL);
    solver.solve(unknowns);
    Solution solution = expand(mesh, elements, space, unknowns);
    effort.countGlobalSolve(solution.dofs(), solver.flops());
    effort.enter(caller);
    return solution;
  }

  private void assemble(Space space, int e, Element element, double[] zeros, double[] rhs) {
    Condensation parts = element.condensation();
    double[] load = element.condensedLoad(interior);
    load = load == null ? zeros : load;
    if (space.hasFixed(e)) {
      space.gather(e, parts, zeros, exterior);
      System.arraycopy(load, 0, interior, 0, parts.exterior.length);
      parts.schur.multiplyAdd(-1, exterior, 0, interior, 0);
      load = interior;
    }
    space.scatter(e, parts, load, system, rhs);
  }

  private Solution expand(Mesh mesh, Element[] elements, Space space, double[] unknowns) {
    int[] offsets = new int[elements.length + 1];
    for (int e = 0; e < elements.length; e++) {
      offsets[e + 1] = Math.addExact(offsets[e], elements[e].form().size(mesh.degree(e)));
    }
    double[] coefficients = new double[offsets[elements.length]];
    long free = unknowns.length;
    double energy = 0;
    for (int e = 0; e < elements.length; e++) {
      Condensation parts = elements[e].condensation();
      space.gather(e, parts, unknowns, exterior);
      energy += expand(elements[e], parts, coefficients, offsets[e]);
      free += parts.interior.length;
    }
    double norm = Math.sqrt(Math.max(0, energy));
    return new Solution(
        this, mesh, elements, offsets, coefficients, free + space.fixedCount(), free, norm);
  }

  /** Completes an element's coefficients from the exterior ones, and returns its energy. */
  private double expand(Element element, Condensation parts, double[] coefficients, int offset) {
    int outer = parts.exterior.length;
    int inner = parts.interior.length;
    double[] load = element.condensedLoad(interior);
    for (int k = 0; k < outer; k++) {
      coefficients[offset + parts.exterior[k]] = exterior[k];
    }
    parts.extension.multiply(exterior, 0, interior, 0);
    for (int k = 0; k < inner; k++) {
      coefficients[offset + parts.interior[k]] = (load == null ? 0 : load[outer + k]) - interior[k];
    }
    if (!element.form().isEnergy()) {
      return element.form().energy(element.degree()).quadraticForm(coefficients, offset);
    }
    // The harmonic extension and the response to the interior load are orthogonal.
    return parts.schur.quadraticForm(exterior, 0) + (load == null ? 0 : load[outer + inner]);
  }
}
