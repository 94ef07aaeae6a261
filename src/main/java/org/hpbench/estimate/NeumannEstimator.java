package org.hpbench.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Element;
import org.hpbench.fem.Form;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Mesh;

/**
 * The local Neumann estimator, (6) to (8) of Mitchell and McClain's survey. On each element it
 * solves B(e, v) = (f, v) - B(u, v) + ⟨mean flux of u, v⟩ in the Szabó-Babuška functions of exactly
 * degree p + 1, with e = 0 on Dirichlet sides, and takes the energy norm of e.
 *
 * <p>The right-hand side is the residual of the whole operator, with advection, reaction and Robin
 * terms; the survey misprints its sign. On the left, B's symmetric part is the energy product. That
 * changes nothing for a definite symmetric problem, and keeps inflow sides and negative reactions
 * from making a local problem singular.
 *
 * <p>The survey has only triangles. On an interval or a quadrilateral, each function of degree p +
 * 1 is even or odd about the centre, and all of them can be orthogonal to a symmetric error. So
 * there we take those of degree p + 2 as well.
 */
public final class NeumannEstimator implements Estimator {
  private static final Form.Derived<LocalProblem> ONE_DEGREE =
      new Form.Derived<>((form, order) -> new LocalProblem(form, order, 1));
  private static final Form.Derived<LocalProblem> TWO_DEGREES =
      new Form.Derived<>((form, order) -> new LocalProblem(form, order, 2));

  @Override
  public int extraDegrees(ReferenceCell cell) {
    return isTriangle(cell) ? 1 : 2;
  }

  private static boolean isTriangle(ReferenceCell cell) {
    return cell.sides() == 3;
  }

  @Override
  public Indicators estimate(Solution solution) {
    double[] squares = new double[solution.mesh().size()];
    double[] residual = solution.workspace();
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      squares[e] = square(solution, e, residual);
    }
    for (int at = 0; at < 4 * squares.length && solution.mesh().mayHang(); at++) {
      if (!solution.mesh().isMatched(at / 4, at % 4)) {
        addHeldBack(solution, at / 4, at % 4, squares);
      }
    }
    solution.effort().countLocalSolves(squares.length);
    return Indicators.ofSquares(squares, solution.norm());
  }

  /**
   * One small element of low degree holds down a whole edge with hanging nodes, which functions
   * above degree p do not show. What each missing function of the edge would gain goes to the
   * neighbours that hold it down, since only refining those can help.
   */
  private static void addHeldBack(Solution solution, int e, int side, double[] squares) {
    Mesh mesh = solution.mesh();
    ReferenceCell cell = mesh.reference();
    int allowed = mesh.sideDegree(e, side);
    int own = cell.degreeAlong(side, mesh.order(e));
    int[] limiting =
        mesh.contacts(e, side).stream()
            .filter(
                contact ->
                    allowed < own
                        && cell.degreeAlong(contact.itsSide(), mesh.order(contact.neighbour()))
                            == allowed)
            .mapToInt(Contact::neighbour)
            .toArray();
    if (limiting.length == 0) {
      return;
    }
    double[] residual = solution.part(e).residual(mesh.degree(e));
    Matrix energy = solution.element(e).form().energy(mesh.degree(e));
    for (int k = allowed + 1; k <= own; k++) {
      int at = cell.sideFunction(side, k) * solution.components();
      MeanFlux.add(solution, e, side, k, residual, at);
      for (int i = at; i < at + solution.components(); i++) {
        for (int neighbour : limiting) {
          squares[neighbour] += residual[i] * residual[i] / (energy.get(i, i) * limiting.length);
        }
      }
    }
  }

  /** The square of one element's indicator. The workspace is one of the solution's. */
  static double square(Solution solution, int e, double[] workspace) {
    boolean isTriangle = isTriangle(solution.mesh().reference());
    return square(isTriangle ? ONE_DEGREE : TWO_DEGREES, solution, e, workspace);
  }

  /**
   * The same from the functions of degree p + 1 alone: what raising the element once would gain.
   */
  public static double gainOfOneDegree(Solution solution, int e, double[] workspace) {
    return square(ONE_DEGREE, solution, e, workspace);
  }

  private static double square(
      Form.Derived<LocalProblem> kind, Solution solution, int e, double[] workspace) {
    Mesh mesh = solution.mesh();
    Element element = solution.element(e);
    Form form = element.form();
    LocalProblem problem = form.get(kind, element.order());
    element.load(1, element.degree() + problem.more, workspace);
    problem.keepAdded(workspace);
    problem.coupling.multiplyAdd(-1, solution.coefficients(), solution.offset(e), workspace, 0);
    for (int side = 0; side < mesh.reference().edges(); side++) {
      int own = mesh.reference().degreeAlong(side, element.order());
      for (int k = 0; k < problem.more && mesh.neighbour(e, side) >= 0; k++) {
        int at = (side * problem.more + k) * form.components();
        MeanFlux.add(solution, e, side, own + 1 + k, workspace, at);
      }
    }
    return problem.energy(element.dirichletSides()).quadraticForm(workspace, 0);
  }

  /**
   * The residual vanishes on the interior functions up to degree p. So it is enough to know it on
   * the solver's own functions above that, which differ from Szabó and Babuška's by those.
   */
  private static final class LocalProblem {
    /** How many degrees are added; only one on a triangle. */
    final int more;

    final Matrix coupling;
    private final int[] added;
    private final double[] selected;
    private final Matrix stiffness;
    private final Matrix energy;
    private final Matrix tests;
    private final int perEdge;
    private final int edges;
    private final Matrix[] byDirichletSides;

    LocalProblem(Form form, int order, int more) {
      this.more = more;
      int degree = Order.degree(order);
      perEdge = more * form.components();
      edges = form.reference().edges();
      byDirichletSides = new Matrix[1 << edges];
      int[] old = IntStream.range(0, form.size(degree)).toArray();
      added = form.indices(added(form.reference(), order, more));
      selected = new double[added.length];
      int[] all = IntStream.range(0, added.length).toArray();
      Matrix whole = form.stiffness(degree + more);
      coupling = whole.select(added, old);
      if (isTriangle(form.reference())) {
        Matrix functions = form.perComponent(form.reference().szaboBabuska().functions(degree + 1));
        energy = functions.times(form.energy(degree + 1)).timesTransposed(functions);
        stiffness =
            form.isEnergy()
                ? energy
                : coercive(functions.times(whole).timesTransposed(functions), energy);
        tests = functions.select(all, added);
        return;
      }
      energy = form.energy(degree + more).select(added, added);
      tests = new Matrix(added.length, added.length);
      for (int k : all) {
        tests.set(k, k, 1);
        if (form.reference() == Quad.CELL) {
          // On a very thin one, functions that vary only along it are null to rounding.
          energy.set(k, k, (1 + 1e-12) * energy.get(k, k));
        }
      }
      stiffness = form.isEnergy() ? energy : coercive(whole.select(added, added), energy);
    }

    /** The functions of more degrees each way: those of each edge, and then the interior ones. */
    private static int[] added(ReferenceCell cell, int order, int more) {
      IntStream onEdges =
          IntStream.range(0, cell.edges() * more)
              .map(
                  k ->
                      cell.sideFunction(
                          k / more, cell.degreeAlong(k / more, order) + 1 + k % more));
      int size = cell.size(Order.degree(order));
      IntStream inside =
          Arrays.stream(cell.shapes().interior(Order.plus(order, more, Integer.MAX_VALUE)))
              .filter(f -> f >= size || !cell.includes(order, f));
      return IntStream.concat(onEdges, inside).toArray();
    }

    /** Moves the added functions' entries of a load to its start. */
    void keepAdded(double[] load) {
      for (int k = 0; k < added.length; k++) {
        selected[k] = load[added[k]];
      }
      System.arraycopy(selected, 0, load, 0, selected.length);
    }

    private static Matrix coercive(Matrix operator, Matrix energy) {
      Matrix sum = new Matrix(energy.rows(), energy.columns());
      sum.addScaled(1, energy);
      sum.addSkewPart(operator);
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
                .filter(k -> k >= edges * perEdge || (mask >> (k / perEdge) & 1) == 0)
                .toArray();
        Matrix solve = stiffness.select(free, free).inverse().times(tests.select(free, all));
        byDirichletSides[mask] = solve.transposed().times(energy.select(free, free)).times(solve);
      }
      return byDirichletSides[mask];
    }
  }
}
