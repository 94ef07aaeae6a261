package org.hpbench.strategy.auto;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hpbench.basis.Order;
import org.hpbench.estimate.HierarchicalEstimate;
import org.hpbench.fem.Solution;
import org.hpbench.fem.ThinCells;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RefinementTree;
import org.hpbench.strategy.auto.Tips.Tip;
import org.jspecify.annotations.Nullable;

/**
 * What one step shows of the error curves of each element and ancestor. The known function is the
 * solution with the corrections of the hierarchical estimate.
 */
final class Observation {
  /**
   * A merge is hopeless if it loses this many times the error that its unknowns have on average.
   */
  private static final double HOPELESS = 10;

  /** The degree to which a hopeless ancestor is still followed, which {@link Tips} need. */
  private static final int LOWEST = 3;

  private final Solution solution;
  private final Mesh mesh;
  private final RefinementTree tree;
  private final int reach;
  private final ErrorCurve[][] curves;
  private final Projection[] projections;
  private final @Nullable Tip[] tips;

  /** By node, the cost of its elements. */
  private final double[] costs;

  /** The parts of the squared error within the estimate's two degrees, and beyond them. */
  private double estimated;

  private double beyond;

  private double error;
  private double cost;

  /**
   * Finds the curves of the elements.
   *
   * @param reach how many degrees a curve is extrapolated
   */
  Observation(Solution solution, int reach, int quartering) {
    this.solution = solution;
    this.reach = reach;
    mesh = solution.mesh();
    tree = new RefinementTree(mesh, quartering);
    curves = new ErrorCurve[tree.size()][axes()];
    costs = new double[tree.size()];
    projections = new Projection[mesh.size()];
    tips = new Tip[mesh.size()];
    Projector projector =
        new Projector(solution.equation(), mesh.reference(), ThinCells.of(solution));
    HierarchicalEstimate estimate = HierarchicalEstimate.of(solution);
    for (int e = 0; e < mesh.size(); e++) {
      checkpoint();
      int node = tree.nodeOf(e);
      projections[e] = projector.of(mesh.cell(e), mesh.degree(e) + 2, estimate.improved(e));
      for (int axis = 0; axis < axes(); axis++) {
        int degree = Order.along(mesh.order(e), axis);
        double[] tails = projections[e].tails(axis);
        curves[node][axis] = ErrorCurve.ofElement(tails, degree, reach);
        estimated += tails[degree];
        beyond += ErrorCurve.beyond(tails, degree);
      }
      costs[node] = Selection.cost(mesh.reference(), mesh.order(e));
      error += ErrorCurve.of(curves[node], mesh.order(e));
      cost += costs[node];
    }
  }

  /**
   * Adds the curves of the ancestors, for meshes whose error is at most the present or this one.
   */
  void addAncestors(double permitted) {
    double worth = HOPELESS * Math.max(error, permitted) / cost;
    Deque<Projection> open = new ArrayDeque<>();
    for (int node = 0; node < tree.existing(); node++) {
      checkpoint();
      if (tree.isElement(node)) {
        open.push(projections[tree.element(node)]);
        continue;
      }
      int[] children = tree.children(node);
      costs[node] = costs[children[0]] + costs[children[1]];
      Projection second = open.pop();
      Projection merged =
          open.pop()
              .merge(
                  second,
                  tree.cell(node),
                  tree.cell(children[0]).siblings(),
                  highestUseful(node, worth));
      open.push(merged);
      for (int axis = 0; axis < axes(); axis++) {
        curves[node][axis] =
            ErrorCurve.ofParent(
                merged.tails(axis), curves[children[0]][axis], curves[children[1]][axis], reach);
      }
    }
  }

  /** A little above the degrees that are known, unless that costs more than the elements do. */
  private int highestUseful(int node, double worth) {
    int known = 0;
    double lost = 0;
    for (int child : tree.children(node)) {
      for (ErrorCurve curve : curves[child]) {
        known = Math.max(known, curve.degree());
        lost += curve.at(curve.highest()) - curve.unknown();
      }
    }
    if (lost > worth * costs[node]) {
      return LOWEST;
    }
    int degree = known;
    while (degree < Math.min(known, mesh.reference().maxDegree()) + 2
        && Selection.cost(mesh.reference(), degree) < costs[node]) {
      degree++;
    }
    return degree;
  }

  /** Replaces the curves of the cells nearest to a tip by scaled copies of one further up. */
  void addTip(Tip tip) {
    int e = tip.element();
    if (tips[e] != null) {
      return;
    }
    tips[e] = tip;
    int node = tree.nodeOf(e);
    ErrorCurve[] model = curves[tree.above(node, tip.distance())];
    error -= ErrorCurve.of(curves[node], mesh.order(e));
    for (int below = tip.distance(), at = node; below > 0; below--, at = tree.parent(at)) {
      curves[at] = ErrorCurve.times(model, Math.pow(tip.contraction(), below));
    }
    error += ErrorCurve.of(curves[node], mesh.order(e));
  }

  RefinementTree tree() {
    return tree;
  }

  Stacks stacks() {
    return new Stacks(ThinCells.of(solution));
  }

  int axes() {
    return mesh.mayHang() ? 2 : 1;
  }

  /** By axis. */
  ErrorCurve[] curves(int node) {
    return curves[node];
  }

  Projection projection(int element) {
    return projections[element];
  }

  @Nullable Tip tip(int element) {
    return tips[element];
  }

  /** The squared error of the present mesh, by the curves. */
  double error() {
    return error;
  }

  /** The factor by which the squared estimate seems too low, for seeing only two degrees ahead. */
  double understatement() {
    return estimated > 0 ? 1 + beyond / estimated : 1;
  }

  double cost() {
    return cost;
  }

  void checkpoint() {
    solution.effort().checkpoint();
  }
}
