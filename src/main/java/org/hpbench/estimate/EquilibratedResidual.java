package org.hpbench.estimate;

import java.util.stream.IntStream;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Element;
import org.hpbench.fem.Form;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Cholesky;
import org.hpbench.linalg.Matrix;

/**
 * The equilibrated residual method of Ainsworth and Oden. The mean flux on each side is corrected,
 * by a {@link VertexBalance} or on quadrilaterals by a {@link ContactBalance}. The local Neumann
 * problems are then solvable in whole polynomial spaces, and the energies of their exact solutions
 * sum to an upper bound of the squared error.
 *
 * <p>They are solved in degrees p + 1, p + 2 and p + 3, with zero on Dirichlet sides. The residual
 * has the whole operator; the local problems have the energy product, since a Neumann problem with
 * advection or a negative reaction need not have a solution.
 */
public final class EquilibratedResidual {
  /** How many degrees the local problems go beyond the element's. */
  public static final int EXTRA_DEGREES = 3;

  /** The estimator, with the local problems of the highest degree. */
  public static final Estimator ESTIMATOR =
      solution -> {
        EquilibratedResidual residual = of(solution);
        double[] squares = new double[solution.mesh().size()];
        for (int e = 0; e < squares.length; e++) {
          for (double gain : residual.gains(e)) {
            squares[e] += gain;
          }
        }
        return Indicators.ofSquares(squares, solution.norm());
      };

  /**
   * Rigid motions lie in the span of the vertex functions, on which the residual is exactly zero.
   * So this much more on those diagonal entries removes the null space and changes nothing else.
   */
  private static final double ANCHOR = 1e-9;

  private static final Form.Derived<Cholesky[]> FACTORS =
      new Form.Derived<>((form, degree) -> new Cholesky[1 << form.reference().sides()]);

  private final Solution solution;
  private final Balance balance;
  private final double[][] gains;

  /** The equilibration of a solution, which is computed at most once. */
  public static EquilibratedResidual of(Solution solution) {
    return solution.shared(EquilibratedResidual.class, EquilibratedResidual::new);
  }

  private EquilibratedResidual(Solution solution) {
    this.solution = solution;
    balance =
        solution.mesh().mayHang() ? new ContactBalance(solution) : new VertexBalance(solution);
    gains = new double[solution.mesh().size()][];
  }

  /**
   * The α of ‖e - e(q)‖ = C (p + q)^-α, fitted to the three local solutions e(q): 0 where they gain
   * too slowly for any positive α, and {@code highest} where they gain faster than for that.
   */
  public double convergenceRate(int e, double highest) {
    return lastGains(e).rate(highest);
  }

  /** Whether the {@link #convergenceRate} is at least this positive one. */
  public boolean reachesRate(int e, double rate) {
    return lastGains(e).reaches(rate);
  }

  /**
   * The same α, fitted to e(0) = 0, e(1) and e(3). Where the solution is smooth, the first degree
   * takes nearly all of the error. What is left shows mostly how the fluxes disagree at the
   * element's corners, so the {@link #convergenceRate} can be anything, down to 0.
   */
  public double overallRate(int e, double highest) {
    double[] gain = gains(e);
    double p = solution.mesh().degree(e);
    return Decay.between(p, p + 1, p + 3, gain[0], gain[1] + gain[2], noise(e)).rate(highest);
  }

  private Decay lastGains(int e) {
    double[] gain = gains(e);
    double p = solution.mesh().degree(e);
    return Decay.between(p + 1, p + 2, p + 3, gain[1], gain[2], noise(e));
  }

  /** Gains at the level of rounding, as where the error is a polynomial, count as none. */
  private double noise(int e) {
    return 1e-20 * gains(e)[0] + Math.pow(1e-15 * solution.norm(), 2);
  }

  /** The energy of the local solution of degree p + 1, and what each further degree adds to it. */
  double[] gains(int e) {
    if (gains[e] == null) {
      solution.effort().checkpoint();
      solution.effort().countLocalSolves(EXTRA_DEGREES);
      Element element = solution.element(e);
      Form form = element.form();
      int degree = element.degree();
      double[] residual = balance.residual(e, degree + EXTRA_DEGREES);
      if (element.dirichletSides() != 0) {
        for (int row : fixedRows(form, degree + EXTRA_DEGREES, element.dirichletSides())) {
          residual[row] = 0;
        }
      }
      factor(form, degree + EXTRA_DEGREES, element.dirichletSides())
          .forward(residual, residual.length);
      gains[e] = new double[EXTRA_DEGREES];
      for (int k = 0, q = 0; q < EXTRA_DEGREES; q++) {
        double sum = 0;
        for (int end = form.size(degree + 1 + q); k < end; k++) {
          sum += residual[k] * residual[k];
        }
        gains[e][q] = sum;
      }
    }
    return gains[e];
  }

  private static int[] fixedRows(Form form, int degree, int dirichletSides) {
    ReferenceCell cell = form.reference();
    return form.indices(
        IntStream.range(0, cell.sides())
            .filter(side -> (dirichletSides >> side & 1) != 0)
            .flatMap(
                side ->
                    IntStream.range(0, cell.sideSize(degree)).map(k -> cell.sideFunction(side, k)))
            .toArray());
  }

  private static Cholesky factor(Form form, int degree, int dirichletSides) {
    Cholesky[] factors = form.get(FACTORS, degree);
    if (factors[dirichletSides] == null) {
      Matrix matrix = form.newEnergy(degree);
      for (int k = 0; k < form.size(1); k++) {
        matrix.set(k, k, (1 + (dirichletSides == 0 ? ANCHOR : 0)) * matrix.get(k, k));
      }
      for (int row : fixedRows(form, degree, dirichletSides)) {
        for (int other = 0; other < matrix.rows(); other++) {
          matrix.set(row, other, other == row ? 1 : 0);
          matrix.set(other, row, other == row ? 1 : 0);
        }
      }
      // On a very thin quadrilateral, functions that vary only along it are null to rounding.
      for (int k = 0; k < matrix.rows(); k++) {
        matrix.set(k, k, (1 + 1e-13) * matrix.get(k, k));
      }
      factors[dirichletSides] = new Cholesky(matrix);
    }
    return factors[dirichletSides];
  }
}
