package org.hpbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;

/** The view {@code head_to_head}. All runs here have the one accuracy 0.1. */
class DuelsTest {
  private static final String A_AGAINST_B =
      "problem_class=all cost=dofs strategy_key=a rival_key=b";

  private final MadeUpRuns runs = new MadeUpRuns();

  private List<String> duel(String columns) {
    return runs.select(Views.HEAD_TO_HEAD, columns, A_AGAINST_B);
  }

  @Test
  void aMissLosesToAnyCostAndTheRatioIsOverWhatBothSolved() {
    runs.solves("p", "a", 10).solves("p", "b", 80);
    runs.solves("q", "a", 20).solves("q", "b", 10);
    runs.solves("r", "a", 1e9).misses("r", "b");
    runs.misses("s", "a").misses("s", "b");
    runs.solves("t", "a", 10).solves("t", "b", 10).solves("only-a", "a", 10);

    assertThat(duel("wins losses ties common ratio families"))
        .containsExactly("2 1 2 3 " + MadeUpRuns.text(Math.cbrt(2.0 / 8)) + " 5");
    assertThat(
            runs.select(
                Views.HEAD_TO_HEAD, "wins losses ratio", "problem_class=all cost=dofs rival_key=a"))
        .containsExactly("1 2 " + MadeUpRuns.text(Math.cbrt(4)));
  }

  @Test
  void withOneProblemToAFamilyItIsThePairedTTestTimesThePairs() {
    double[] logRatios = new Random(1).doubles(12).map(u -> 0.3 * u - 0.3).toArray();
    for (int i = 0; i < logRatios.length; i++) {
      runs.solves("p" + i, "a", 100 * Math.exp(logRatios[i])).solves("p" + i, "b", 100);
      runs.solves("p" + i, "c", 900).solves("p" + i, "d", 900);
    }
    double p = new TTest().tTest(0, logRatios);

    assertThat(6 * p).isBetween(1e-3, 0.05);
    assertThat(duel("p_value comparisons verdict"))
        .containsExactly(MadeUpRuns.text(6 * p) + " 6 better");
  }

  @Test
  void aFewFamiliesThatAgreeExactlyProveNothing() {
    for (int families = 1; families <= Duels.FEWEST_FAMILIES; families++) {
      for (int variant = 0; variant < 20; variant++) {
        String problem = "p" + families + ":x=" + variant;
        runs.misses(problem, "a").solves(problem, "b", 10);
      }
      assertThat(duel("verdict"))
          .containsExactly(families < Duels.FEWEST_FAMILIES ? "undecided" : "worse");
    }
  }

  @Test
  void equalStrategiesAreNotToldApart() {
    IntStream.range(0, 30)
        .forEach(i -> runs.solves("p" + i, "a", 9 + i).solves("p" + i, "b", 9 + i));
    assertThat(duel("ties ratio ratio_low ratio_high p_value")).containsExactly("30 1 1 1 1");
  }
}
