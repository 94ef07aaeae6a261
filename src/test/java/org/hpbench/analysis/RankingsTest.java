package org.hpbench.analysis;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hpbench.run.Limits;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;

/** The views that compare strategies. All runs here have the one accuracy 0.1. */
class RankingsTest {
  private static final String OVERALL = "problem_class=all cost=dofs";
  private final MadeUpRuns runs = new MadeUpRuns();

  @Test
  void equalsShareARankAndAMissHasNone() {
    runs.solves("p", "a", 10).solves("p", "b", 10 + 1e-11).solves("p", "c", 30).misses("p", "d");
    assertThat(
            runs.select(
                Views.RANKINGS, "dofs_factor dofs_rank work_dofs_factor cpu_seconds_rank", ""))
        .containsExactly("1 1 1 1", "1 1 1 1", "3 3 3 3", "- - - -");
  }

  @Test
  void theLeaderboardTakesGeometricMeansOverallAndByClass() {
    runs.solves("c", "a", 80).solves("c", "told", 10).solves("p", "a", 10).solves("p", "told", 20);
    assertThat(
            runs.select(
                Views.LEADERBOARD,
                "problem_class rank strategy_key factor uses_singularities",
                "cost=dofs"))
        .containsExactly(
            "all 1 told 1.41421 true",
            "all 2 a 2.82843 false",
            "point singularity 1 told 1 true",
            "point singularity 2 a 8 false",
            "smooth 1 a 1 false",
            "smooth 2 told 2 true");
  }

  @Test
  void aDearSolutionIsCappedAtWhatAMissCosts() {
    runs.solves("p", "best", 10).solves("p", "slow", 10).solves("p", "quitter", 10);
    runs.solves("q", "best", 10).solves("q", "slow", 500).misses("q", "quitter");
    runs.solves("p", "absent", 10).solves("p", "unfit", 10);
    runs.run("q", "unfit", 0.1, Status.UNSUPPORTED, List.of());
    assertThat(
            runs.select(
                Views.LEADERBOARD,
                "rank strategy_key factor solved_factor problems solved missed unsupported not_run",
                OVERALL))
        .containsExactly(
            "1 best 1 1 2 2 0 0 0",
            "2 slow 3.16228 7.07107 2 2 0 0 0",
            "2 quitter 3.16228 1 2 1 1 0 0",
            "2 unfit 3.16228 1 2 1 0 1 0",
            "- absent 1 1 2 1 0 0 1");
  }

  @Test
  void aProblemThatNobodySolvesIsLeftOutAndCounted() {
    runs.solves("p", "a", 10).misses("c", "a");
    assertThat(
            runs.select(
                Views.LEADERBOARD,
                "problem_class rank factor problems missed left_out",
                "cost=dofs"))
        .containsExactly("all 1 1 1 0 1", "point singularity - - 0 0 1", "smooth 1 1 1 0 0");
    assertThat(runs.select(Views.PROFILES, "share problems", OVERALL)).containsExactly("1 1");
  }

  @Test
  void variantsOfOneProblemGiveNoInterval() {
    List.of("l-shape", "slit", "slit:cells=4").forEach(corner -> runs.solves(corner, "a", 10));
    assertThat(runs.select(Views.LEADERBOARD, "problems factor_low", OVERALL))
        .containsExactly("3 -");
    assertThat(runs.select(Views.COSTS, "problem_family", "")).containsOnly("reentrant-corner");
  }

  @Test
  void unequalLimitsAreFlaggedAlwaysAndUnequalHostsForTimes() {
    runs.solves("p", "a", 10).solves("c", "a", 10);
    runs.circumstances = new Circumstances(new Limits(9, 9, 9), "one host", true, NaN, NaN);
    runs.solves("p", "b", 10);
    runs.circumstances = new Circumstances(Limits.DEFAULT, "another", true, NaN, NaN);
    runs.solves("c", "b", 10);

    assertThat(runs.select(Views.LEADERBOARD, "problem_class cost caveat", "strategy_key=a"))
        .contains(
            "all dofs mixed limits",
            "all cpu_seconds mixed limits, mixed hosts or versions",
            "point singularity work_dofs -",
            "smooth cpu_seconds mixed limits");
    assertThat(new Study(1, runs.trials).caveats())
        .satisfiesExactly(
            note -> assertThat(note).contains("on p (", "max-dofs 2000000", "max-dofs 9"),
            note -> assertThat(note).contains("on c (another; one host)"));
  }

  @Test
  void theHeadlineIsTheTightestAccuracyThatRanksEverybody() {
    runs.run("p", "a", 1e-3, Status.CONVERGED, MadeUpRuns.steps(1, 1, 9, 0.05, 99, 9e-4))
        .run("p", "b", 1e-3, Status.CONVERGED, MadeUpRuns.steps(1, 1, 9, 0.05, 99, 1.1e-3));
    assertThat(Study.headline(new Study(1, runs.trials).overall()).accuracy()).isEqualTo(0.01);
  }

  @Test
  void theIntervalIsThatOfTheBinomialLawWhateverTheOrderOfTheRuns() {
    for (int i = 0; i < 100; i++) {
      runs.solves("p" + i, "a", 10).solves("p" + i, "b", i % 2 == 0 ? 10 : 20);
    }
    List<String> rows = runs.select(Views.LEADERBOARD, "factor_low factor_high", OVERALL);
    assertThat(rows.get(0)).isEqualTo("1 1");
    // Of 100 fair coins, 40 to 60 show heads in 95% of the cases.
    String[] ends = rows.get(1).split(" ", -1);
    assertThat(Double.parseDouble(ends[0])).isCloseTo(Math.pow(2, 0.4), within(0.015));
    assertThat(Double.parseDouble(ends[1])).isCloseTo(Math.pow(2, 0.6), within(0.015));
    Collections.shuffle(runs.trials, new Random(7));
    assertThat(runs.select(Views.LEADERBOARD, "factor_low factor_high", OVERALL)).isEqualTo(rows);
  }

  @Test
  void oneProblemGivesNoInterval() {
    runs.solves("p", "a", 10);
    assertThat(runs.select(Views.LEADERBOARD, "factor factor_low factor_high", OVERALL))
        .containsExactly("1 - -");
  }

  @Test
  void aProfileNeverRisesToTheProblemsThatWereMissed() {
    List.of("p", "q", "r", "s").forEach(problem -> runs.solves(problem, "a", 10));
    runs.solves("p", "b", 20).solves("q", "b", 20).solves("r", "b", 50).misses("s", "b");
    assertThat(runs.select(Views.PROFILES, "strategy_key factor share problems", OVERALL))
        .containsExactly("a 1 1 4", "b 1 0 4", "b 2 0.5 4", "b 5 0.75 4");
  }

  private List<String> tuning() {
    return runs.select(
        Views.BEST_PARAMETERS,
        "strategy_key factor held_out_factor default_factor settings problems",
        "cost=dofs");
  }

  @Test
  void aSettingThatSuitsOneProblemIsFoundOutOnTheOther() {
    runs.solves("p", "s", 40)
        .solves("p", "s:x=1", 10)
        .solves("q", "s", 10)
        .solves("q", "s:x=1", 20);
    runs.solves("p", "unswept", 90).solves("q", "unswept", 90).solves("only-default", "s", 10);
    assertThat(tuning()).containsExactly("s:x=1 1.41421 2.82843 2 2 2");
  }

  @Test
  void variantsOfOneProblemCannotTestEachOther() {
    for (String problem : List.of("p", "p:alpha=2")) {
      runs.solves(problem, "s:x=1", 20)
          .solves(problem, "s:x=2", 40)
          .solves(problem, "s:estimator=exact", 10);
    }
    assertThat(tuning()).containsExactly("s:x=1 2 - - 2 2");
  }
}
