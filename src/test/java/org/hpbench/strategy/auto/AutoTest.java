package org.hpbench.strategy.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hpbench.run.Runs.last;
import static org.hpbench.run.Runs.limited;
import static org.hpbench.run.Runs.toTolerance;

import java.util.List;
import org.hpbench.run.Figures;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoTest {
  /** The bounds are PHAML's when it is told of the corner, and those that Hermes publishes. */
  @ParameterizedTest
  @CsvSource({"l-shape, 1.3e-6, 1.3e-6, 5420", "l-shape:element=quad, 1.5e-6, 1.2e-6, 4676"})
  void matchesOtherCodesOnTheLShape(String problem, double tolerance, double error, long unknowns) {
    RunResult run = toTolerance(problem, "auto", tolerance);
    assertThat(run.usesSingularities() || run.usesExactError()).isFalse();
    assertThat(last(run).error()).isLessThan(error);
    assertThat(last(run).unknowns()).isLessThanOrEqualTo(unknowns);
  }

  @ParameterizedTest
  @CsvSource({
    "root-1d, 1e-6",
    "kink-1d, 1e-11",
    "layer-1d, 1e-8",
    "kellogg, 1e-2",
    "wave-front-mild, 1e-9",
    "peak-sharp, 1e-4",
    "elasticity-mode-1, 1e-3",
    "boundary-line:element=quad, 1e-2",
    "square-corners:element=quad, 1e-5"
  })
  void landsNearTheTolerance(String problem, double tolerance) {
    RunResult run = toTolerance(problem, "auto", tolerance);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(last(run).error()).isBetween(tolerance / 5, 2 * tolerance);
  }

  /** A line through the elements gives erratic decays, so part of its error stays hidden. */
  @ParameterizedTest
  @CsvSource({"interior-line-strong, 1e-3", "interior-line-slanted, 1.25e-3"})
  void allowsForAnEstimateThatIsTooLowAtASingularLine(String problem, double most) {
    Figures end = last(toTolerance(problem, "auto", 1e-3));
    assertThat(end.effectivity()).isLessThan(0.8);
    assertThat(end.error()).isBetween(0.5e-3, most);
  }

  @Test
  void gradesManyLevelsInAStepAtASingularPointButNotOnALine() {
    RunResult graded = toTolerance("slit", "auto", 1e-4);
    assertThat(last(graded).maxLevel()).isGreaterThan(4 * graded.steps().size());
    assertThat(toTolerance("slit", "auto:grading=0", 1e-4).steps())
        .hasSizeGreaterThan(2 * graded.steps().size());
    assertThat(dofs(toTolerance("interior-line-strong", "auto", 2e-3)))
        .isEqualTo(dofs(toTolerance("interior-line-strong", "auto:grading=0", 2e-3)));
  }

  @Test
  void cutsBackAMeshThatHasOvershot() {
    List<StepRow> steps = toTolerance("peak-mild", "auto:overshoot=30", 1e-4).steps();
    Figures rich = steps.get(steps.size() - 2).figures();
    StepRow cut = steps.get(steps.size() - 1);
    assertThat(rich.estimate()).isLessThan(1e-4);
    assertThat(cut.figures().estimate()).isBetween(rich.estimate(), 1e-4);
    assertThat(cut.figures().dofs()).isLessThan(rich.dofs());
    assertThat(cut.coarsened()).isPositive();
  }

  @Test
  void withoutCoarseningNoElementIsMergedOrLowered() {
    RunResult run = toTolerance("wave-front-mild", "auto:coarsen=false", 1e-4);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.steps()).allMatch(step -> step.coarsened() == 0);
  }

  @Test
  void spendsTheDofsThatItMayBeforeItGivesUp() {
    RunResult run = limited("l-shape", "auto", 0, new Limits(3000, 100, 60));
    assertThat(run.status()).isEqualTo(Status.MAX_DOFS);
    assertThat(last(run).dofs()).isBetween(2500L, 3000L);
    assertThat(last(run).error()).isLessThan(3e-5);
  }

  @Test
  void aStepThatMeetsTheToleranceConvergesEvenIfNoStepIsLeftToCutBack() {
    int steps = toTolerance("peak-mild", "auto:overshoot=30", 1e-4).steps().size();
    RunResult run =
        limited("peak-mild", "auto:overshoot=30", 1e-4, new Limits(2_000_000, steps - 2, 60));
    assertThat(run.steps()).hasSize(steps - 1);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void endsAtRoundingErrorsWithoutATolerance() {
    assertThat(limited("kink-1d", "auto", 0, Limits.DEFAULT).status()).isEqualTo(Status.ROUNDOFF);
  }

  private static List<Long> dofs(RunResult run) {
    return run.steps().stream().map(step -> step.figures().dofs()).toList();
  }
}
