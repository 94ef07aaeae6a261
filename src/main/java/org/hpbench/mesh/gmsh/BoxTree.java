package org.hpbench.mesh.gmsh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;

/** A balanced tree of bounding boxes, each given as lowest x and y, then highest x and y. */
final class BoxTree {
  /** A test that passes every box around one that it passes. */
  @FunctionalInterface
  interface Filter {
    boolean mayMeet(double[] box);
  }

  private final Integer[] items;

  /** Node k has the children 2k and 2k + 1, which halve its range of items. */
  private final double[][] nodes;

  /** There must be at least one box. */
  BoxTree(double[][] boxes) {
    items = new Integer[boxes.length];
    Arrays.setAll(items, k -> k);
    nodes = new double[4 * boxes.length][];
    build(boxes, 1, 0, boxes.length);
  }

  private void build(double[][] boxes, int node, int from, int to) {
    if (to - from == 1) {
      nodes[node] = boxes[items[from]];
      return;
    }
    double[] all = boxes[items[from]].clone();
    for (int k = from + 1; k < to; k++) {
      include(all, boxes[items[k]][0], boxes[items[k]][1]);
      include(all, boxes[items[k]][2], boxes[items[k]][3]);
    }
    nodes[node] = all;
    int axis = all[2] - all[0] >= all[3] - all[1] ? 0 : 1;
    Arrays.sort(
        items, from, to, Comparator.comparingDouble(k -> boxes[k][axis] + boxes[k][axis + 2]));
    int middle = (from + to) >>> 1;
    build(boxes, 2 * node, from, middle);
    build(boxes, 2 * node + 1, middle, to);
  }

  static void include(double[] box, double x, double y) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }

  /** Reports the index of each box that passes, and returns how many boxes were tested. */
  int search(Filter filter, IntConsumer found) {
    return search(filter, found, 1, 0, items.length);
  }

  private int search(Filter filter, IntConsumer found, int node, int from, int to) {
    if (!filter.mayMeet(nodes[node])) {
      return 1;
    }
    if (to - from == 1) {
      found.accept(items[from]);
      return 1;
    }
    int middle = (from + to) >>> 1;
    return 1
        + search(filter, found, 2 * node, from, middle)
        + search(filter, found, 2 * node + 1, middle, to);
  }
}
