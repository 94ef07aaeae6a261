package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GoalEstimateTest {
  /** Not on all meshes: the error changes sign, and may be small by chance. */
  @Test
  void isWithinAFactorOfTwoOnMostFineMeshes() {
    RunResult run =
        Runs.limited(
            "mixed-type",
            "analyticity:marker=fixed-fraction,coarsen=true,theta=0.1",
            0,
            new Limits(9_000, 30, 600));
    assertThat(run.status()).as(run.message()).isEqualTo(Status.MAX_DOFS);
    List<Double> effectivities =
        run.steps().stream()
            .map(StepRow::figures)
            .filter(figures -> figures.dofs() >= 1_000)
            .map(Figures::effectivity)
            .toList();
    assertThat(effectivities).hasSizeGreaterThanOrEqualTo(5);
    assertThat(effectivities)
        .filteredOn(effectivity -> effectivity >= 0.5 && effectivity <= 2)
        .as("of %s", effectivities)
        .hasSizeGreaterThan(effectivities.size() / 2);
    assertThat(Runs.last(run).error()).isLessThan(1e-4);
  }
}
