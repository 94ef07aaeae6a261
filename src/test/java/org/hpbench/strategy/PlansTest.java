package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.hpbench.strategy.Trial.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The strategies that plan more than one split or one degree, against their papers' formulas. */
class PlansTest {
  private static final double[] UNEVEN = {27, 8, 1, 1};

  @Test
  void t3sSolvesForTheNumbersOfChildren() {
    // With μ = 1 in 1D, n = (η / target)^(2/3) N^(1/3). For the target √795 / 10 that gives
    // N = 20.6 and n = 12.4, 5.49, 1.37, 1.37; for six times that, n = 2.06, 0.92, 0.23, 0.23.
    assertThat(uneven("t3s:gamma=1,max-splits=10").splits(0)).containsExactly(4, 2, 0, 0);
    assertThat(uneven("t3s:gamma=1").splits(0)).containsExactly(3, 2, 0, 0);
    assertThat(uneven("t3s").splits(0)).containsExactly(1, 0, 0, 0);
  }

  private static Trial uneven(String strategy) {
    return Trial.scripted(Trial.intervals(4), strategy, 1, (step, e) -> step == 0 ? UNEVEN[e] : 1);
  }

  @Test
  void t3sThenSetsTheDegreesFromTheRegularity() {
    // With m = 3 and p = 1, the degree is the root of η √N / target, on the five new elements.
    double share = Math.sqrt(795) / 10 / Math.sqrt(5);
    double[] excess = {0.99, 1.01, 3.9, 4.1, 100};
    Trial trial =
        Trial.scripted(
            Trial.intervals(4), "t3s", 2, (step, e) -> step == 0 ? UNEVEN[e] : share * excess[e]);
    assertThat(trial.splits(1)).containsOnly(0);
    assertThat(trial.degrees(1)).containsExactly(1, 2, 2, 3, 4);
  }

  @Test
  void t3sMeetsAnEstimateThatExceedsItsIndicators() {
    assertThat(Runs.toTolerance("kink-1d:alpha=1.6", "t3s:estimator=residual", 0.03).status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void alternateSplitsToSixTenthsAndRaisesToOneTenth() {
    double[] estimates = {1, 0.61, 0.59, 0.101, 0.099, 0.06, 0.059, 1};
    Trial trial =
        Trial.scripted(
            Trial.intervals(1),
            "alternate:coarsen=false",
            7,
            (step, e) -> e == 0 ? estimates[step] : 0);
    assertThat(IntStream.range(0, 7).mapToObj(trial::choices))
        .containsExactly("h", "h-", "p--", "p--", "h--", "h---", "p----");
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0, 2", "0.05, 0, 3", "0.00463, 3, 3", "1e-6, 5, 3"})
  void nlpBuysTheCheaperRefinementFirst(double reduction, int splits, int degree) {
    // With m - 1 = 3 and p = 1, the error is 2^-splits / degree³ at the cost 2^splits · degree.
    Trial trial =
        Trial.of(Polynomial.converging(1, 3), Trial.intervals(1), "nlp:reduction=" + reduction, 1);
    assertThat(trial.splits(0)).containsExactly(splits);
    assertThat(trial.byElement(1, trial.mesh(1)::degree)).containsOnly(degree);
  }

  @Test
  void nlpUsesItsBoundsToTheFullAndKeepsItsDegreesUnderConformity() {
    Trial trial = Trial.of("peak-mild", "nlp:degree=3,max-splits=2,max-raises=1", 5);
    IntSummaryStatistics splits = new IntSummaryStatistics();
    IntSummaryStatistics raises = new IntSummaryStatistics();
    for (int step = 0; step < trial.plans().size(); step++) {
      Mesh mesh = trial.mesh(step);
      Plan plan = trial.plans().get(step);
      for (int e = 0; e < mesh.size(); e++) {
        splits.accept(plan.splits(e));
        raises.accept(plan.degree(e) - mesh.degree(e));
        assertThat(plan.childDegree(e, 0)).isBetween(mesh.degree(e) - 1, mesh.degree(e) + 1);
        if (plan.splits(e) == 0) {
          assertThat(plan.childDegree(e, 0)).isEqualTo(plan.degree(e));
        }
      }
    }
    assertThat(List.of(splits.getMax(), raises.getMin(), raises.getMax()))
        .containsExactly(2, -1, 1);
  }

  @Test
  void nlpGradesTheLevelsAroundOneLargeError() {
    // With μ = 1 the error falls to a sixteenth in four levels, and (12) drags the others along.
    Trial trial =
        Trial.scripted(
            Trial.intervals(7),
            "nlp:max-raises=0,min-rate=1,reduction=0.0625",
            1,
            (s, e) -> e == 3 ? 1 : 0);
    assertThat(trial.splits(0)).containsExactly(1, 2, 3, 4, 3, 2, 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 2", "4, 3", "7, 5"})
  void refsolnElemLowersTheDegreeOfASplitForConformity(int degree, int ofChildren) {
    Trial trial = Trial.of("wave-front-mild", "refsoln-elem:fraction=1,degree=" + degree, 1);
    Plan plan = trial.plans().get(0);
    assertThat(
            IntStream.range(0, trial.mesh(0).size())
                .filter(e -> !plan.refines(e))
                .flatMap(e -> IntStream.of(plan.childDegree(e, 0), plan.childDegree(e, 1))))
        .containsOnly(ofChildren);
  }

  @Test
  void refsolnElemTakesTheSteepestCandidate() {
    // Degree 4 is exact, so its error is that of rounding and far below that of any other.
    Polynomial quartic = Polynomial.legendre(0, 0, 1, 0, 1);
    Trial trial = Trial.of(quartic, Trial.intervals(1), "refsoln-elem:degree=3", 1);
    assertThat(trial.splits(0)).containsExactly(0);
    assertThat(trial.degrees(0).get(0)).isGreaterThan(3);
    assertThat(Trial.of("power-1d", "refsoln-elem:degree=3", 1).choices(0)).isEqualTo("h---");
  }

  @ParameterizedTest
  @CsvSource({
    "power-1d, 'mace:degree=2', 20",
    "power-1d, hp-mace, 10",
    "power-1d, hp-mace:graded-reduction=0.5, 5",
    "l-shape, mace, 2",
    "l-shape, hp-mace, 3"
  })
  void gradingReachesItsReduction(String problem, String strategy, int splits) {
    // A split lowers the squared error by 2^-0.2 at x^0.6, and a bisection by 2^(-2/3) at r^(2/3).
    assertThat(Trial.of(problem, strategy, 1).splits(0))
        .contains(splits)
        .allMatch(n -> n <= splits);
  }
}
