package org.hpbench.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** What one Spark task solves: items of a workload, which are runs or series of runs. */
@SuppressWarnings(
    "ArrayRecordComponent") // Batches are never compared, and boxing takes five times the space.
record Batch(int[] runs, double cost) implements Serializable {
  /** Enough that cores which finish early find more to do, even if the costs are poor guesses. */
  private static final int FEWEST_PER_CORE = 16;

  /** Each batch costs a task and two files, which must stay small beside its runs. */
  private static final int MOST_PER_CORE = 256;

  private static final int TYPICAL_SIZE = 32;

  /** Even the cheapest run costs something, whatever its estimate says. */
  private static final int LARGEST_SIZE = 512;

  /** Towards the end, a batch has at most this part of the runs that are left for each core. */
  private static final double LAST_SHARE = 0.5;

  private static final int SMALLEST_LAST_SIZE = 8;

  /**
   * Batches of about equal cost, dearest runs first, so that no long run starts last.
   *
   * <p>Runs of equal estimate are shuffled. Each batch then holds a fair sample of the problems and
   * strategies, whose true costs differ widely, and none of them has a JVM's first minute to
   * itself.
   */
  static List<Batch> plan(int[] runs, IntToDoubleFunction cost, int cores) {
    int[] shuffled = runs.clone();
    MathArrays.shuffle(shuffled, new JDKRandomGenerator(0));
    // Positive floats sort as their bits do, so one long holds a run's cost and its place.
    long[] priced = new long[runs.length];
    double total = 0;
    for (int i = 0; i < priced.length; i++) {
      float estimate = (float) cost.applyAsDouble(shuffled[i]);
      float price = estimate > 0 && Float.isFinite(estimate) ? estimate : 1;
      priced[i] = (long) Float.floatToIntBits(price) << Integer.SIZE | i;
      total += price;
    }
    Arrays.sort(priced);
    long count =
        Math.max(
            (long) FEWEST_PER_CORE * cores,
            Math.min((long) MOST_PER_CORE * cores, runs.length / TYPICAL_SIZE));
    double target = total / (double) count;
    List<Batch> batches = new ArrayList<>();
    int[] open = new int[LARGEST_SIZE];
    for (int left = priced.length; left > 0; ) {
      double most = Math.min(LARGEST_SIZE, Math.max(SMALLEST_LAST_SIZE, LAST_SHARE * left / cores));
      int size = 0;
      double sum = 0;
      do {
        left--;
        open[size++] = shuffled[(int) priced[left]];
        sum += price(priced[left]);
      } while (left > 0 && size < most && sum + price(priced[left - 1]) <= target);
      batches.add(new Batch(Arrays.copyOf(open, size), sum));
    }
    return batches;
  }

  private static double price(long priced) {
    return Float.intBitsToFloat((int) (priced >>> Integer.SIZE));
  }
}
