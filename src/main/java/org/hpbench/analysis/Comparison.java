package org.hpbench.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A job's strategies on one problem, side by side at one tolerance.
 *
 * @param runs one per strategy: those that converged first, by rising number of unknowns
 */
public record Comparison(double tolerance, List<Outcome> runs) {
  private static final Comparator<Outcome> BEST_FIRST =
      Comparator.comparing((Outcome run) -> !run.converged())
          .thenComparingLong(run -> run.converged() ? run.unknowns() : 0)
          .thenComparing(run -> run.pair().strategyKey());

  /**
   * Takes the tightest tolerance that at least half of the strategies met, so that one weak
   * baseline does not drag the comparison to coarse meshes; failing that, the one that most met.
   *
   * @param runs all runs of one job on one problem
   */
  public static Comparison of(List<Outcome> runs) {
    Map<Double, List<Outcome>> byTolerance =
        runs.stream()
            .sorted(BEST_FIRST)
            .collect(Collectors.groupingBy(Outcome::tolerance, TreeMap::new, Collectors.toList()));
    return byTolerance.entrySet().stream()
        .map(rung -> new Comparison(rung.getKey(), rung.getValue()))
        .min(
            Comparator.comparingDouble((Comparison rung) -> -Math.min(0.5, rung.convergedShare()))
                .thenComparingDouble(Comparison::tolerance))
        .orElseThrow();
  }

  private double convergedShare() {
    return (double) runs.stream().filter(Outcome::converged).count() / runs.size();
  }
}
