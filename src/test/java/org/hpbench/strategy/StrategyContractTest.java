package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hpbench.contract.Check;
import org.hpbench.contract.Contract;
import org.hpbench.contract.Verdict;
import org.hpbench.param.Definition;
import org.hpbench.problem.Problems;
import org.hpbench.run.Attachments;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every registered strategy must satisfy. */
class StrategyContractTest {
  private static final Set<String> YARDSTICKS = Set.of("radical-grid", "geometric-grid");
  private static final List<String> GALERKIN_ONLY =
      List.of("auto", "predicted-reduction", "next3p", "nlp", "hp-errest");
  private static final Contract CONTRACT = new Contract(Attachments.NONE);

  static Stream<String> strategies() {
    return Strategies.CATALOG.definitions().stream().map(Definition::name);
  }

  static Stream<String> generalStrategies() {
    return strategies().filter(name -> !YARDSTICKS.contains(name));
  }

  private static Verdict passed(Check check, String strategy) {
    Verdict verdict = CONTRACT.apply(check, Strategies.CATALOG.parse(strategy));
    assertThat(verdict.faults()).isEmpty();
    return verdict;
  }

  private static void assertPassesAll(int cases, Check check, String strategy) {
    Verdict verdict = passed(check, strategy);
    assertThat(verdict.unsupported()).isEmpty();
    assertThat(verdict.cases()).isEqualTo(cases);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("strategies")
  void runsOnEveryProblem(String strategy) {
    List<String> problems = Problems.CATALOG.definitions().stream().map(Definition::name).toList();
    boolean yardstick = YARDSTICKS.contains(strategy);
    Predicate<String> declined =
        problem ->
            yardstick
                ? !problem.equals("power-1d")
                : GALERKIN_ONLY.contains(strategy) && problem.equals("mixed-type");
    Verdict verdict = passed(Check.RUNS, strategy);
    assertThat(verdict.cases()).isEqualTo(problems.size());
    assertThat(verdict.unsupported())
        .allMatch(one -> one.message().contains(yardstick ? "power-1d" : "method=galerkin"))
        .extracting(one -> one.run().problemKey())
        .isEqualTo(problems.stream().filter(declined).toList());
  }

  @ParameterizedTest
  @MethodSource("generalStrategies")
  void convergesOnEachKindOfElement(String strategy) {
    assertPassesAll(4, Check.CONVERGES, strategy);
  }

  @ParameterizedTest
  @MethodSource("generalStrategies")
  void respectsTheHighestDegreeAndRepeatsItself(String strategy) {
    assertPassesAll(2, Check.REPEATS, strategy);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("generalStrategies")
  void goesWithAnyMarkerAndAnyEstimator(String strategy) {
    assertPassesAll(7 * 7 * 2, Check.COMBINES, strategy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coef-decay", "smooth-pred", "adaptive-h"})
  void aSampleGoesWithAnyMarkerAndAnyEstimator(String strategy) {
    goesWithAnyMarkerAndAnyEstimator(strategy);
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void isNoOtherUnderANewName(String strategy) {
    assertPassesAll(Strategies.CATALOG.definitions().size() - 1, Check.DIFFERS, strategy);
  }

  @Test
  void thePapersSpellingsAreAccepted() {
    assertThat(
            Stream.of("COEF_DECAY", "H&P ERREST", "h&p_errest", "REFSOLN_EDGE", "T3S", "hp-MWEE"))
        .extracting(name -> Strategies.CATALOG.parse(name).key())
        .containsExactly("coef-decay", "hp-errest", "hp-errest", "refsoln-edge", "t3s", "hp-mwee");
    assertThat(Strategies.CATALOG.group("survey")).hasSize(13);
  }

  @Test
  void babuskasFactorNeedsASingularityInOneDimension() {
    for (String problem : List.of("l-shape", "layer-1d")) {
      RunResult run = Runs.forSteps(problem, "hp-mace:factor=babuska", 2);
      assertThat(run.status()).isEqualTo(Status.UNSUPPORTED);
      assertThat(run.message()).contains("factor=general");
    }
  }
}
