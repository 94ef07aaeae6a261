package org.hpbench.fem;

import java.util.function.IntFunction;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.linalg.SparseSolver;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;

/**
 * The continuous Galerkin method for one run. Interior unknowns are eliminated element by element,
 * and the condensed matrices go to the sparse factorisation without being assembled.
 */
public class Galerkin extends Method {
  /** Beyond this many unknowns, the solver's memory is worth more than reusing it saves. */
  private static final int LARGEST_KEPT_SYSTEM = 100_000;

  private ElementSystem system = new ElementSystem();
  private SparseSolver solver;
  private final double[] exterior = workspace();
  private final double[] interior = workspace();

  public Galerkin(Equation equation, ReferenceCell reference, Effort effort) {
    super(equation, reference, effort);
    solver = new SparseSolver(effort::checkpoint);
  }

  @Override
  protected final Solution solveOn(Mesh mesh, IntFunction<Element> source) {
    Phase caller = effort().enter(Phase.ASSEMBLE);
    Solution.Builder result = newSolution(mesh, source);
    Element[] elements = result.elements();
    boolean definite = true;
    boolean constrained = mesh.mayHang();
    for (Element element : elements) {
      definite &= element.form().isEnergy();
      for (int side = 0; element.dirichletSides() >> side != 0; side++) {
        constrained |= element.fixedComponents(side) > 0;
      }
    }
    system.clear();
    Space space =
        constrained
            ? new ConstrainedSpace(mesh, elements, system)
            : new ConformingSpace(mesh, elements, system);
    double[] unknowns = new double[system.unknowns()];
    double[] zeros = new double[Math.max(system.unknowns(), exterior.length)];
    for (int e = 0; e < elements.length; e++) {
      effort().checkpoint();
      assemble(space, e, elements[e], zeros, unknowns);
    }
    effort().enter(Phase.SOLVE);
    solver.factor(
        system, definite ? SparseSolver.Kind.POSITIVE_DEFINITE : SparseSolver.Kind.GENERAL);
    solver.solve(unknowns);
    long free = unknowns.length;
    double energy = 0;
    for (int e = 0; e < elements.length; e++) {
      Condensation parts = elements[e].condensation();
      space.gather(e, parts, unknowns, exterior);
      energy += expand(elements[e], parts, result.coefficients(), result.offset(e));
      free += parts.interior.length;
    }
    long dofs = free + space.fixedCount();
    Solution solution =
        result.build(dofs, free, norm(mesh, result, Math.sqrt(Math.max(0, energy))));
    effort().countGlobalSolve(dofs, solver.flops());
    if (unknowns.length > LARGEST_KEPT_SYSTEM) {
      system = new ElementSystem();
      solver = new SparseSolver(effort()::checkpoint);
    }
    effort().enter(caller);
    return solution;
  }

  /** The condensed system. It is complete when the solve phase begins, and is then reused. */
  final ElementSystem system() {
    return system;
  }

  /** The norm to report for a finished solution that has this energy norm. */
  protected double norm(Mesh mesh, Solution.Builder solution, double energyNorm) {
    return energyNorm;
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
    return parts.schur.quadraticForm(exterior, 0)
        + (load == null || inner == 0 ? 0 : load[outer + inner]);
  }
}
