package org.hpbench.linalg;

/**
 * Nested dissection that only ever cuts the list of elements in two. A mesh lists its elements
 * along its refinement tree, so on a nearly uniform one the narrowest cuts are straight lines, and
 * a running sum finds them. On other lists the order is valid but may be poor.
 */
final class Dissection {
  /** Parts of so few blocks end up in one front whatever their order. */
  private static final int LEAF = 3;

  /** The blocks in the order of elimination. */
  final int[] order;

  private final ElementSystem system;
  private final WorkMeter meter;

  // By block: the first and the last element that hold it.
  private final int[] first;
  private final int[] last;

  // By element: the unknowns that occur in it first, or last, and are in no separator yet.
  private final int[] opening;
  private final int[] closing;

  private final int[] spare;
  private double budget;

  Dissection(ElementSystem system, Incidence incidence, WorkMeter meter) {
    this.system = system;
    this.meter = meter;
    order = new int[system.blocks];
    spare = new int[system.blocks];
    first = new int[system.blocks];
    last = new int[system.blocks];
    opening = new int[system.elements() + 1];
    closing = new int[system.elements() + 1];
    for (int b = 0; b < system.blocks; b++) {
      order[b] = b;
      if (incidence.start[b] < incidence.start[b + 1]) {
        first[b] = incidence.element[incidence.start[b]];
        last[b] = incidence.element[incidence.start[b + 1] - 1];
      }
      opening[first[b]] += system.blockSize(b);
      closing[last[b]] += system.blockSize(b);
    }
  }

  /** Gives up, and returns false, once the cubes of the separators' sizes add up to the limit. */
  boolean run(double limit) {
    budget = limit;
    dissect(0, system.elements(), 0, system.blocks, system.unknowns());
    return budget > 0;
  }

  /** Sorts a part of the order: the blocks that lie wholly within the elements lo to hi. */
  private void dissect(int lo, int hi, int from, int to, int unknowns) {
    if (to - from <= LEAF || hi - lo < 2 || budget <= 0) {
      return;
    }
    int cut = narrowestCut(lo, hi, unknowns);
    int leftEnd = from;
    int rightCount = 0;
    int separatorStart = to - from;
    int left = 0;
    int separator = 0;
    for (int k = from; k < to; k++) {
      int b = order[k];
      if (last[b] < cut) {
        order[leftEnd++] = b;
        left += system.blockSize(b);
      } else if (first[b] >= cut) {
        spare[rightCount++] = b;
      } else {
        spare[--separatorStart] = b;
        opening[first[b]] -= system.blockSize(b);
        closing[last[b]] -= system.blockSize(b);
        separator += system.blockSize(b);
      }
    }
    System.arraycopy(spare, 0, order, leftEnd, rightCount);
    System.arraycopy(
        spare, separatorStart, order, leftEnd + rightCount, to - from - separatorStart);
    budget -= (double) separator * separator * separator;
    meter.add(WorkMeter.VISIT + 100L * (to - from));
    dissect(lo, cut, from, leftEnd, left);
    dissect(cut, hi, leftEnd, leftEnd + rightCount, unknowns - left - separator);
  }

  /**
   * The first element of the second part, for the least separator over the product of the parts.
   * Each part keeps a quarter of the elements, which bounds the depth.
   */
  private int narrowestCut(int lo, int hi, int unknowns) {
    int margin = (hi - lo + 3) / 4;
    int opened = 0;
    int closed = 0;
    for (int e = lo; e < lo + margin; e++) {
      opened += opening[e];
      closed += closing[e];
    }
    int best = (lo + hi) >>> 1;
    int bestSeparator = 1;
    long bestProduct = 0;
    for (int cut = lo + margin; cut <= hi - margin; cut++) {
      int separator = opened - closed;
      long product = (long) closed * (unknowns - opened);
      if ((double) separator * bestProduct < (double) bestSeparator * product) {
        best = cut;
        bestSeparator = separator;
        bestProduct = product;
      }
      opened += opening[cut];
      closed += closing[cut];
    }
    return best;
  }
}
