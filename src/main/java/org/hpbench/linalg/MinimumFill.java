package org.hpbench.linalg;

/**
 * A fill-reducing ordering of the blocks, found by eliminating them greedily from the elements.
 *
 * <p>The graph is only ever held as cliques. At first they are the finite elements; each step joins
 * those around a pivot into a new one. Degrees are bounded as in approximate minimum degree
 * (Amestoy, Davis and Duff), but the pivot is chosen by its estimated fill per unknown (Rothberg
 * and Eisenstat). All sizes count unknowns, not blocks.
 */
final class MinimumFill extends Elimination {
  /** The valence from which a vertex gives its edges no precedence. */
  private static final int BUSY_VERTEX = 8;

  private final WorkMeter meter;
  private final ScoreQueue queue = new ScoreQueue();

  // The blocks of each clique, among which some may have lost their weight.
  private int[] cliqueStart = new int[0];
  private int[] cliqueBlocks = new int[0];

  /** A clique's size outside the newest clique; valid where {@code measuredAt} is this step. */
  private int[] outside = new int[0];

  private int[] measuredAt = new int[0];

  // The cliques of each block, in increasing order. A list never grows: it loses a clique to each
  // step that gives it one.
  private int[] listStart = new int[0];
  private int[] listEnd = new int[0];
  private int[] lists = new int[0];

  /** The unknowns that a block stands for: 0 once it is merged, negated in the newest clique. */
  private int[] weight = new int[0];

  /** For a block of the newest clique, a bound on its neighbours outside of that clique. */
  private int[] degree = new int[0];

  /** The block that this one was merged into, or the complement of the step that eliminated it. */
  private int[] fate = new int[0];

  // Open addressing on the hash of a block's cliques.
  private int[] tableBlock = new int[0];
  private int[] tableHash = new int[0];

  MinimumFill(WorkMeter meter) {
    this.meter = meter;
  }

  void order(ElementSystem system, Incidence incidence) {
    allocate(system, incidence);
    for (int b = 0; b < system.blocks; b++) {
      enterBlock(system, b);
    }
    for (int b = 0; b < system.blocks; b++) {
      enqueueBlock(b);
    }
    for (int pivot = queue.least(); pivot >= 0; pivot = queue.least()) {
      eliminate(pivot);
    }
  }

  @Override
  int stepOf(int block) {
    int b = block;
    while (fate[b] >= 0) {
      b = fate[b];
    }
    int step = ~fate[b];
    for (int on = block; on != b; ) {
      int next = fate[on];
      fate[on] = ~step;
      on = next;
    }
    return step;
  }

  private void allocate(ElementSystem system, Incidence incidence) {
    int blocks = system.blocks;
    int members = system.members();
    elements = system.elements();
    steps = 0;
    int cliques = elements + blocks;
    pivots = Capacity.atLeast(pivots, blocks);
    cliqueSize = Capacity.filled(cliqueSize, cliques, 0);
    absorbedBy = Capacity.filled(absorbedBy, cliques, NONE);
    measuredAt = Capacity.filled(measuredAt, cliques, NONE);
    outside = Capacity.atLeast(outside, cliques);
    cliqueStart = Capacity.atLeast(cliqueStart, cliques + 1);
    cliqueBlocks = Capacity.atLeast(cliqueBlocks, 2 * members);
    System.arraycopy(system.memberStart, 0, cliqueStart, 0, elements + 1);
    System.arraycopy(system.memberBlock, 0, cliqueBlocks, 0, members);
    listStart = incidence.start;
    listEnd = Capacity.atLeast(listEnd, blocks);
    lists = Capacity.atLeast(lists, members);
    System.arraycopy(listStart, 1, listEnd, 0, blocks);
    System.arraycopy(incidence.element, 0, lists, 0, members);
    weight = Capacity.atLeast(weight, blocks);
    degree = Capacity.atLeast(degree, blocks);
    fate = Capacity.atLeast(fate, blocks);
    queue.reset(blocks);
  }

  private void enterBlock(ElementSystem system, int b) {
    weight[b] = system.blockSize(b);
    for (int at = listStart[b]; at < listEnd[b]; at++) {
      cliqueSize[lists[at]] += weight[b];
    }
  }

  private void enqueueBlock(int b) {
    float neighbours = 0;
    int largest = 0;
    for (int at = listStart[b]; at < listEnd[b]; at++) {
      int others = cliqueSize[lists[at]] - weight[b];
      neighbours += others;
      largest = Math.max(largest, others);
    }
    float score = score(neighbours - largest, largest, weight[b]);
    queue.add(b, valence(b) == 2 ? score * endValence(b) / BUSY_VERTEX : score);
  }

  /**
   * The fewest elements around an end of an edge. All edges of one degree tie otherwise, and a
   * careless pairing of the elements can triple the work. Edges at vertices of low valence go
   * first, which on a bisected mesh undoes the latest bisections.
   */
  private int endValence(int edge) {
    int one = lists[listStart[edge]];
    int other = lists[listStart[edge] + 1];
    int least = BUSY_VERTEX;
    for (int at = cliqueStart[one]; at < cliqueStart[one + 1]; at++) {
      int b = cliqueBlocks[at];
      if (valence(b) > 2 && valence(b) < least && isIn(b, other)) {
        least = valence(b);
      }
    }
    return least;
  }

  private int valence(int b) {
    return listEnd[b] - listStart[b];
  }

  private boolean isIn(int b, int clique) {
    for (int at = listStart[b]; at < listEnd[b]; at++) {
      if (lists[at] == clique) {
        return true;
      }
    }
    return false;
  }

  /**
   * Fill per unknown, times the degree. Neighbours that share a clique cause no fill among
   * themselves. Without the degree, a large clique keeps swallowing its neighbours one by one.
   */
  private static float score(float outsideClique, float insideClique, int weight) {
    float fill = outsideClique * (outsideClique + 2 * insideClique);
    return fill * (outsideClique + insideClique) / weight;
  }

  private void eliminate(int pivot) {
    int clique = elements + steps;
    int from = cliqueStart[clique];
    queue.remove(pivot);
    pivots[steps] = weight[pivot];
    weight[pivot] = 0;
    fate[pivot] = ~steps;
    int to = from;
    for (int at = listStart[pivot]; at < listEnd[pivot]; at++) {
      to = absorb(lists[at], to);
    }
    for (int at = from; at < to; at++) {
      measureCliques(cliqueBlocks[at]);
    }
    int slots = Integer.highestOneBit(to - from + 1) * 4;
    tableBlock = Capacity.filled(tableBlock, slots, NONE);
    tableHash = Capacity.atLeast(tableHash, slots);
    for (int at = from; at < to; at++) {
      update(cliqueBlocks[at], clique, slots - 1);
    }
    close(clique, to);
    meter.add((long) WorkMeter.VISIT * (to - from + 1));
    steps++;
  }

  /**
   * Moves a clique's blocks to the newest clique, which ends at {@code to}; returns its new end.
   */
  private int absorb(int clique, int to) {
    absorbedBy[clique] = steps;
    int from = cliqueStart[clique];
    int end = cliqueStart[clique + 1];
    cliqueBlocks = Capacity.extend(cliqueBlocks, to + end - from);
    for (int at = from; at < end; at++) {
      int b = cliqueBlocks[at];
      if (weight[b] > 0) {
        weight[b] = -weight[b];
        cliqueBlocks[to++] = b;
      }
    }
    return to;
  }

  private void measureCliques(int b) {
    queue.remove(b);
    int kept = listStart[b];
    for (int at = kept, end = listEnd[b]; at < end; at++) {
      int clique = lists[at];
      if (absorbedBy[clique] == NONE) {
        lists[kept++] = clique;
        outside[clique] =
            (measuredAt[clique] == steps ? outside[clique] : cliqueSize[clique]) + weight[b];
        measuredAt[clique] = steps;
      }
    }
    listEnd[b] = kept;
  }

  /**
   * Bounds a block's degree, and disposes of it if it goes with the pivot or with another block.
   */
  private void update(int b, int newest, int mask) {
    int kept = listStart[b];
    long neighbours = 0;
    int hash = 0;
    for (int at = kept, end = listEnd[b]; at < end; at++) {
      int clique = lists[at];
      if (outside[clique] == 0) {
        absorbedBy[clique] = steps;
      } else {
        lists[kept++] = clique;
        neighbours += outside[clique];
        hash = (hash + clique) * 0x9E3779B1;
      }
    }
    if (neighbours == 0) {
      pivots[steps] -= weight[b];
      weight[b] = 0;
      fate[b] = ~steps;
      return;
    }
    lists[kept] = newest;
    listEnd[b] = kept + 1;
    degree[b] = (int) Math.min(neighbours, 1 << 30);
    int slot = (hash >>> 12) & mask;
    for (; tableBlock[slot] != NONE; slot = (slot + 1) & mask) {
      int twin = tableBlock[slot];
      if (tableHash[slot] == hash && sameCliques(b, twin)) {
        weight[twin] += weight[b];
        weight[b] = 0;
        fate[b] = twin;
        return;
      }
    }
    tableBlock[slot] = b;
    tableHash[slot] = hash;
  }

  private boolean sameCliques(int a, int b) {
    int i = listStart[a];
    int j = listStart[b];
    // Both lists end with the newest clique, so neither can be a prefix of the other.
    while (i < listEnd[a] && lists[i] == lists[j]) {
      i++;
      j++;
    }
    return i == listEnd[a];
  }

  private void close(int clique, int to) {
    int from = cliqueStart[clique];
    int kept = from;
    int size = 0;
    for (int at = from; at < to; at++) {
      int b = cliqueBlocks[at];
      if (weight[b] != 0) {
        weight[b] = -weight[b];
        size += weight[b];
        cliqueBlocks[kept++] = b;
      }
    }
    cliqueStart[clique + 1] = kept;
    cliqueSize[clique] = size;
    for (int at = from; at < kept; at++) {
      int b = cliqueBlocks[at];
      queue.add(b, score(degree[b], size - weight[b], weight[b]));
    }
  }
}
