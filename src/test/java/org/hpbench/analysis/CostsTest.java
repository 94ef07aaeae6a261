package org.hpbench.analysis;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hpbench.analysis.MadeUpRuns.stage;
import static org.hpbench.analysis.MadeUpRuns.steps;
import static org.hpbench.run.Status.CONVERGED;
import static org.hpbench.run.Status.FAILED;
import static org.hpbench.run.Status.MAX_DOFS;
import static org.hpbench.run.Status.ROUNDOFF;
import static org.hpbench.run.Status.UNSUPPORTED;

import java.util.List;
import java.util.Set;
import org.hpbench.run.Limits;
import org.junit.jupiter.api.Test;

class CostsTest {
  private final MadeUpRuns runs = new MadeUpRuns();

  private List<String> costs(String columns) {
    return runs.select(Views.COSTS, columns, "");
  }

  @Test
  void algebraicConvergenceIsInterpolatedExactly() {
    runs.run("p", "s", 1e-3, CONVERGED, steps(2, 0.5, 50, 0.02, 400, 0.0025, 4000, 0.00025));
    assertThat(costs("accuracy dofs work_dofs cpu_seconds source"))
        .containsExactly(
            "0.1 10 100 0.01 steps", "0.01 100 1000 0.1 steps", "0.001 1000 10000 1 steps");
  }

  @Test
  void theStepsOfATightRunDoNotStandForALooserRun() {
    runs.run("p", "s", 0.1, CONVERGED, steps(1, 1, 20, 0.05))
        .run("p", "s", 0.01, CONVERGED, steps(1, 1, 30, 0.04, 200, 0.005))
        .run("p", "s", 0.001, CONVERGED, steps(1, 1, 900, 0.03, 1500, 0.004, 2000, 0.0005));
    assertThat(costs("dofs source span tolerance"))
        .containsExactly("10 steps 1.30103 0.1", "100 runs 1 0.01", "1000 runs 1 0.001");
  }

  @Test
  void runsOnOnePathAreReadStepByStep() {
    runs.run("p", "s", 0.1, CONVERGED, steps(1, 1, 20, 0.05))
        .run("p", "s", 0.001, CONVERGED, steps(1, 1, 20, 0.05, 33, 0.01, 2000, 0.0005));
    assertThat(costs("dofs source").subList(0, 2)).containsExactly("10 path", "33 path");
  }

  @Test
  void aWideGapIsNotBridged() {
    runs.run("p", "s", 0.1, CONVERGED, steps(1, 1, 20, 0.05))
        .run("p", "s", 1e-4, CONVERGED, steps(1, 1, 70, 0.01, 500, 0));
    assertThat(costs("dofs source span"))
        .containsExactly("10 steps 1.30103", "70 steps 2", "500 steps -", "500 steps -");
  }

  @Test
  void nothingIsExtrapolated() {
    runs.run("p", "s", 1e-3, MAX_DOFS, steps(9, 0.05, 50, 0.0101));
    assertThat(costs("outcome dofs span source"))
        .containsExactly("reached 9 - steps", "missed - - -", "missed - - -");
  }

  @Test
  void aLuckyStepDoesNotCount() {
    runs.run("p", "s", 0.01, CONVERGED, steps(1, 1, 5, 0.001, 50, 0.02, 200, 0.005));
    assertThat(costs("accuracy dofs")).contains("0.01 100");
  }

  @Test
  void aLuckyToleranceDoesNotCount() {
    runs.run("p", "s", 0.1, CONVERGED, steps(1, 1, 5, 0.009))
        .run("p", "s", 0.03, CONVERGED, steps(1, 1, 50, 0.02))
        .run("p", "s", 0.01, CONVERGED, steps(1, 1, 200, 0.005));
    assertThat(costs("accuracy dofs source")).contains("0.01 100 runs");
  }

  @Test
  void aTighterRunThatBreaksDownTakesNothingAway() {
    runs.run("p", "s", 0.1, CONVERGED, steps(1, 1, 20, 0.05))
        .run("p", "s", 0.01, FAILED, steps(1, 1, 20, 0.05, 90, 7));
    assertThat(costs("outcome dofs")).containsExactly("reached 10", "missed -");
  }

  @Test
  void aDipInARoundOffPlateauIsNotReached() {
    runs.run(
        "p",
        "s",
        1e-14,
        ROUNDOFF,
        steps(10, 1e-11, 1000, 1e-13, 2000, 3e-13, 3000, 8e-15, 4000, 2e-13));
    assertThat(costs("outcome dofs").subList(10, 14))
        .containsExactly("reached 10", "reached 100", "missed -", "missed -");
  }

  @Test
  void aRunThatConvergesAboveTheAccuracyIsNoMiss() {
    runs.run("p", "s", 0.01, CONVERGED, List.of(stage(0, 9, 0.0111, 0.001)));
    assertThat(costs("outcome nearest_error reason"))
        .containsExactly(
            "reached - -",
            "not_run 0.0111 no run is tight enough, since the last converged at tolerance 0.01;"
                + " the nearest run ended at 1.11e-02, 1.11 times the accuracy");
  }

  @Test
  void aMissNamesItsLimitAndHowNearAnyRunCame() {
    runs.run("p", "s", 0.03, CONVERGED, steps(1, 1, 50, 0.02))
        .run("p", "s", 0.01, MAX_DOFS, steps(1, 1, 90, 0.04));
    assertThat(costs("outcome reason").get(1))
        .isEqualTo(
            "missed max_dofs (2000000) at tolerance 0.01;"
                + " the nearest run ended at 2.00e-02, 2.00 times the accuracy");
  }

  @Test
  void aLowLimitIsNoMissOnceAHigherOneHasMetItsTolerance() {
    runs.run("p", "s", 0.01, CONVERGED, steps(1, 1, 50, 0.02));
    runs.circumstances = new Circumstances(new Limits(9, 9, 9), "one host", true, NaN, NaN);
    runs.run("p", "s", 0.01, MAX_DOFS, steps(1, 1, 9, 0.5));
    assertThat(costs("outcome")).containsExactly("reached", "not_run");
  }

  @Test
  void chosenTolerancesAddNoAccuraciesToThoseThatAJobNames() {
    runs.purpose = new Purpose(Set.of(0.025), false);
    runs.run("p", "s", 0.01, CONVERGED, steps(1, 1, 20, 0.05))
        .run("p", "s", 1e-3, CONVERGED, steps(1, 1, 80, 0.0125));
    assertThat(costs("accuracy dofs")).containsExactly("0.025 40");

    runs.purpose = new Purpose(Set.of(), true);
    runs.solves("p", "other", 10);
    assertThat(runs.select(Views.COSTS, "accuracy", "strategy_key=s"))
        .containsExactly("0.1", "0.025");
  }

  @Test
  void runsChosenForATightAccuracyDoNotAnswerARivalsLooseOne() {
    runs.purpose = new Purpose(Set.of(1e-4), false);
    runs.run("p", "tight", 1e-4, CONVERGED, steps(1, 1, 900, 0.05, 2000, 5e-5));
    runs.purpose = new Purpose(Set.of(0.1), false);
    runs.solves("p", "loose", 10);

    assertThat(
            runs.select(
                Views.LEADERBOARD,
                "strategy_key rank not_run",
                "accuracy=0.1 cost=dofs problem_class=all"))
        .containsExactly("loose 1 0", "tight - 1");
  }

  @Test
  void theStepsOfAListedToleranceDoAnswerItButWithACaveat() {
    runs.run("p", "s", 1e-3, CONVERGED, steps(1, 1, 900, 0.05, 1500, 0.005, 2000, 5e-4));
    assertThat(runs.select(Views.LEADERBOARD, "accuracy caveat", "cost=dofs problem_class=all"))
        .containsExactly("0.1 tight runs", "0.01 -", "0.001 -");
  }

  @Test
  void oneRunThatIgnoresItsToleranceIsAPath() {
    runs.circumstances = new Circumstances(Limits.DEFAULT, "one host", false, NaN, NaN);
    runs.run("p", "s", 0.01, CONVERGED, steps(1, 1, 20, 0.05, 200, 0.005));
    assertThat(costs("dofs source")).containsExactly("10 path", "100 path");
  }

  @Test
  void anErrorBelowACoarseReferenceIsNeitherAMissNorAPoint() {
    runs.purpose = new Purpose(Set.of(0.1, 1e-3, 1e-7), false);
    runs.circumstances = new Circumstances(Limits.DEFAULT, "one host", true, 0.01, 0.01);
    runs.run("p", "s", 3e-3, CONVERGED, List.of(stage(0, 1, 1, 1), stage(1, 100, NaN, 1e-3)));
    runs.circumstances = new Circumstances(Limits.DEFAULT, "one host", true, 1e-6, 1e-6);
    runs.run("p", "s", 0.01, CONVERGED, steps(1, 1, 500, 2e-3))
        .run("p", "s", 1e-3, CONVERGED, steps(1, 1, 2000, 5e-4));

    assertThat(costs("outcome dofs measure reason").subList(1, 3))
        .containsExactly(
            "reached 1000 reference -",
            "not_run - reference errors below 1.0e-06 cannot be measured");
  }

  @Test
  void tellsMissedFromUnsupportedAndNeverRun() {
    runs.run("p", "failed", 0.01, FAILED, List.of())
        .run("p", "loose", 0.1, CONVERGED, steps(1, 0.05))
        .run("p", "unfit", 0.1, UNSUPPORTED, List.of())
        .misses("p", "weak")
        .solves("q", "elsewhere", 10);
    assertThat(runs.select(Views.COSTS, "strategy_key outcome", "problem_key=p accuracy=0.01"))
        .containsExactly(
            "elsewhere not_run",
            "failed missed",
            "loose not_run",
            "unfit unsupported",
            "weak missed");
  }

  @Test
  void withoutAToleranceTheAccuraciesEndWhereTheBestRunDid() {
    runs.run("p", "s", 0, MAX_DOFS, steps(1, 1, 20, 0.05, 200, 0.005));
    assertThat(costs("accuracy dofs")).containsExactly("0.1 10", "0.01 100");
  }

  @Test
  void theEstimateStandsInWhereThereIsNoTrueError() {
    runs.run("p", "s", 0.1, CONVERGED, List.of(stage(0, 1, NaN, 1), stage(1, 20, NaN, 0.05)))
        .solves("q", "s", 5);
    assertThat(costs("dofs measure")).containsExactly("10 estimate", "5 error");
    assertThat(runs.select(Views.LEADERBOARD, "measure", "cost=dofs")).containsOnly("mixed");
  }

  @Test
  void anErrorTooSmallToMeasureIsNoMiss() {
    runs.run("p", "a", 1e-4, CONVERGED, List.of(stage(0, 50, 0.02, 0.02), stage(1, 200, NaN, 1e-5)))
        .run("p", "b", 1e-4, MAX_DOFS, steps(1, 1, 800, 0.005));
    assertThat(runs.select(Views.COSTS, "accuracy dofs measure", "strategy_key=a"))
        .containsExactly("0.1 50 error", "0.01 100 error");
  }

  @Test
  void aMissingErrorFarFromThatLimitIsNotTakenForASmallOne() {
    runs.run("p", "a", 1e-4, MAX_DOFS, List.of(stage(0, 50, 0.5, 0.5), stage(1, 60, NaN, 0.4)))
        .run("p", "b", 1e-4, CONVERGED, steps(1, 1, 800, 1e-5));
    assertThat(runs.select(Views.COSTS, "outcome", "strategy_key=a"))
        .hasSize(4)
        .containsOnly("missed");
  }

  @Test
  void revisionsCannotBeMixed() {
    runs.solves("p", "s", 10);
    assertThatThrownBy(() -> new Study(0, runs.trials)).hasMessageContaining("revisions");
  }
}
