package org.hpbench.estimate;

import java.util.Arrays;

/** An error indicator for each element, and the estimate of the whole error. */
public final class Indicators {
  /** Indicators that agree to ten digits are tied. */
  private static final double TIE = 1e-10;

  /** So are those that differ by no more than rounding does, relative to the solution's norm. */
  private static final double NOISE = 2e-15;

  private final double[] values;
  private final double sumOfSquares;
  private final double largest;
  private final double estimate;
  private final double noise;

  /** Indicators whose squares sum to that of the estimate. */
  public static Indicators ofSquares(double[] squares, double solutionNorm) {
    return ofSquares(squares, Double.NaN, solutionNorm);
  }

  /** Indicators with an estimate that is computed in another way. */
  public static Indicators ofSquares(double[] squares, double estimate, double solutionNorm) {
    return new Indicators(squares, estimate, solutionNorm);
  }

  private Indicators(double[] squares, double ownEstimate, double solutionNorm) {
    values = new double[squares.length];
    double sum = 0;
    double most = 0;
    for (int e = 0; e < squares.length; e++) {
      double square = Math.max(0, squares[e]);
      values[e] = Math.sqrt(square);
      sum += square;
      most = Math.max(most, values[e]);
    }
    sumOfSquares = sum;
    largest = most;
    estimate = Double.isNaN(ownEstimate) ? Math.sqrt(sum) : ownEstimate;
    noise = NOISE * solutionNorm;
  }

  public int size() {
    return values.length;
  }

  public double get(int element) {
    return values[element];
  }

  public double square(int element) {
    return values[element] * values[element];
  }

  public double sumOfSquares() {
    return sumOfSquares;
  }

  public double largest() {
    return largest;
  }

  /** The absolute estimate of the whole error. */
  public double estimate() {
    return estimate;
  }

  /** Whether an indicator is above a threshold or tied with it. */
  public boolean reaches(int element, double threshold) {
    return values[element] >= threshold - tie(threshold);
  }

  private double tie(double value) {
    return Math.min(TIE * value + noise, 1e-3 * value);
  }

  /** The elements from the largest indicator down; tied ones are in their order in the mesh. */
  public int[] ranking() {
    int[] order = descending();
    for (int start = 0, end; start < order.length; start = end) {
      end = start + 1;
      while (end < order.length && reaches(order[end], values[order[start]])) {
        end++;
      }
      if (end - start > 1) {
        Arrays.sort(order, start, end);
      }
    }
    return order;
  }

  /** A radix sort: the bits of a double that is not negative sort as the double does. */
  private int[] descending() {
    int bits = values.length < 4096 ? 8 : 11;
    int mask = (1 << bits) - 1;
    int[] order = new int[values.length];
    long[] keys = new long[values.length];
    int[] nextOrder = new int[values.length];
    long[] nextKeys = new long[values.length];
    Arrays.setAll(order, e -> e);
    Arrays.setAll(keys, e -> Long.MAX_VALUE - Double.doubleToLongBits(values[e]));
    for (int shift = 0; shift < Long.SIZE; shift += bits) {
      int[] starts = new int[mask + 2];
      for (long key : keys) {
        starts[((int) (key >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit < mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int k = 0; k < keys.length; k++) {
        int to = starts[(int) (keys[k] >>> shift) & mask]++;
        nextKeys[to] = keys[k];
        nextOrder[to] = order[k];
      }
      System.arraycopy(nextKeys, 0, keys, 0, keys.length);
      System.arraycopy(nextOrder, 0, order, 0, order.length);
    }
    return order;
  }
}
