package org.hpbench.fem.dg;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.ScatteredPoints;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.fem.Element;
import org.hpbench.fem.FloatingParts;
import org.hpbench.fem.Method;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.SparseSolver;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Locus;
import org.jspecify.annotations.Nullable;

/**
 * The symmetric interior-penalty discontinuous Galerkin method with upwinding, for a scalar
 * equation whose diffusion may vanish; {@link Face} has its terms. Energy norms are summed over the
 * elements.
 *
 * <p>For a problem with a goal, its own error is the dual-weighted residual: the dual problem is
 * solved with one more degree on the same mesh, and each element's indicator is its residual tested
 * with that solution. The estimate is the magnitude of their sum, not the sum of their magnitudes,
 * which is a bound but several times too large. Without a goal, its own error terms are the
 * penalised jumps, which the residual estimator adds to its others.
 */
public final class Discontinuous extends Method {
  /** What the estimate needs of a solve. */
  private static final class Assembled {
    final BrokenSystem system;
    final double[][] u;

    Assembled(BrokenSystem system, double[][] u) {
      this.system = system;
      this.u = u;
    }
  }

  private final double penalty;
  private final SparseSolver solver;

  public Discontinuous(Equation equation, ReferenceCell reference, double penalty, Effort effort) {
    super(equation, reference, effort);
    this.penalty = penalty;
    solver = new SparseSolver(effort::checkpoint);
  }

  @Override
  public long dofs(Mesh mesh) {
    long count = 0;
    for (int e = 0; e < mesh.size(); e++) {
      int order = mesh.order(e);
      count +=
          order == mesh.degree(e)
              ? mesh.reference().size(order)
              : (Order.along(order, 0) + 1L) * (Order.along(order, 1) + 1);
    }
    return count;
  }

  @Override
  protected Solution solveOn(Mesh mesh, IntFunction<Element> source) {
    Phase caller = effort().enter(Phase.ASSEMBLE);
    Solution.Builder result = newSolution(mesh, source);
    Locus.Point goal = assembler().equation().goal();
    FloatingParts floating = floatingParts(mesh, result.elements(), false);
    BrokenSystem system =
        new BrokenSystem(
            assembler(),
            mesh,
            result.elements(),
            floating,
            goal == null ? 0 : 1,
            penalty,
            effort());
    double[][] u = system.solve(solver, 0, system.load, false);
    copy(u, floating, result);
    if (goal != null) {
      result.setFunctional(Arrays.stream(products(evaluation(mesh, system, goal), u)).sum());
    }
    Solution solution = result.build(dofs(mesh), dofs(mesh), result.norm());
    if (solution.roundingLevel() > 0 && goal == null) {
      // One step of iterative refinement, since the solution is mostly a constant.
      double[][] correction = system.solve(solver, 0, system.residualOfVariation(u), false);
      for (int e = 0; e < u.length; e++) {
        for (int f = 0; f < u[e].length; f++) {
          u[e][f] += correction[e][f];
        }
      }
      copy(u, floating, result);
      solution = result.build(dofs(mesh), dofs(mesh), solution.norm());
    }
    solution.shared(Assembled.class, same -> new Assembled(system, u));
    effort().enter(caller);
    return solution;
  }

  private static void copy(
      double[][] u, @Nullable FloatingParts floating, Solution.Builder result) {
    for (int e = 0; e < u.length; e++) {
      int size = result.offset(e + 1) - result.offset(e);
      System.arraycopy(u[e], 0, result.coefficients(), result.offset(e), size);
    }
    if (floating != null) {
      floating.centre(result);
    }
  }

  /** The value at a point as a vector, from the first element that holds the point. */
  private static double[][] evaluation(Mesh mesh, BrokenSystem system, Locus.Point goal) {
    double[][] functional = system.zeros();
    for (int e = 0; e < mesh.size(); e++) {
      double[] corners = mesh.cell(e).corners();
      if (goal.distance(corners) <= goal.slack(corners)) {
        double[] at = mesh.cell(e).locate(goal.x(), goal.y());
        ScatteredPoints point = new ScatteredPoints(mesh.reference());
        point.add(at[0], at[1], 1);
        functional[e] = point.shapeTable(0, mesh.degree(e) + 1).data();
        return functional;
      }
    }
    throw new IllegalArgumentException("the goal " + goal + " is outside the domain");
  }

  private static double[] products(double[][] first, double[][] second) {
    double[] products = new double[first.length];
    for (int e = 0; e < first.length; e++) {
      for (int f = 0; f < first[e].length; f++) {
        products[e] += first[e][f] * second[e][f];
      }
    }
    return products;
  }

  @Override
  protected OwnError ownError(Solution solution) {
    Assembled assembled =
        solution.shared(
            Assembled.class,
            other -> {
              throw new IllegalArgumentException("not this method's solution");
            });
    BrokenSystem system = assembled.system;
    Mesh mesh = solution.mesh();
    Locus.Point goal = assembler().equation().goal();
    double[] squares = new double[mesh.size()];
    if (goal == null) {
      for (Face face : system.faces) {
        double energy = face.jumpEnergy(BrokenSystem.on(face, assembled.u));
        squares[face.first] += energy / 2;
        squares[face.second < 0 ? face.first : face.second] += energy / 2;
      }
      return () -> squares;
    }
    double[][] dual = system.solve(solver, 1, evaluation(mesh, system, goal), true);
    double[] weighted = products(system.residual(assembled.u), dual);
    Arrays.setAll(squares, e -> weighted[e] * weighted[e]);
    double estimate = Math.abs(Arrays.stream(weighted).sum());
    return new OwnError() {
      @Override
      public double[] squares() {
        return squares;
      }

      @Override
      public double estimate() {
        return estimate;
      }
    };
  }
}
