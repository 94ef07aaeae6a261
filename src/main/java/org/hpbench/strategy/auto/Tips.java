package org.hpbench.strategy.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RefinementTree;

/**
 * Finds the vertices at which the solution looks singular. Over the last two or more halvings of
 * the cells at such a tip, the error has stayed in those cells, and has fallen more slowly than a
 * smooth function's. A vertex on a singular line fails the first test, unless quadrilaterals have
 * been halved towards the line.
 */
final class Tips {
  /**
   * An element at a tip.
   *
   * @param levels over how many splits the error has stayed at the tip
   * @param distance how many splits up the ancestor is whose curves it should resemble
   * @param contraction the factor on the squared error from one split to the next
   */
  record Tip(int element, int corner, int levels, int distance, double contraction) {}

  /** The most error that a split may leave beside the tip, over that which stays at it. */
  private static final double BESIDE = 0.2;

  /** Above this, a forecast would ask for hundreds of levels on the evidence of a few. */
  private static final double SLOWEST = 0.95;

  private final Observation seen;
  private final RefinementTree tree;
  private final Mesh mesh;
  private final int sides;

  /** The splits that halve a cell's diameter. */
  private final int period;

  private Tips(Observation seen) {
    this.seen = seen;
    tree = seen.tree();
    mesh = tree.mesh();
    sides = mesh.reference().sides();
    period = mesh.reference().dimension();
  }

  static List<Tip> find(Observation seen) {
    Tips tips = new Tips(seen);
    List<Tip> found = new ArrayList<>();
    tips.deepVertices().forEach((vertex, corners) -> found.addAll(tips.at(vertex, corners)));
    return found;
  }

  /** The vertices that were there two halvings before each of their elements, and those corners. */
  private Map<Integer, List<Integer>> deepVertices() {
    boolean[] shallow = new boolean[mesh.vertexCount()];
    for (int at = 0; at < mesh.size() * sides; at++) {
      int vertex = mesh.vertex(at / sides, at % sides);
      shallow[vertex] =
          shallow[vertex] || !touches(tree.above(tree.nodeOf(at / sides), 2 * period), vertex);
    }
    Map<Integer, List<Integer>> deep = new TreeMap<>();
    for (int at = 0; at < mesh.size() * sides; at++) {
      int vertex = mesh.vertex(at / sides, at % sides);
      if (!shallow[vertex]) {
        deep.computeIfAbsent(vertex, v -> new ArrayList<>()).add(at);
      }
    }
    return deep;
  }

  private List<Tip> at(int vertex, List<Integer> corners) {
    int[] fan = corners.stream().mapToInt(at -> tree.nodeOf(at / sides)).toArray();
    int levels = 0;
    for (int[] nodes = above(fan, 1); holdError(nodes, vertex); nodes = above(nodes, 1)) {
      levels++;
    }
    if (levels < 2 * period) {
      return List.of();
    }
    // The solution is least accurate at the tip itself, so the cells halfway up say more.
    int distance = levels / (2 * period) * period;
    double halving = halving(above(fan, distance));
    double smooth = Math.pow(0.5, 2 + period);
    if (!(Math.min(halving, halving(fan)) > 1.5 * smooth && halving(fan) > 0.5 * halving)
        || isResolved(fan, halving)) {
      return List.of();
    }
    double contraction = Math.min(SLOWEST, Math.pow(halving, 1.0 / period));
    List<Tip> tips = new ArrayList<>();
    for (int at : corners) {
      tips.add(new Tip(at / sides, at % sides, levels, distance, contraction));
    }
    return tips;
  }

  /** Whether the nodes all have the vertex, and their children there hold most of the error. */
  private boolean holdError(int[] nodes, int vertex) {
    double inner = 0;
    double outer = 0;
    for (int node : nodes) {
      if (!touches(node, vertex)) {
        return false;
      }
      for (int child : tree.children(node)) {
        double error = ErrorCurve.of(seen.curves(child), 2);
        inner += touches(child, vertex) ? error : 0;
        outer += touches(child, vertex) ? 0 : error;
      }
    }
    return outer < BESIDE * inner;
  }

  /** The factor on the error of degree 1 that the last halving of these cells brought. */
  private double halving(int[] nodes) {
    return linearError(nodes) / linearError(above(nodes, period));
  }

  private double linearError(int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(node -> ErrorCurve.of(seen.curves(node), 1)).sum();
  }

  /**
   * Whether the degrees have done far more than they could at a singularity, where doubling the
   * degree gains what two halvings do. The corner of two resolved layers is such a case.
   */
  private boolean isResolved(int[] fan, double halving) {
    double present = 0;
    double singular = 0;
    for (int node : fan) {
      int e = tree.element(node);
      double doublings = Math.log(mesh.degree(e)) / Math.log(2);
      present += ErrorCurve.of(seen.curves(node), mesh.order(e));
      singular +=
          ErrorCurve.of(seen.curves(node), 1) * Math.pow(Math.min(1, halving), 2 * doublings);
    }
    return present < 1e-3 * singular;
  }

  private int[] above(int[] nodes, int levels) {
    int[] ancestors = new int[nodes.length];
    Arrays.setAll(ancestors, k -> tree.above(nodes[k], levels));
    return ancestors;
  }

  private boolean touches(int node, int vertex) {
    for (int corner = 0; node != RefinementTree.NONE && corner < sides; corner++) {
      if (tree.vertex(node, corner) == vertex) {
        return true;
      }
    }
    return false;
  }
}
