package org.hpbench.strategy.auto;

import java.util.Arrays;
import java.util.BitSet;
import org.hpbench.basis.Children;
import org.hpbench.basis.Quad;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RefinementTree;
import org.hpbench.strategy.auto.Tips.Tip;
import org.jspecify.annotations.Nullable;

/**
 * Grows the tree by the descendants that the next mesh may have, and forecasts their curves. Every
 * split makes two children: a quadrilateral is halved, so that its quarters are grandchildren.
 */
final class Horizon {
  /** By how much an element's error must pass its share of the aim, for each further split. */
  private static final double[] EXCESS = {0.03, 0.1, 100};

  /** An element whose error falls this fast with the degree is not worth trying to split. */
  private static final double SMOOTH = 0.2;

  /**
   * The error of degree 1 on a cell beside a tip, over that of its parent, and its decay. Both
   * follow from its distance to the tip in its own diameters, which is the same at all tips.
   */
  private static final double BESIDE_TIP = 0.1;

  private static final double DECAY_BESIDE_TIP = 0.07;

  private final Observation seen;
  private final Settings settings;
  private final RefinementTree tree;
  private final Mesh mesh;
  private final int highest;
  private ErrorCurve[][] curves = new ErrorCurve[0][];

  Horizon(Observation seen, Settings settings, int highest) {
    this.seen = seen;
    this.settings = settings;
    this.highest = highest;
    tree = seen.tree();
    mesh = tree.mesh();
  }

  /** Returns the curves of all nodes, by axis. */
  ErrorCurve[][] grow(BitSet marked, double aim) {
    for (int e = marked.nextSetBit(0); e >= 0; e = marked.nextSetBit(e + 1)) {
      seen.checkpoint();
      Tip tip = seen.tip(e);
      if (tip == null) {
        split(e, aim / mesh.size());
      } else {
        grade(tip, aim / mesh.size());
      }
    }
    curves = new ErrorCurve[tree.size()][];
    Arrays.setAll(
        curves, node -> node < tree.existing() ? seen.curves(node) : new ErrorCurve[seen.axes()]);
    for (int e = 0; e < mesh.size(); e++) {
      seen.checkpoint();
      Tip tip = seen.tip(e);
      if (tip == null) {
        forecast(tree.nodeOf(e), seen.projection(e));
      } else {
        forecastAtTip(tree.nodeOf(e), tip.corner(), tip.contraction());
      }
    }
    return curves;
  }

  private void split(int e, double share) {
    ErrorCurve[] own = seen.curves(tree.nodeOf(e));
    ErrorCurve first = own[0];
    ErrorCurve last = own[own.length - 1];
    if (Math.max(first.decay(), last.decay()) < SMOOTH && mesh.degree(e) + 3 < highest) {
      return;
    }
    if (mesh.degree(e) < Math.min(highest, seen.stacks().degreeBeforeSplit(mesh.cell(e)))) {
      return;
    }
    double error = ErrorCurve.of(own, mesh.order(e));
    int generations = 0;
    while (generations < EXCESS.length && error > EXCESS[generations] * share) {
      generations++;
    }
    Children oneWay =
        first.unknown() > settings.oneWayRatio() * last.unknown()
            ? Quad.halves(0)
            : last.unknown() > settings.oneWayRatio() * first.unknown() ? Quad.halves(1) : null;
    split(tree.nodeOf(e), oneWay, generations);
  }

  private void split(int node, @Nullable Children oneWay, int generations) {
    if (generations > 0) {
      tree.split(node, oneWay == null ? usualCut(node) : oneWay);
      for (int child : tree.children(node)) {
        split(child, oneWay, generations - 1);
      }
    }
  }

  private Children usualCut(int node) {
    Cell cell = tree.cell(node);
    return mesh.mayHang()
        ? Quad.halves(1.01 * cell.sideLength(0) > cell.sideLength(1) ? 0 : 1)
        : mesh.reference().children();
  }

  /** As deep as the aim needs, but only so far beyond what has been seen: it may be a mere peak. */
  private void grade(Tip tip, double share) {
    int node = tree.nodeOf(tip.element());
    double needed =
        Math.log(0.1 * share / ErrorCurve.of(seen.curves(node), 1)) / Math.log(tip.contraction());
    double levels = Math.max(1, Math.min(needed, settings.grading() * tip.levels()));
    splitTowards(node, tip.corner(), (int) levels);
  }

  private void splitTowards(int node, int corner, int generations) {
    if (generations > 0) {
      // Repeating the last two cuts grades a quadrilateral towards a corner, or towards a side.
      Children cut = tree.cell(tree.parent(node)).siblings();
      tree.split(node, cut);
      int[] children = tree.children(node);
      for (int child = 0; child < children.length; child++) {
        if (cut.sharedVertex(child, corner) >= 0) {
          splitTowards(children[child], cut.sharedVertex(child, corner), generations - 1);
        }
      }
    }
  }

  private void forecast(int node, Projection projection) {
    int[] children = tree.children(node);
    if (children.length == 0) {
      return;
    }
    Children cut = tree.cell(children[0]).siblings();
    Projection[] parts = projection.split(cut);
    for (int axis = 0; axis < seen.axes(); axis++) {
      int bisections =
          mesh.reference().sides() == 3 ? 1 : !mesh.mayHang() || cut.cuts(axis) ? 2 : 0;
      ErrorCurve[] both =
          curves[node][axis].ofChildren(parts[0].tails(axis), parts[1].tails(axis), bisections);
      curves[children[0]][axis] = both[0];
      curves[children[1]][axis] = both[1];
    }
    forecast(children[0], parts[0]);
    forecast(children[1], parts[1]);
  }

  /** Each level at a tip is a smaller copy of the one before. */
  private void forecastAtTip(int node, int corner, double contraction) {
    int[] children = tree.children(node);
    for (int child = 0; child < children.length; child++) {
      int shared = tree.cell(children[child]).siblings().sharedVertex(child, corner);
      if (shared >= 0) {
        curves[children[child]] = ErrorCurve.times(curves[node], contraction);
        forecastAtTip(children[child], shared, contraction);
      } else {
        forecastBesideTip(children[child], BESIDE_TIP, DECAY_BESIDE_TIP);
      }
    }
  }

  /** The factor is on the parent's error of degree 1. */
  private void forecastBesideTip(int node, double factor, double decay) {
    ErrorCurve[] parent = curves[tree.parent(node)];
    Arrays.setAll(
        curves[node], axis -> ErrorCurve.geometric(factor * parent[axis].at(1), decay, highest));
    for (int child : tree.children(node)) {
      forecastBesideTip(child, 0.25, 0.6 * decay);
    }
  }
}
