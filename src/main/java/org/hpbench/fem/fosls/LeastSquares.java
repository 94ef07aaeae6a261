package org.hpbench.fem.fosls;

import java.util.function.Supplier;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.fem.Effort;
import org.hpbench.fem.ElementCache;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Solution;
import org.hpbench.fem.StrongResidual;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;
import org.jspecify.annotations.Nullable;

/**
 * First-order system least squares, section 6.2 of De Sterck et al.: the continuous p and U of one
 * degree that minimise ‖∇·U + f‖² + ‖U - ∇p‖² + ‖∇×U‖². That functional, element by element, is the
 * method's estimator. It also holds the error of U in H¹, and so lies well above the error of p.
 */
public final class LeastSquares extends Galerkin {
  private final Galerkin scalar;
  private final ElementCache<StrongResidual.Source> sources = new ElementCache<>();
  private final double[][] samples = new double[10][Sampling.CAPACITY];
  private final double[] work = new double[Sampling.CAPACITY];
  private final double[] modes = workspace();

  /** The p of the last step, while the next is being solved. */
  private @Nullable Solution lastPotential;

  public LeastSquares(Equation poisson, Mesh initial, Effort effort) {
    super(new FirstOrderSystem(poisson, initial), initial.reference(), effort);
    scalar = new Galerkin(poisson, initial.reference(), effort);
  }

  @Override
  public Supplier<Solution> prepare(Mesh mesh, @Nullable Solution previous) {
    lastPotential = previous == null ? null : previous.primary();
    return super.prepare(mesh, previous);
  }

  @Override
  protected double norm(Mesh mesh, Solution.Builder system, double energyNorm) {
    Solution.Builder potential =
        scalar.newSolution(mesh, e -> scalar.element(mesh, e, lastPotential));
    lastPotential = null;
    double[] p = potential.coefficients();
    for (int k = 0; k < p.length; k++) {
      p[k] = system.coefficients()[3 * k];
    }
    double norm = potential.norm();
    system.setPrimary(potential.build(mesh.dofs(), mesh.dofs(), norm));
    return norm;
  }

  @Override
  protected OwnError ownError(Solution solution) {
    StrongResidual residual = new StrongResidual(solution.primary());
    sources.advanceTo(solution);
    double[] squares = new double[solution.mesh().size()];
    for (int e = 0; e < squares.length; e++) {
      effort().checkpoint();
      StrongResidual.Source source = sources.get(e);
      if (source == null) {
        source = residual.source(e);
        sources.put(e, source);
      }
      squares[e] = functional(solution, e, source);
    }
    return () -> squares;
  }

  /** The source is split into its projection, which joins ∇·U, and an orthogonal rest. */
  private double functional(Solution solution, int e, StrongResidual.Source source) {
    Cell cell = solution.mesh().cell(e);
    ReferenceCell reference = cell.reference();
    int degree = solution.mesh().degree(e);
    Sampling rule = reference.gauss(degree + (cell.isAffine() ? 1 : 3));
    for (int row = 0; row < 9; row++) {
      reference
          .shapes()
          .expansion(row % 3, degree)
          .toModes(solution.coefficients(), solution.offset(e) + row / 3, 3, modes);
      rule.evaluate(modes, degree, samples[row], work);
    }
    for (int m = 0; m < reference.size(degree); m++) {
      modes[m] = source.mode(0, m);
    }
    rule.evaluate(modes, degree, samples[9], work);
    double sum = cell.measure() * source.oscillation();
    double[] jet = new double[9];
    for (int q = 0; q < rule.size(); q++) {
      double xi = rule.xi(q);
      double eta = rule.eta(q);
      for (int axis = 0; axis < 2; axis++) {
        double byXi = cell.inverseJacobian(0, axis, xi, eta);
        double byEta = cell.inverseJacobian(1, axis, xi, eta);
        for (int row = 0; row < 9; row += 3) {
          jet[row] = samples[row][q];
          jet[row + 1 + axis] = byXi * samples[row + 1][q] + byEta * samples[row + 2][q];
        }
      }
      double measure = cell.measure(xi, eta);
      for (int k = 0; k < FirstOrderSystem.RESIDUALS.length; k++) {
        double residual = k == 0 ? samples[9][q] * cell.measure() / measure : 0;
        for (int row = 0; row < 9; row++) {
          residual += FirstOrderSystem.RESIDUALS[k][row] * jet[row];
        }
        sum += measure * rule.weight(q) * residual * residual;
      }
    }
    return sum;
  }
}
