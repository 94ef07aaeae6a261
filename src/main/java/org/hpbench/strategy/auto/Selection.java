package org.hpbench.strategy.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hpbench.adapt.Step;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.RefinementTree;

/**
 * The mesh within a tree that minimises the squared error plus a price for each unknown. Each cell
 * takes its best degree, and the {@link SplitClosure} then finds the best conforming cut.
 */
final class Selection {
  /** What may become of the present elements. */
  enum Freedom {
    /** No element is merged or lowered. */
    REFINING(2, 0.95),

    /**
     * Linear elements show too little of their curves, and a kept element is integrated already.
     */
    GROWING(2, 0.95),

    FINAL(1, 1);

    final int lowestDegree;

    /** The factor on the objective of an element that stays as it is. */
    final double staying;

    Freedom(int lowestDegree, double staying) {
      this.lowestDegree = lowestDegree;
      this.staying = staying;
    }
  }

  /**
   * @param orders by node; 0 for one that is no element
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Choice(int[] orders, double error, double cost, double price) {}

  private final Step step;
  private final RefinementTree tree;
  private final Stacks stacks;
  private final ReferenceCell reference;
  private final ErrorCurve[][] curves;
  private final SplitClosure closure;
  private final Freedom freedom;
  private final double staying;

  /** By degree, for cells that have one. */
  private final double[] costs;

  /** By node, its split and its parent's. */
  private final int[] splits;

  private final int[] parentSplits;

  /** By node, orders. The present one is 0 for no element, and the lowest if it must be split. */
  private final int[] present;

  private final int[] lowest;
  private final int[] highest;
  private final int[] best;

  Selection(Step step, Observation seen, ErrorCurve[][] curves, BitSet marked, Freedom freedom) {
    this.step = step;
    tree = seen.tree();
    stacks = seen.stacks();
    this.curves = curves;
    this.freedom = freedom;
    staying = freedom.staying;
    reference = tree.mesh().reference();
    closure = new SplitClosure(tree);
    costs = new double[step.maxDegree() + 1];
    Arrays.setAll(costs, p -> cost(reference, p));
    splits = new int[tree.size()];
    parentSplits = new int[tree.size()];
    present = new int[tree.size()];
    lowest = new int[tree.size()];
    highest = new int[tree.size()];
    best = new int[tree.size()];
    for (int node = 0; node < splits.length; node++) {
      splits[node] = tree.splitOf(node);
      parentSplits[node] = tree.splitAbove(node);
      setBounds(node, marked, freedom);
    }
  }

  private void setBounds(int node, BitSet marked, Freedom freedom) {
    int e = tree.element(node);
    boolean exists = node < tree.existing();
    present[node] = tree.isElement(node) ? tree.mesh().order(e) : 0;
    int known =
        Order.of(curves[node][0].highest(), curves[node][curves[node].length - 1].highest());
    highest[node] =
        marked.get(e) || (exists && present[node] == 0)
            ? Order.max(Order.plus(known, 0, step.maxDegree()), Math.max(1, present[node]))
            : tree.mesh().order(e);
    lowest[node] =
        exists && freedom == Freedom.REFINING
            ? present[node]
            : Order.plus(highest[node], 0, freedom.lowestDegree);
  }

  /** The unknowns that an element brings to a mesh of its like, and half of one for its upkeep. */
  static double cost(ReferenceCell reference, int order) {
    return switch (reference.sides()) {
      case 2 -> order;
      case 3 -> order * order / 2.0 + 0.5;
      default -> Order.along(order, 0) * Order.along(order, 1) + 0.5;
    };
  }

  Choice at(double price) {
    double[] gains = new double[tree.splitBound()];
    for (int node = 0; node < best.length; node++) {
      if (lowest[node] == 0) {
        gains[splits[node]] = Double.POSITIVE_INFINITY;
        continue;
      }
      step.solution().effort().checkpoint();
      double value =
          curves[node].length == 1 ? chooseDegree(node, price) : chooseOrder(node, price);
      if (splits[node] >= 0) {
        gains[splits[node]] += value;
      }
      if (parentSplits[node] >= 0) {
        gains[parentSplits[node]] -= value;
      }
    }
    boolean[] chosen = closure.select(gains);
    int[] orders = new int[best.length];
    double error = 0;
    double cost = 0;
    for (int node = 0; node < orders.length; node++) {
      if ((parentSplits[node] < 0 || chosen[parentSplits[node]])
          && (splits[node] < 0 || !chosen[splits[node]])) {
        orders[node] = best[node];
        error += ErrorCurve.of(curves[node], best[node]);
        cost += cost(reference, best[node]);
      }
    }
    return new Choice(orders, error, cost, price);
  }

  private double chooseDegree(int node, double price) {
    ErrorCurve curve = curves[node][0];
    double least = Double.POSITIVE_INFINITY;
    for (int p = lowest[node]; p <= highest[node] && staying * price * costs[p] < least; p++) {
      double value = (curve.at(p) + price * costs[p]) * (p == present[node] ? staying : 1);
      if (value < least) {
        least = value;
        best[node] = p;
      }
    }
    return least;
  }

  private double chooseOrder(int node, double price) {
    double least = Double.POSITIVE_INFINITY;
    for (int p = Order.along(lowest[node], 0); p <= Order.along(highest[node], 0); p++) {
      for (int q = Order.along(lowest[node], 1); q <= Order.along(highest[node], 1); q++) {
        int order = Order.of(p, q);
        double value =
            curves[node][0].at(p) + curves[node][1].at(q) + price * cost(reference, order);
        value *= order == present[node] ? staying : 1;
        // On a diagonal of symmetry the orders (p, q) and (q, p) tie, and the first is to win.
        if (value < (1 - 1e-9) * least) {
          least = value;
          best[node] = order;
        }
      }
    }
    return least;
  }

  Mesh meshOf(Choice choice) {
    int[] nodes = tree.cut(node -> choice.orders[node] > 0);
    int[] orders = Arrays.stream(nodes).map(node -> choice.orders[node]).toArray();
    Mesh mesh = tree.meshOf(nodes, orders);
    if (mesh.mayHang()) {
      EdgeDegrees degrees =
          new EdgeDegrees(
              mesh,
              Arrays.stream(nodes).mapToObj(node -> curves[node]).toArray(ErrorCurve[][]::new),
              choice.price);
      int[] least = Arrays.stream(nodes).map(node -> lowest[node]).toArray();
      int[] mended = degrees.improve(least, step.maxDegree(), step.solution().effort()::checkpoint);
      // Mending counts unknowns differently, and can take back all of a small step.
      boolean isUndone =
          IntStream.range(0, nodes.length).allMatch(e -> mended[e] == present[nodes[e]]);
      orders = isUndone && freedom != Freedom.FINAL ? orders : mended;
    }
    stacks.level(mesh, orders);
    return tree.meshOf(nodes, orders);
  }
}
