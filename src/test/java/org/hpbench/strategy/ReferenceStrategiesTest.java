package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.adapt.Step;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What keeps the two strategies with a reference solution as strong as their authors' own. */
class ReferenceStrategiesTest {
  @ParameterizedTest
  @CsvSource({
    "refsoln-elem, 9",
    "refsoln-elem:anisotropic=true, 9",
    "refsoln-elem:degree=12, 12",
    "refsoln-elem:max-degree=21, 21",
    "refsoln-edge, 21"
  })
  void theHighestDegreeGivesWayToTheInitialOne(String strategy, int highest) {
    assertThat(Strategies.CATALOG.parse(strategy).create().maxDegree()).isEqualTo(highest);
  }

  /** In turn: the degree 9, own errors, the children's degrees, held edges and a cone's tip. */
  @ParameterizedTest
  @CsvSource({
    "l-shape, refsoln-elem, 1e-5, 6500",
    "l-shape:element=quad, refsoln-elem, 1e-5, 4500",
    "peak-mild:element=quad, refsoln-elem, 1e-5, 2600",
    "wave-front-mild:element=quad, refsoln-elem, 1e-4, 5500",
    "oscillatory-mild, refsoln-edge, 1e-4, 2600"
  })
  void anErrorIsReachedWithinABudget(String problem, String strategy, double error, int dofs) {
    RunResult run = Runs.limited(problem, strategy, 0, new Limits(dofs, 100, 600));
    assertThat(Runs.last(run).error()).isLessThan(error);
  }

  @Test
  void noQuarterIsAboveItsParentsDegree() {
    Trial trial = Trial.of("peak-mild:element=quad", "refsoln-elem", 8);
    assertThat(trial.lastMesh().maxLevel()).isGreaterThan(2);
    for (int step = 1; step < trial.steps().size(); step++) {
      Mesh mesh = trial.mesh(step);
      for (int e = 0; e < mesh.size(); e++) {
        if (trial.plans().get(step - 1).splits(mesh.origin(e)) > 0) {
          assertThat(mesh.degree(e))
              .isLessThanOrEqualTo(trial.mesh(step - 1).degree(mesh.origin(e)));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "l-shape:element=quad, refsoln-elem, false",
    "l-shape:element=quad, refsoln-elem:estimator=residual, true",
    "l-shape, refsoln-elem, true"
  })
  void ownErrorsReplaceOnlyTheReferenceIndicatorsOfQuadrilaterals(
      String problem, String strategy, boolean byIndicators) {
    Trial trial = Trial.of(problem, strategy, 8);
    assertThat(IntStream.range(0, 8).allMatch(step -> refinesTheMarked(trial, step)))
        .isEqualTo(byIndicators);
  }

  private static boolean refinesTheMarked(Trial trial, int step) {
    return trial
        .byElement(step, trial.plans().get(step)::refines)
        .equals(trial.byElement(step, trial.steps().get(step).mark()::get));
  }

  @ParameterizedTest
  @CsvSource({"oscillatory-mild", "oscillatory-mild:element=quad"})
  void refsolnEdgeSplitsTheWorstElementAtTheHighestDegree(String problem) {
    Trial trial = Trial.of(problem, "refsoln-edge:degree=3,max-degree=3", 15);
    List<Plan> plans = trial.plans();
    int atHighest = 0;
    for (int number = 0; number < plans.size(); number++) {
      Step step = trial.steps().get(number);
      int worst = step.indicators().ranking()[0];
      if (!step.canRaise(worst)) {
        atHighest++;
        assertThat(plans.get(number).splits(worst)).as("step %d", number).isEqualTo(1);
      }
    }
    assertThat(atHighest).isPositive();
  }
}
