package org.hpbench.strategy.auto;

import java.util.Arrays;
import org.hpbench.mesh.RefinementTree;

/**
 * Finds the set of splits with the largest total gain, where a split needs those that made its
 * cells. A bisection of two triangles needs up to two others, so these needs form no tree.
 *
 * <p>This closure problem is a minimum cut. Each gain pays the losses that it can reach, by
 * augmenting paths, and if some of it is left, all that it reached is chosen. Going from coarse to
 * fine, most searches end at once.
 */
final class SplitClosure {
  private static final int NONE = RefinementTree.NONE;

  /** Arcs 2s and 2s + 1 lead from split s to those that it needs. */
  private final int[] needed;

  private final int[] firstIncoming;
  private final int[] nextIncoming;
  private final int[] order;
  private final double[] flow;
  private final int[] queue;

  /** The arc by which a search reached a split; as its complement if it went against the arc. */
  private final int[] reachedBy;

  private final int[] visited;
  private int search;

  SplitClosure(RefinementTree tree) {
    int count = tree.splitBound();
    needed = new int[2 * count];
    firstIncoming = new int[count];
    nextIncoming = new int[2 * count];
    Arrays.fill(needed, NONE);
    Arrays.fill(firstIncoming, NONE);
    int[] splits = new int[count];
    boolean[] listed = new boolean[count];
    int size = 0;
    for (int k = 0; k < tree.size(); k++) {
      int node = k < tree.existing() ? tree.existing() - 1 - k : k;
      int split = tree.splitOf(node);
      if (split == NONE) {
        continue;
      }
      int arc = 2 * split + (listed[split] ? 1 : 0);
      if (!listed[split]) {
        listed[split] = true;
        splits[size++] = split;
      }
      if (tree.parent(node) >= 0) {
        needed[arc] = tree.splitAbove(node);
        nextIncoming[arc] = firstIncoming[needed[arc]];
        firstIncoming[needed[arc]] = arc;
      }
    }
    order = Arrays.copyOf(splits, size);
    flow = new double[2 * count];
    queue = new int[count];
    reachedBy = new int[count];
    visited = new int[count];
  }

  /** The smallest best set. The gains, by split, are overwritten. */
  boolean[] select(double[] gains) {
    boolean[] chosen = new boolean[gains.length];
    Arrays.fill(flow, 0);
    for (int split : order) {
      while (gains[split] > 0 && !chosen[split]) {
        payOrChoose(split, gains, chosen);
      }
    }
    return chosen;
  }

  private void payOrChoose(int start, double[] gains, boolean[] chosen) {
    search++;
    int end = visit(start, NONE, 0, chosen);
    for (int k = 0; k < end; k++) {
      int split = queue[k];
      if (gains[split] < 0) {
        pay(start, split, gains);
        return;
      }
      end = visit(needed[2 * split], 2 * split, end, chosen);
      end = visit(needed[2 * split + 1], 2 * split + 1, end, chosen);
      for (int arc = firstIncoming[split]; arc != NONE; arc = nextIncoming[arc]) {
        end = flow[arc] > 0 ? visit(arc / 2, ~arc, end, chosen) : end;
      }
    }
    for (int k = 0; k < end; k++) {
      chosen[queue[k]] = true;
    }
  }

  private int visit(int split, int arc, int end, boolean[] chosen) {
    if (split == NONE || chosen[split] || visited[split] == search) {
      return end;
    }
    visited[split] = search;
    reachedBy[split] = arc;
    queue[end] = split;
    return end + 1;
  }

  /** Empties the gain, the loss or an arc exactly, so no tolerance is needed. */
  private void pay(int start, int loser, double[] gains) {
    double amount = Math.min(gains[start], -gains[loser]);
    for (int split = loser; split != start; split = before(split)) {
      amount = reachedBy[split] < 0 ? Math.min(amount, flow[~reachedBy[split]]) : amount;
    }
    for (int split = loser; split != start; split = before(split)) {
      int arc = reachedBy[split];
      flow[arc < 0 ? ~arc : arc] += arc < 0 ? -amount : amount;
    }
    gains[start] -= amount;
    gains[loser] += amount;
  }

  private int before(int split) {
    return reachedBy[split] < 0 ? needed[~reachedBy[split]] : reachedBy[split] / 2;
  }
}
