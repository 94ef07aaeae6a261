package org.hpbench.analysis;

import static java.lang.Double.NaN;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;

class FitsTest {
  /** The error falls at rate 1 and the estimate at rate 2, in the cube root of the dofs. */
  private static Point point(int k) {
    return new Point((long) k * k * k, Math.exp(-k), Math.exp(-2 * k));
  }

  private static Outcome run(
      String strategy, int revision, double tolerance, Status status, Point end) {
    return MadeUpRuns.outcome(
        strategy + tolerance,
        new Pair("p", strategy),
        revision,
        "triangle",
        tolerance,
        status,
        end);
  }

  private static List<Outcome> ladder(int revision, int... ends) {
    List<Outcome> runs = new ArrayList<>();
    for (int end : ends) {
      runs.add(run("s", revision, 1.0 / (runs.size() + 1), Status.CONVERGED, point(end)));
    }
    return runs;
  }

  private static Fit fit(List<Outcome> runs, Map<String, List<Point>> steps) {
    List<Fit> fits = Fits.of(runs, ids -> ids.stream().collect(toMap(id -> id, steps::get)));
    assertThat(fits).hasSize(1);
    return fits.get(0);
  }

  @Test
  void usesTheDistinctEndsOfConvergedRuns() {
    List<Outcome> runs = ladder(1, 2, 3, 3, 4, 5, 6);
    runs.add(run("s", 1, 1e-9, Status.MAX_DOFS, new Point(9999, 0.5, 0.5)));
    Fit fit = fit(runs, Map.of());
    assertThat(fit)
        .extracting(Fit::source, Fit::measure, Fit::points)
        .containsExactly("runs", "error", 5);
    assertThat(fit.curve().slope()).isCloseTo(1, within(1e-12));
  }

  @Test
  void usesTheTightestRunsStepsWhereFewerThanFiveEndsDiffer() {
    List<Outcome> runs = ladder(1, 2, 3, 3, 4, 9);
    runs.add(run("s", 1, 1e-9, Status.FAILED, point(1)));
    Fit fit =
        fit(runs, Map.of("s0.2", IntStream.rangeClosed(1, 9).mapToObj(FitsTest::point).toList()));
    assertThat(fit).extracting(Fit::source, Fit::points).containsExactly("steps", 9);
    assertThat(fit.curve().c()).isCloseTo(1.0 / 3, within(1e-7));
  }

  @Test
  void leavesOutARoundOffPlateau() {
    List<Point> steps = new ArrayList<>();
    for (int k = 1; k <= 20; k++) {
      steps.add(new Point(point(k).dofs(), Math.exp(-Math.min(k, 12)), 1));
    }
    Fit fit = fit(List.of(run("s", 1, 0, Status.ROUNDOFF, steps.get(19))), Map.of("s0.0", steps));
    assertThat(fit.points()).isEqualTo(12);
    assertThat(fit.curve().slope()).isCloseTo(1, within(1e-12));
  }

  @Test
  void theEstimateStandsInForAllPointsIfOneLacksItsError() {
    List<Outcome> runs = ladder(1, 2, 3, 4, 5);
    runs.add(run("s", 1, 1e-9, Status.CONVERGED, new Point(216, NaN, Math.exp(-12))));
    Fit fit = fit(runs, Map.of());
    assertThat(fit.measure()).isEqualTo("estimate");
    assertThat(fit.curve().slope()).isCloseTo(2, within(1e-12));
  }

  @Test
  void takesOnlyTheNewestRevision() {
    List<Outcome> runs = ladder(1, 10, 11, 12, 13, 14, 15, 16);
    runs.addAll(ladder(2, 2, 3, 4, 5, 6));
    assertThat(fit(runs, Map.of())).extracting(Fit::revision, Fit::points).containsExactly(2, 5);
  }

  @Test
  void holdsTheExponentAtOneHalfOnIntervals() {
    List<Outcome> runs = new ArrayList<>();
    for (int k = 2; k < 8; k++) {
      Point end = new Point((long) k * k, Math.exp(-3 * k), 1);
      runs.add(
          MadeUpRuns.outcome(
              "r" + k, new Pair("p", "s"), 1, "interval", 1.0 / k, Status.CONVERGED, end));
    }
    assertThat(fit(runs, Map.of()).curve().slope()).isCloseTo(3, within(1e-12));
  }

  @Test
  void aPairWithoutStepsStillHasARow() {
    Fit fit = fit(List.of(run("s", 1, 1, Status.UNSUPPORTED, new Point(0, NaN, NaN))), Map.of());
    assertThat(fit.points()).isZero();
    assertThat(fit.curve()).isEqualTo(Curve.UNKNOWN);
  }
}
