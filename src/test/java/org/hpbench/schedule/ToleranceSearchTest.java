package org.hpbench.schedule;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hpbench.run.Status;
import org.hpbench.run.ToleranceGrid;
import org.junit.jupiter.api.Test;

/** Searches on made-up strategies, whose last error is a function of the tolerance. */
class ToleranceSearchTest {
  private static final List<Double> ACCURACIES = List.of(1e-2, 3e-4, 1e-6);

  private static RunEnd converged(double tolerance, double error) {
    return new RunEnd(tolerance, Status.CONVERGED, 5, error, 0.9 * tolerance, NaN, true);
  }

  private static RunEnd stopped(double tolerance, double error) {
    return new RunEnd(tolerance, Status.MAX_DOFS, 5, error, error, NaN, true);
  }

  /** The runs that were solved, in order. */
  private static List<RunEnd> solve(ToleranceSearch search, DoubleFunction<RunEnd> strategy) {
    List<RunEnd> solved = new ArrayList<>();
    for (var next = search.next(); next.isPresent(); next = search.next()) {
      solved.add(strategy.apply(next.get().tolerance()));
      search.add(solved.get(solved.size() - 1));
      assertThat(solved).hasSizeLessThan(100).extracting(RunEnd::tolerance).doesNotHaveDuplicates();
    }
    return solved;
  }

  private static List<RunEnd> solve(DoubleFunction<RunEnd> strategy) {
    return solve(new ToleranceSearch(ACCURACIES, List.of()), strategy);
  }

  /** Its estimate is off by up to a thousandfold, and its error falls unevenly and in jumps. */
  private static DoubleFunction<RunEnd> erratic(long seed, double wall) {
    Random random = new Random(seed);
    double bias = 6 * random.nextDouble() - 3;
    double slope = 0.7 + 0.6 * random.nextDouble();
    double jump = 0.05 + random.nextDouble();
    return tolerance -> {
      double noise = 0.2 * new SplittableRandom(seed + Double.hashCode(tolerance)).nextDouble();
      double decades = jump * Math.floor((slope * Math.log10(tolerance) + bias) / jump) + noise;
      return tolerance < wall ? stopped(tolerance, 1) : converged(tolerance, Math.pow(10, decades));
    };
  }

  @Property(tries = 500, seed = "1")
  void everyAccuracyIsBracketedWithinHalfADecadeOrByNeighbours(@ForAll long seed) {
    List<RunEnd> runs = new ArrayList<>(solve(erratic(seed, 0)));
    runs.sort(Comparator.comparingDouble(RunEnd::tolerance));

    assertThat(runs).hasSizeLessThan(30);
    for (double accuracy : ACCURACIES) {
      RunEnd above = runs.stream().filter(run -> run.level() > accuracy).findFirst().orElseThrow();
      RunEnd below = runs.get(runs.indexOf(above) - 1);
      assertThat(
              above.level() / below.level() <= Math.sqrt(10)
                  || above.tolerance() / below.tolerance() < 1.23)
          .as("%s and %s", above, below)
          .isTrue();
    }
  }

  @Property(tries = 300, seed = "2")
  void nothingTighterThanALimitIsTriedAndAllThatIsLooserIsUsedUp(@ForAll long seed) {
    List<RunEnd> runs = solve(erratic(seed, 2e-5));

    double wall = 0;
    for (RunEnd run : runs) {
      assertThat(run.tolerance()).isGreaterThan(wall);
      wall = run.converged() ? wall : run.tolerance();
    }
    if (runs.stream().noneMatch(run -> run.reaches(1e-6))) {
      assertThat(runs).extracting(RunEnd::tolerance).contains(2.15e-5, 1.78e-5);
    }
  }

  @Property(tries = 200, seed = "3")
  void neitherAKillNorOtherStoredRunsChangeItsCourse(@ForAll long seed) {
    DoubleFunction<RunEnd> strategy = erratic(seed, 1e-7);
    ToleranceSearch whole = new ToleranceSearch(ACCURACIES, List.of());
    List<RunEnd> runs = solve(whole, strategy);
    Random random = new Random(seed);
    List<RunEnd> stored = new ArrayList<>(runs.subList(0, random.nextInt(runs.size() + 1)));
    random.ints(20, 0, 100).forEach(r -> stored.add(strategy.apply(ToleranceGrid.tolerance(r))));

    ToleranceSearch resumed = new ToleranceSearch(ACCURACIES, stored);
    assertThat(solve(resumed, strategy))
        .isEqualTo(runs.stream().filter(run -> !stored.contains(run)).toList());
    assertThat(resumed.tolerances()).isEqualTo(whole.tolerances());
  }

  @Test
  void aFairEstimatorNeedsTwoOrThreeRunsForAnAccuracy() {
    assertThat(solve(tolerance -> converged(tolerance, 0.8 * tolerance))).hasSizeBetween(6, 9);
  }

  @Test
  void aBlindEstimatorIsFollowedDownToRoundingAtOnce() {
    List<RunEnd> runs =
        solve(
            t ->
                new RunEnd(
                    t, t < 1e-14 ? Status.ROUNDOFF : Status.CONVERGED, 0, 0.13, 1e-17, NaN, true));
    assertThat(runs).hasSizeLessThan(12).extracting(RunEnd::status).contains(Status.ROUNDOFF);
  }

  @Test
  void oneRunIsEnoughIfItIgnoresItsToleranceOrCannotStart() {
    ToleranceSearch search = new ToleranceSearch(ACCURACIES, List.of());
    assertThat(search.next()).contains(new ToleranceSearch.Request(1e-2, 1e-6));
    search.add(new RunEnd(1e-7, Status.CONVERGED, 40, 9e-7, 9e-8, NaN, false));
    assertThat(search.next()).isEmpty();
    assertThat(search.tolerances()).containsExactly(1e-7);

    assertThat(solve(t -> new RunEnd(t, Status.UNSUPPORTED, 0, NaN, NaN, NaN, false))).hasSize(1);
    assertThat(solve(t -> new RunEnd(t, Status.CONVERGED, 0, NaN, NaN, NaN, false))).hasSize(1);
  }

  @Test
  void anAccuracyBelowTheReferencesReachIsNotPursued() {
    assertThat(solve(t -> new RunEnd(t, Status.CONVERGED, 5, Math.max(t, 1e-5), t, 1e-5, true)))
        .allMatch(run -> run.tolerance() > 1e-5)
        .anyMatch(run -> run.reaches(3e-4));
  }
}
