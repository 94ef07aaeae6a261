package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Section 6.3 of De Sterck et al.: the markers WEE and ACE with least squares. */
class EfficiencyMarkersTest {
  private static RunResult onArc(String strategy, long maxDofs) {
    RunResult run =
        Runs.limited("arc:element=quad,method=fosls", strategy, 0, new Limits(maxDofs, 500, 600));
    assertThat(run.status()).as(run.message()).isEqualTo(Status.MAX_DOFS);
    return run;
  }

  private static RunResult adaptive(String marker, int degree, long maxDofs) {
    return onArc("adaptive-h:coarsen=false,marker=" + marker + ",degree=" + degree, maxDofs);
  }

  /** The unknowns of all steps, in units of the last step's. */
  private static double relativeWork(RunResult run) {
    return run.steps().stream().mapToDouble(step -> step.figures().dofs()).sum()
        / Runs.last(run).dofs();
  }

  /** The C in error = C h^p, for an h of dofs^(-1/2). */
  private static double errorConstant(RunResult run, int degree) {
    return Runs.last(run).error() * Math.pow((double) Runs.last(run).dofs(), degree / 2.0);
  }

  @Test
  void withDegreeOneWeeTakesManySmallSteps() {
    RunResult run = adaptive("wee", 1, 600);
    assertThat(run.steps()).hasSizeGreaterThan(50);
    assertThat(relativeWork(run)).isGreaterThan(20);
  }

  @Test
  void withDegreeOneAceTakesFewLargeSteps() {
    RunResult run = adaptive("ace", 1, 5_000);
    assertThat(run.steps()).hasSizeLessThan(10);
    assertThat(relativeWork(run)).isLessThan(2.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wee", "ace"})
  void withDegreeTwoStepsAreLargeAndBeatUniformRefinement(String marker) {
    RunResult run = adaptive(marker, 2, 15_000);
    assertThat(run.steps()).hasSizeLessThan(10);
    assertThat(relativeWork(run)).isLessThan(2.5);
    assertThat(errorConstant(run, 2))
        .isLessThan(0.5 * errorConstant(onArc("uniform-h:degree=2", 15_000), 2));
  }
}
