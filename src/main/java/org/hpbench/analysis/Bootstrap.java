package org.hpbench.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * Resamples problems with replacement. The draws depend on the number of problems alone, so all
 * strategies meet the same samples, and no result depends on which others are computed.
 */
final class Bootstrap {
  private static final int SAMPLES = 1000;
  private static final long SEED = 1;

  private final Map<Integer, int[]> draws = new HashMap<>();

  /** The mean of each sample. */
  double[] means(double[] values) {
    int n = values.length;
    int[] picks = draws.computeIfAbsent(n, Bootstrap::draw);
    double[] means = new double[SAMPLES];
    for (int sample = 0; sample < SAMPLES; sample++) {
      double sum = 0;
      for (int i = sample * n; i < (sample + 1) * n; i++) {
        sum += values[picks[i]];
      }
      means[sample] = sum / n;
    }
    return means;
  }

  /** Of Java's generators, only {@link Random#nextInt(int)} is specified to the bit. */
  private static int[] draw(int n) {
    Random random = new Random(SEED);
    int[] picks = new int[SAMPLES * n];
    for (int i = 0; i < picks.length; i++) {
      picks[i] = random.nextInt(n);
    }
    return picks;
  }

  static double percentile(double[] means, double percent) {
    return new Percentile().evaluate(means, percent);
  }
}
