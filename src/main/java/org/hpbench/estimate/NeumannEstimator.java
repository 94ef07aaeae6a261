package org.hpbench.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.fem.Element;
import org.hpbench.fem.Form;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Mesh;

/**
 * The local Neumann estimator, (6) to (8) of Mitchell and McClain's survey. On each element it
 * solves B(e, v) = (f, v) - B(u, v) + ⟨mean flux of u, v⟩ in the Szabó-Babuška functions of exactly
 * degree p + 1, with e = 0 on Dirichlet sides, and takes the energy norm of e.
 *
 * <p>The right-hand side is the residual of the whole operator, with advection, reaction and Robin
 * terms; the survey misprints its sign. On the left, B's symmetric part is the energy product. That
 * changes nothing for a definite symmetric problem, and keeps inflow sides and negative reactions
 * from making a local problem singular. On an interval only the one bubble of degree p + 1 is left,
 * so an error with the other parity goes unseen.
 */
public final class NeumannEstimator implements Estimator {
  private static final Form.Derived<LocalProblem> PROBLEM = new Form.Derived<>(LocalProblem::new);

  @Override
  public Indicators estimate(Solution solution) {
    double[] squares = new double[solution.mesh().size()];
    double[] residual = solution.workspace();
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      squares[e] = square(solution, e, residual);
    }
    solution.effort().countLocalSolves(squares.length);
    return Indicators.ofSquares(squares, solution.norm());
  }

  /** The square of one element's indicator. The workspace is one of the solution's. */
  public static double square(Solution solution, int e, double[] workspace) {
    Mesh mesh = solution.mesh();
    Element element = solution.element(e);
    Form form = element.form();
    int degree = element.degree();
    double[] u = solution.coefficients();
    LocalProblem problem = form.get(PROBLEM, degree);
    element.load(degree + 1, degree + 1, workspace);
    problem.coupling.multiplyAdd(-1, u, solution.offset(e), workspace, 0);
    for (int side = 0; side < mesh.reference().edges(); side++) {
      if (mesh.neighbour(e, side) >= 0) {
        MeanFlux.add(solution, e, side, degree + 1, workspace, side * form.components());
      }
    }
    return problem.energy(element.dirichletSides()).quadraticForm(workspace, 0);
  }

  /**
   * The residual vanishes on the interior functions up to degree p. So it is enough to know it on
   * the solver's own functions of degree p + 1, which differ from Szabó and Babuška's by those.
   */
  private static final class LocalProblem {
    final Matrix coupling;
    private final Matrix stiffness;
    private final Matrix energy;
    private final Matrix tests;
    private final int components;
    private final int edges;
    private final Matrix[] byDirichletSides;

    LocalProblem(Form form, int degree) {
      components = form.components();
      edges = form.reference().edges();
      byDirichletSides = new Matrix[1 << edges];
      int[] old = IntStream.range(0, form.size(degree)).toArray();
      int[] added = IntStream.range(old.length, form.size(degree + 1)).toArray();
      Matrix functions = form.perComponent(form.reference().szaboBabuska().functions(degree + 1));
      Matrix whole = form.stiffness(degree + 1);
      coupling = whole.select(added, old);
      energy = functions.times(form.energy(degree + 1)).timesTransposed(functions);
      stiffness =
          form.isEnergy()
              ? energy
              : coercive(functions.times(whole).timesTransposed(functions), energy);
      tests = functions.select(IntStream.range(0, added.length).toArray(), added);
    }

    private static Matrix coercive(Matrix operator, Matrix energy) {
      Matrix sum = new Matrix(energy.rows(), energy.columns());
      sum.addScaled(1, energy);
      sum.addScaled(0.5, operator);
      sum.addScaled(-0.5, operator.transposed());
      return sum;
    }

    /** The quadratic form that takes the residual to the energy of the local solution. */
    Matrix energy(int dirichletSides) {
      int mask = dirichletSides & (byDirichletSides.length - 1);
      if (byDirichletSides[mask] == null) {
        int[] all = new int[tests.rows()];
        Arrays.setAll(all, k -> k);
        int[] free =
            Arrays.stream(all)
                .filter(k -> k >= edges * components || (mask >> (k / components) & 1) == 0)
                .toArray();
        Matrix solve = stiffness.select(free, free).inverse().times(tests.select(free, all));
        byDirichletSides[mask] = solve.transposed().times(energy.select(free, free)).times(solve);
      }
      return byDirichletSides[mask];
    }
  }
}
