package org.hpbench.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * A job's strategies on one problem, side by side at one tolerance.
 *
 * @param runs the best, one per strategy: those that converged first, by rising number of unknowns
 * @param strategies how many ran, those left out of {@code runs} included
 */
public record Comparison(double tolerance, List<Outcome> runs, int strategies) {
  private static final Comparator<Outcome> BEST_FIRST =
      Comparator.comparing((Outcome run) -> !run.converged())
          .thenComparingLong(run -> run.converged() ? run.unknowns() : 0)
          .thenComparing(run -> run.pair().strategyKey());

  /**
   * Is shown all runs of one job on one problem, in any order, and keeps the best few of each
   * tolerance.
   */
  public static final class Builder {
    private final int most;
    private final Map<Double, Rung> rungs = new HashMap<>();

    public Builder(int most) {
      this.most = most;
    }

    public void add(Outcome run) {
      Rung rung = rungs.computeIfAbsent(run.tolerance(), tolerance -> new Rung());
      rung.runs++;
      rung.converged += run.converged() ? 1 : 0;
      rung.best.add(run);
      if (rung.best.size() > most) {
        rung.best.pollLast();
      }
    }

    /**
     * Takes the tightest tolerance that at least half of the strategies met, so that one weak
     * baseline does not drag the comparison to coarse meshes; failing that, the one that most met.
     */
    public Comparison build() {
      Rung chosen =
          rungs.values().stream()
              .min(
                  Comparator.comparingDouble(
                          (Rung rung) -> -Math.min(0.5, (double) rung.converged / rung.runs))
                      .thenComparingDouble(Rung::tolerance))
              .orElseThrow();
      return new Comparison(chosen.tolerance(), List.copyOf(chosen.best), chosen.runs);
    }
  }

  private static final class Rung {
    final TreeSet<Outcome> best = new TreeSet<>(BEST_FIRST);
    int runs;
    int converged;

    double tolerance() {
      return best.first().tolerance();
    }
  }
}
