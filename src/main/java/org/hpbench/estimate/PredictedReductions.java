package org.hpbench.estimate;

import static org.hpbench.fem.PieceLoad.dot;

import java.util.Arrays;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Form;
import org.hpbench.fem.Part;
import org.hpbench.fem.Patch;
import org.hpbench.fem.PieceLoad;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;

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
      new Estimator() {
        @Override
        public Indicators estimate(Solution solution) {
          return indicators(solution);
        }

        @Override
        public int extraDegrees(ReferenceCell cell) {
          return cell == Quad.CELL ? new NeumannEstimator().extraDegrees(cell) : 1;
        }
      };

  /** A split with its children's degrees. The reduction may be negative. */
  public record Split(int firstDegree, int secondDegree, double reduction) {}

  /** A triangle lies in its neighbours' patches too, and they are mostly near it in the mesh. */
  private static final int RECENT_TRIANGLES = 1024;

  private final Solution solution;
  private final boolean scalesRest;
  private final double[] raising;
  private final Split[] splitting;
  private final Part[] recent;
  private final int[] recentElements;

  private static Indicators indicators(Solution solution) {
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
  }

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
    recent = new Part[solution.mesh().reference().sides() == 3 ? RECENT_TRIANGLES : 1];
    recentElements = new int[recent.length];
    Arrays.fill(recentElements, -1);
    boolean homogeneous = true;
    for (int e = 0; e < raising.length && homogeneous; e++) {
      homogeneous =
          solution.element(e).form().isEnergy()
              && (solution.element(e).dirichletSides() == 0
                  || Arrays.stream(solution.element(e).dirichletValues()).allMatch(g -> g == 0));
    }
    scalesRest = homogeneous;
  }

  private Part part(int e) {
    int slot = e % recent.length;
    if (recentElements[slot] != e) {
      recentElements[slot] = e;
      recent[slot] = solution.part(e);
    }
    return recent[slot];
  }

  /**
   * The reduction by one more degree. Where no candidate sees anything on a bilinear element, which
   * would never be refined, it is the squared local Neumann indicator.
   */
  public double byRaising(int e) {
    if (Double.isNaN(raising[e])) {
      raising[e] = ofEnrichment(Enrichment.byRaising(solution, this::part, e));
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
      splitting[e] = best != null ? best : new Split(p, p, byKeepingDegrees(e));
    }
    return splitting[e];
  }

  /** Two triangles that are each other's mates have one candidate between them. */
  private double byKeepingDegrees(int e) {
    Mesh mesh = solution.mesh();
    int mate = mesh.mayHang() ? -1 : mesh.neighbour(e, 0);
    return mate >= 0 && mesh.neighbourSide(e, 0) == 0 && splitting[mate] != null
        ? splitting[mate].reduction
        : ofEnrichment(Enrichment.bySplitting(solution, this::part, e));
  }

  /** On a quadrilateral, the reduction by one more degree in one direction only. */
  public double byRaising(int e, int axis) {
    int order = solution.mesh().order(e);
    return ofEnrichment(
        Enrichment.ofBubbles(part(e), across(order, axis, Order.along(order, axis) + 1)));
  }

  /** On a quadrilateral, the reduction by halving one direction only. */
  public double byHalving(int e, int axis) {
    int order = solution.mesh().order(e);
    return ofEnrichment(
        Enrichment.ofCut(
            part(e), Quad.halves(axis), across(order, axis, Order.along(order, axis))));
  }

  /** A degree in one direction. The other needs at least 2, or no function would be interior. */
  private static int across(int order, int axis, int degree) {
    int other = Math.max(2, Order.along(order, 1 - axis));
    return axis == 0 ? Order.of(degree, other) : Order.of(other, degree);
  }

  /** Z holds all of u(local), so w = 0, and u itself may stand for ũ. */
  private double ofEnrichment(Enrichment candidate) {
    PieceLoad[] loads = candidate.condensedResiduals();
    double reduction = solve(candidate.patch, loads);
    return scalesRest
        ? reduction + byScaling(candidate.patch, loads, candidate.condensedProducts(), 0, 0)
        : reduction;
  }

  /**
   * What Z lacks are each half's terms above its new degree. The rest is u - w, which differs from
   * ũ by a member of Z.
   */
  double byHalves(int e, int left, int right) {
    Enrichment candidate = Enrichment.ofHalves(part(e), left, right);
    double[][] residuals = candidate.residuals();
    PieceLoad[] loads = new PieceLoad[2];
    PieceLoad[] rests = new PieceLoad[2];
    double loss = 0;
    double coupling = 0;
    double restChange = 0;
    for (int k = 0; k < 2; k++) {
      Part half = candidate.parts.get(k);
      Form form = half.form();
      int degree = candidate.orders.get(k);
      double[] rest = half.coefficients(half.degree());
      double[] lacking = rest.clone();
      Arrays.fill(lacking, 0, form.size(degree), 0);
      Arrays.fill(rest, form.size(degree), rest.length, 0);
      Matrix energy = form.energy(half.degree());
      double square = energy.quadraticForm(lacking, 0);
      loss += square + 2 * dot(residuals[k], lacking);
      if (scalesRest) {
        double[] products = new double[rest.length];
        energy.multiply(rest, 0, products, 0);
        coupling += dot(residuals[k], lacking) - dot(products, lacking);
        restChange -= square + 2 * dot(products, lacking);
        rests[k] = new PieceLoad(form, degree, products);
      }
      form.stiffness(half.degree()).multiplyAdd(1, lacking, 0, residuals[k], 0);
      loads[k] = new PieceLoad(form, degree, residuals[k]);
    }
    double reduction = solve(candidate.patch, loads) - loss;
    return scalesRest
        ? reduction + byScaling(candidate.patch, loads, rests, coupling, restChange)
        : reduction;
  }

  private double solve(Patch patch, PieceLoad[] loads) {
    solution.effort().checkpoint();
    solution.effort().countLocalSolves(1);
    return patch.energyOfSolution(loads);
  }

  /**
   * What ε adds.
   *
   * @param rests the energy products of the rest with the shape functions
   * @param coupling what w adds to the product of the rest with the residual
   * @param restChange the rest's squared norm less the solution's
   */
  private double byScaling(
      Patch patch, PieceLoad[] loads, PieceLoad[] rests, double coupling, double restChange) {
    double restSquare = solution.norm() * solution.norm() + restChange;
    double outside = restSquare - patch.energyOfSolution(rests);
    double product = coupling + patch.product(loads, rests);
    return outside > 1e-10 * restSquare ? product * product / outside : 0;
  }
}
