package org.hpbench.estimate;

import java.util.Arrays;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.fem.Form;
import org.hpbench.fem.Part;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Cell;

/**
 * By how much each candidate refinement of an element lowers the squared error: (13) and (14) of
 * Bammer, Schröder and Wihler, for the space Y of the candidate's functions Z and of the rest ũ = u
 * - u(local) of the solution.
 *
 * <p>As printed, (14) cancels once the error nears 1e-8. With ρ the residual and w the part of
 * u(local) that Z lacks, it equals the maximum of 2ρ(d) - ‖d‖² over d = z - w + ε(u - w), z in Z,
 * and there every term is small. We set ε = 0 where ũ vanishes, and where the Dirichlet data is not
 * zero, since a multiple of ũ then breaks the boundary condition. For an operator that is not
 * symmetric and definite, z solves the local problem and ε is 0: the result is then a guide only.
 */
public final class PredictedReductions {
  /**
   * The best reduction as the indicator. The estimate is the root of their sum, which is no bound
   * of the error. A quadrilateral's candidates cannot see its edges, and vanish for any bilinear
   * solution of Laplace's equation, so there the estimate is the local Neumann one, except on thin
   * cells.
   */
  public static final Estimator ESTIMATOR =
      solution -> {
        PredictedReductions reductions = of(solution);
        double[] squares = new double[solution.mesh().size()];
        Arrays.setAll(
            squares, e -> Math.max(reductions.byRaising(e), reductions.bySplitting(e).reduction()));
        if (!solution.mesh().mayHang()) {
          return Indicators.ofSquares(squares, solution.norm());
        }
        Indicators neumann = new NeumannEstimator().estimate(solution);
        double sum = 0;
        for (int e = 0; e < squares.length; e++) {
          sum += isThin(solution.mesh().cell(e)) ? Math.max(0, squares[e]) : neumann.square(e);
        }
        return Indicators.ofSquares(squares, Math.sqrt(sum), solution.norm());
      };

  /** A split with its children's degrees. The reduction may be negative. */
  public record Split(int firstDegree, int secondDegree, double reduction) {}

  private final Solution solution;
  private final boolean scalesRest;
  private final double[] raising;
  private final Split[] splitting;

  /** The local Neumann indicator overestimates ever more as the aspect ratio grows. */
  private static boolean isThin(Cell cell) {
    double ratio = cell.sideLength(0) / cell.sideLength(1);
    return Math.max(ratio, 1 / ratio) > 10;
  }

  /** The reductions of a solution, each of which is computed at most once. */
  public static PredictedReductions of(Solution solution) {
    return solution.shared(PredictedReductions.class, PredictedReductions::new);
  }

  private PredictedReductions(Solution solution) {
    this.solution = solution;
    raising = new double[solution.mesh().size()];
    splitting = new Split[raising.length];
    Arrays.fill(raising, Double.NaN);
    boolean homogeneous = true;
    for (int e = 0; e < raising.length && homogeneous; e++) {
      homogeneous =
          solution.element(e).form().isEnergy()
              && (solution.element(e).dirichletSides() == 0
                  || Arrays.stream(solution.element(e).dirichletValues()).allMatch(g -> g == 0));
    }
    scalesRest = homogeneous;
  }

  /**
   * The reduction by one more degree. Where no candidate sees anything on a bilinear element, which
   * would never be refined, it is the squared local Neumann indicator.
   */
  public double byRaising(int e) {
    if (Double.isNaN(raising[e])) {
      raising[e] = ofEnrichment(Enrichment.byRaising(solution, e));
      if (solution.mesh().mayHang() && solution.mesh().degree(e) == 1) {
        double withEdges = NeumannEstimator.square(solution, e, solution.workspace());
        boolean blind = Math.max(raising[e], bySplitting(e).reduction()) <= 1e-8 * withEdges;
        raising[e] = blind ? withEdges : raising[e];
      }
    }
    return raising[e];
  }

  /**
   * The best split. An interval's candidates are the competitive ones of (44), whose degrees sum to
   * p + 1. A triangle's only one bisects it and its mate with their degrees unchanged, and a
   * quadrilateral's makes four of its own degree, as in section 5.2.
   */
  public Split bySplitting(int e) {
    if (splitting[e] == null) {
      int p = solution.mesh().order(e);
      Split best = null;
      for (int first = 1; solution.mesh().reference().dimension() == 1 && first <= p; first++) {
        double reduction = byHalves(e, first, p + 1 - first);
        if (best == null || reduction > best.reduction + 1e-10 * Math.abs(best.reduction)) {
          best = new Split(first, p + 1 - first, reduction);
        }
      }
      splitting[e] =
          best != null ? best : new Split(p, p, ofEnrichment(Enrichment.bySplitting(solution, e)));
    }
    return splitting[e];
  }

  /** On a quadrilateral, the reduction by one more degree in one direction only. */
  public double byRaising(int e, int axis) {
    int order = solution.mesh().order(e);
    return ofEnrichment(
        Enrichment.ofBubbles(solution.part(e), across(order, axis, Order.along(order, axis) + 1)));
  }

  /** On a quadrilateral, the reduction by halving one direction only. */
  public double byHalving(int e, int axis) {
    int order = solution.mesh().order(e);
    return ofEnrichment(
        Enrichment.ofCut(
            solution.part(e), Quad.halves(axis), across(order, axis, Order.along(order, axis))));
  }

  /** A degree in one direction. The other needs at least 2, or no function would be interior. */
  private static int across(int order, int axis, int degree) {
    int other = Math.max(2, Order.along(order, 1 - axis));
    return axis == 0 ? Order.of(degree, other) : Order.of(other, degree);
  }

  /** Z holds all of u(local), so w = 0, and u itself may stand for ũ. */
  private double ofEnrichment(Enrichment candidate) {
    double[][] rest = new double[candidate.parts.size()][];
    double[][] lacking = new double[rest.length][];
    for (int k = 0; k < rest.length; k++) {
      rest[k] = candidate.parts.get(k).coefficients(candidate.degrees.get(k));
      lacking[k] = new double[rest[k].length];
    }
    return reduction(candidate, lacking, rest);
  }

  /** What Z lacks are each half's terms above its new degree. */
  double byHalves(int e, int left, int right) {
    Enrichment candidate = Enrichment.ofHalves(solution.part(e), left, right);
    double[][] rest = new double[2][];
    double[][] lacking = new double[2][];
    for (int k = 0; k < 2; k++) {
      Part half = candidate.parts.get(k);
      int kept = half.form().size(candidate.degrees.get(k));
      rest[k] = half.coefficients(half.degree());
      lacking[k] = rest[k].clone();
      Arrays.fill(lacking[k], 0, kept, 0);
      Arrays.fill(rest[k], kept, rest[k].length, 0);
    }
    return reduction(candidate, lacking, rest);
  }

  /** The rest is u - w, which differs from ũ by a member of Z. */
  private double reduction(Enrichment candidate, double[][] lacking, double[][] rest) {
    solution.effort().checkpoint();
    solution.effort().countLocalSolves(1);
    double[][] loads = candidate.residuals();
    double[][] restProducts = new double[loads.length][];
    double loss = 0;
    double coupling = 0;
    double restSquare = solution.norm() * solution.norm();
    for (int k = 0; k < loads.length; k++) {
      Part part = candidate.parts.get(k);
      Form form = part.form();
      Matrix energy = form.energy(Math.max(part.degree(), candidate.degrees.get(k)));
      restProducts[k] = new double[loads[k].length];
      if (scalesRest) {
        energy.multiply(rest[k], 0, restProducts[k], 0);
      }
      if (candidate.degrees.get(k) < part.degree()) {
        double square = energy.quadraticForm(lacking[k], 0);
        loss += square + 2 * dot(loads[k], lacking[k]);
        coupling += dot(loads[k], lacking[k]) - dot(restProducts[k], lacking[k]);
        restSquare -= square + 2 * dot(restProducts[k], lacking[k]);
        form.stiffness(part.degree()).multiplyAdd(1, lacking[k], 0, loads[k], 0);
      }
    }
    double[][] z = candidate.patch.solve(loads);
    double reduction = candidate.patch.energy(z) - loss;
    if (!scalesRest) {
      return reduction;
    }

    for (int k = 0; k < z.length; k++) {
      coupling += dot(z[k], restProducts[k]);
    }
    double outside = restSquare - candidate.patch.energy(candidate.patch.solve(restProducts));
    return outside > 1e-10 * restSquare ? reduction + coupling * coupling / outside : reduction;
  }

  private static double dot(double[] shorter, double[] other) {
    double sum = 0;
    for (int k = 0; k < shorter.length; k++) {
      sum += shorter[k] * other[k];
    }
    return sum;
  }
}
