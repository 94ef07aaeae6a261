package org.hpbench.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import org.hpbench.run.Limits;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadwayTest {
  private final Headway headway = new Headway();

  private void repeat(int steps, double estimate, long dofs) {
    for (int step = 0; step < steps; step++) {
      headway.add(estimate, 1, dofs);
    }
  }

  @Test
  void pausesAfterFourIdleStepsUntilANewLow() {
    repeat(4, 0.1, 100);
    assertThat(headway.pausesCoarsening()).isFalse();
    repeat(1, 0.1, 100);
    assertThat(headway.pausesCoarsening()).isTrue();
    repeat(1, 0.1, 200);
    assertThat(headway.pausesCoarsening()).isTrue();
    repeat(1, 0.09, 200);
    assertThat(headway.pausesCoarsening()).isFalse();
  }

  @Test
  void aSpikePausesOnlyARunThatHasCycled() {
    repeat(1, 0.1, 100);
    repeat(1, 1, 200);
    assertThat(headway.pausesCoarsening()).isFalse();
    repeat(4, 0.1, 100);
    repeat(1, 0.05, 100);
    assertThat(headway.pausesCoarsening()).isFalse();
    repeat(1, 1, 300);
    assertThat(headway.pausesCoarsening()).isTrue();
  }

  @Test
  void aMeshThatGrowsBackInAPauseHasNotStalled() {
    repeat(1, 0.1, 1000);
    for (int dofs = 100; dofs < 200; dofs++) {
      repeat(1, 0.2, dofs);
      assertThat(headway.hasStalled()).isFalse();
    }
    repeat(30, 0.2, 199);
    assertThat(headway.hasStalled()).isTrue();
    assertThat(headway.last()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"battery, apriori:marker=doerfler, 1e-2", "l-shape, nlp:marker=doerfler, 1e-7"})
  void aCautiousMarkerConverges(String problem, String strategy, double tolerance) {
    assertThat(Runs.limited(problem, strategy, tolerance, new Limits(50_000, 500, 60)).status())
        .isEqualTo(Status.CONVERGED);
  }
}
