package org.hpbench.fem;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.linalg.Matrix;
import org.hpbench.linalg.SparseSolver;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;
import org.jspecify.annotations.Nullable;

/**
 * The continuous Galerkin method for one run. Interior unknowns are eliminated element by element,
 * and the condensed matrices go to the sparse factorisation without being assembled.
 */
public class Galerkin extends Method {
  /** Beyond this many unknowns, the solver's memory is worth more than reusing it saves. */
  private static final int LARGEST_KEPT_SYSTEM = 100_000;

  /** Solves again with a mesh's factors. */
  interface Inverse {
    /** Overwrites the solution by that for these loads of the elements, and returns its energy. */
    double apply(double[][] loads);
  }

  /** Each element's load, in the layout of {@link Element#condensedLoad}. */
  private interface Loads {
    double @Nullable [] of(int element);
  }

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
    Space joined =
        constrained
            ? new ConstrainedSpace(mesh, elements, system)
            : new ConformingSpace(mesh, elements, system);
    Space space = definite ? joined : KeptInteriors.around(joined, elements, system);
    FloatingParts floating = floatingParts(mesh, elements, true);
    Loads loads =
        floating == null
            ? e -> elements[e].condensedLoad(interior)
            : condensed(elements, floating::balancedLoad);
    double[] unknowns = assemble(space, elements, loads, system);
    if (floating != null) {
      floating.stiffestFirst().forEach(part -> hold(space, mesh, floating, part));
    }
    effort().enter(Phase.SOLVE);
    solver.factor(
        system, definite ? SparseSolver.Kind.POSITIVE_DEFINITE : SparseSolver.Kind.GENERAL);
    solver.solve(unknowns);
    double energy = expand(space, loads, unknowns, result);
    energy = iterate(mesh, result, energy, others -> solveAgain(space, others, result));
    long free = unknowns.length;
    for (Element element : elements) {
      free += element.condensation().interior.length;
    }
    long dofs = free + space.fixedCount();
    double norm = norm(mesh, result, Math.sqrt(Math.max(0, energy)));
    if (floating != null) {
      floating.centre(result);
    }
    Solution solution = result.build(dofs, free, norm);
    if (solution.roundingLevel() > 0 && solution.isGalerkin()) {
      correct(space, elements, loads, unknowns);
      expand(space, loads, unknowns, result);
      if (floating != null) {
        floating.centre(result);
      }
      solution = result.build(dofs, free, solution.norm());
    }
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

  /** Lets a subclass replace the solution while the factors last. Returns the new energy. */
  double iterate(Mesh mesh, Solution.Builder result, double energy, Inverse inverse) {
    return energy;
  }

  private double solveAgain(Space space, double[][] others, Solution.Builder result) {
    Loads loads = condensed(result.elements(), e -> others[e]);
    double[] unknowns = assemble(space, result.elements(), loads, null);
    solver.solve(unknowns);
    return expand(space, loads, unknowns, result);
  }

  private Loads condensed(Element[] elements, IntFunction<double[]> loads) {
    double[][] all = new double[elements.length][];
    Arrays.setAll(all, e -> elements[e].condensation().condense(loads.apply(e), interior));
    return e -> all[e];
  }

  /** Returns the right-hand side, and adds the matrices to a system if one is given. */
  private double[] assemble(
      Space space, Element[] elements, Loads loads, @Nullable ElementSystem target) {
    double[] rhs = new double[system.unknowns()];
    double[] zeros = new double[Math.max(rhs.length, exterior.length)];
    for (int e = 0; e < elements.length; e++) {
      effort().checkpoint();
      Condensation parts = elements[e].condensation();
      double[] load = loads.of(e);
      load = load == null ? zeros : load;
      if (space.hasFixed(e)) {
        space.gather(e, parts, zeros, exterior);
        System.arraycopy(load, 0, interior, 0, parts.exterior.length);
        parts.schur.multiplyAdd(-1, exterior, 0, interior, 0);
        load = interior;
      }
      space.scatter(e, parts, load, target, rhs);
    }
    return rhs;
  }

  /** Puts a spring on the first regular vertex of some elements. */
  private void hold(Space space, Mesh mesh, FloatingParts floating, int[] candidates) {
    for (int e : candidates) {
      for (int corner = 0; corner < mesh.reference().sides(); corner++) {
        int unknown = space.unknownAt(mesh.vertex(e, corner));
        if (unknown >= 0) {
          Matrix spring = new Matrix(1, 1);
          spring.set(0, 0, floating.spring(e));
          system.beginElement(spring);
          system.addBlockToElement(unknown, new int[] {0}, new double[] {1}, 0);
          return;
        }
      }
    }
  }

  /**
   * One step of iterative refinement for a solution with a large {@link Baseline}. The matrices'
   * rows sum to zero only up to rounding, which acts as a source in proportion to the baseline. A
   * residual of each element's variation alone is free of it.
   */
  private void correct(Space space, Element[] elements, Loads loads, double[] unknowns) {
    double[] correction = new double[unknowns.length];
    for (int e = 0; e < elements.length; e++) {
      Condensation parts = elements[e].condensation();
      double[] load = loads.of(e);
      double[] residual = load == null ? new double[parts.exterior.length] : load.clone();
      space.gather(e, parts, unknowns, exterior);
      Baseline.removeConstant(parts.form, exterior);
      parts.schur.multiplyAdd(-1, exterior, 0, residual, 0);
      space.scatter(e, parts, residual, null, correction);
    }
    solver.solve(correction);
    Arrays.setAll(unknowns, k -> unknowns[k] + correction[k]);
  }

  /** Sets all coefficients from the unknowns, and returns the energy. */
  private double expand(Space space, Loads loads, double[] unknowns, Solution.Builder result) {
    double energy = 0;
    for (int e = 0; e < result.elements().length; e++) {
      Element element = result.elements()[e];
      Condensation parts = element.condensation();
      space.gather(e, parts, unknowns, exterior);
      energy += expand(element, parts, loads.of(e), result.coefficients(), result.offset(e));
    }
    return energy;
  }

  /** Completes an element's coefficients from the exterior ones, and returns its energy. */
  private double expand(
      Element element,
      Condensation parts,
      double @Nullable [] load,
      double[] coefficients,
      int offset) {
    int outer = parts.exterior.length;
    int inner = parts.interior.length;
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
