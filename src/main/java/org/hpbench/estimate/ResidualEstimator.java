package org.hpbench.estimate;

import java.util.Arrays;
import org.hpbench.basis.Lobatto;
import org.hpbench.fem.Element;
import org.hpbench.fem.ElementCache;
import org.hpbench.fem.Patch;
import org.hpbench.fem.Solution;
import org.hpbench.fem.StrongResidual;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;

/**
 * The explicit residual estimator. With r = Πf - Lu, Π the projection to the element's degree p and
 * a the diffusion, an interval's indicator is that of Houston and Süli, η² = ∫ r² ω / (a p (p+1))
 * with ω = (right end - x)(x - left end). In 2D it is that of Melenk and Wohlmuth, η² = h² ‖r‖² /
 * (a p²) + Σ h ‖jump of the flux‖² / (2 a p) over its sides; a side with a natural condition counts
 * in full, and a line source is taken off the jump.
 *
 * <p>With {@code method=dg}, the penalised jumps of the solution are added.
 *
 * <p>The estimate that ends a run has f in place of Πf. On intervals it is then an upper bound,
 * which Houston and Süli's (7) is not: that drops a cross term. Where f is not square-integrable,
 * neither formula exists, and the energy of the local Dirichlet problem of degree p + 3 takes the
 * place of the interior term.
 */
public final class ResidualEstimator implements Estimator {
  private final ElementCache<StrongResidual.Source> sources = new ElementCache<>();

  @Override
  public Indicators estimate(Solution solution) {
    Mesh mesh = solution.mesh();
    StrongResidual residual = new StrongResidual(solution);
    sources.advanceTo(solution);
    double[] squares = solution.ownError().squares();
    double[] moments = solution.workspace();
    double total = 0;
    for (int e = 0; e < mesh.size(); e++) {
      solution.effort().checkpoint();
      double[] terms = residual.isRough(e) ? rough(solution, e) : interior(solution, residual, e);
      squares[e] += terms[0];
      for (int side = 0; side < mesh.reference().edges(); side++) {
        squares[e] += side(solution, residual, e, side, moments);
      }
      total += squares[e] + terms[1];
    }
    return Indicators.ofSquares(squares, Math.sqrt(Math.max(0, total)), solution.norm());
  }

  private static double[] rough(Solution solution, int e) {
    int degree = solution.mesh().degree(e) + 3;
    Patch patch = new Patch();
    patch.add(solution.element(e).form(), degree);
    solution.effort().countLocalSolves(1);
    return new double[] {
      patch.energy(patch.solve(new double[][] {solution.part(e).residual(degree)})), 0
    };
  }

  /** The interior term with Πf, and what f in its place adds. */
  private double[] interior(Solution solution, StrongResidual residual, int e) {
    StrongResidual.Source source = sources.get(e);
    if (source == null) {
      source = residual.source(e);
      sources.put(e, source);
    }
    Cell cell = solution.mesh().cell(e);
    int p = solution.mesh().degree(e);
    boolean weighted = cell.reference().dimension() == 1;
    double[][] operator = residual.operator(e);
    double square = 0;
    double excess = source.oscillation();
    for (int i = 0; i < operator.length; i++) {
      for (int k = 0; k < operator[i].length; k++) {
        double r = source.mode(i, k) - operator[i][k];
        square += r * r * (weighted ? (1 - lift(k - 1) * lift(k - 1) - lift(k) * lift(k)) / 4 : 1);
        if (weighted) {
          // The weight is (1 - x²)/4 for x from -1 to 1, and couples modes two degrees apart.
          double coupling = -r * lift(k) * lift(k + 1) / 2;
          square += k + 2 <= p ? coupling * (source.mode(i, k + 2) - operator[i][k + 2]) : 0;
          excess += k + 2 > p ? coupling * source.mode(i, k + 2) : 0;
        }
      }
    }
    double h = cell.diameter();
    double factor = cell.measure() * h * h / (residual.diffusion(e) * p * (weighted ? p + 1 : p));
    return new double[] {factor * square, factor * excess};
  }

  /** The coefficient of the orthonormal Legendre polynomial k + 1 in x times polynomial k. */
  private static double lift(int k) {
    return k < 0 ? 0 : (k + 1) / Math.sqrt((2.0 * k + 1) * (2 * k + 3));
  }

  private static double side(
      Solution solution, StrongResidual residual, int e, int side, double[] moments) {
    Mesh mesh = solution.mesh();
    Element element = solution.element(e);
    if ((element.dirichletSides() >> side & 1) != 0) {
      return 0;
    }
    int neighbour = mesh.neighbour(e, side);
    int components = solution.components();
    int p = Math.max(mesh.degree(e), neighbour < 0 ? 0 : mesh.degree(neighbour));
    if (!mesh.isMatched(e, side)) {
      double jump = mesh.cell(e).sideLength(side) * HangingFlux.of(solution).squaredJump(e, side);
      return jump
          / (2 * Math.max(residual.diffusion(e), residual.diffusion(neighbour)) * mesh.degree(e));
    }
    boolean hasSource = neighbour >= 0 && LineSources.isOn(solution, e, side);
    int highest = neighbour < 0 || hasSource ? p + 2 : p;
    Arrays.fill(moments, 0, (highest + 1) * components, 0);
    for (int k = 0; k <= highest; k++) {
      if (neighbour < 0) {
        element
            .form()
            .addFlux(
                p,
                solution.coefficients(),
                solution.offset(e),
                side,
                k,
                -1,
                moments,
                k * components);
      } else {
        MeanFlux.add(solution, e, side, k, 1, -1, moments, k * components);
      }
    }
    if (neighbour < 0) {
      residual.addBoundaryData(e, side, highest, moments);
    } else if (hasSource) {
      double[] source = LineSources.moments(solution, e, side, highest);
      for (int k = 0; k < (highest + 1) * components; k++) {
        moments[k] -= source[k];
      }
    }
    // The side's length times the jump's squared norm.
    double sum = 0;
    for (int i = 0; i < components; i++) {
      Lobatto.toLegendreMoments(moments, i, components, highest);
      for (int k = 0; k <= highest; k++) {
        sum += (2 * k + 1) * moments[k * components + i] * moments[k * components + i];
      }
    }
    return neighbour < 0
        ? sum / (residual.diffusion(e) * p)
        : sum / (2 * Math.max(residual.diffusion(e), residual.diffusion(neighbour)) * p);
  }
}
