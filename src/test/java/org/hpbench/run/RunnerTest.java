package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.hpbench.adapt.Coarsening;
import org.hpbench.adapt.Markers;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Strategy;
import org.hpbench.estimate.NeumannEstimator;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.problem.Problems;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private static RunResult runWith(Strategy strategy) {
    Scheme scheme =
        new Scheme(strategy, new NeumannEstimator(), Markers.all(), Coarsening.NONE, 1, 21, false);
    return Runs.forSteps(
        Problems.CATALOG.parse("l-shape").create(),
        Runs.setting(Definition.of("custom", "", List.of(), values -> scheme)),
        1000);
  }

  @Test
  void convergesAtTheFirstEstimateBelowTheTolerance() {
    RunResult run = Runs.toTolerance("l-shape", "coef-decay", 1e-3);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(run.steps().stream().filter(step -> step.figures().estimate() < 1e-3))
        .containsExactly(run.lastStep().orElseThrow());
  }

  @Test
  void anAbsoluteToleranceIsNotScaledByTheNorm() {
    Figures last =
        Runs.last(
            Runner.run(new RunSpec("wave-front-mild", "coef-decay", 1e-2, true, Limits.DEFAULT)));
    assertThat(last.estimate() * last.solutionNorm()).isBetween(1e-3, 1e-2);
  }

  @Test
  void countsItsWork() {
    RunResult run = Runs.forSteps("square-corners", "uniform-h:degree=2", 2);
    assertThat(run.status()).isEqualTo(Status.MAX_STEPS);
    assertThat(run.steps())
        .extracting(step -> step.figures().dofs())
        .containsExactly(25L, 41L, 81L);
    assertThat(run.steps())
        .extracting(step -> step.figures().unknowns())
        .containsExactly(9L, 25L, 49L);
    assertThat(run.steps()).extracting(StepRow::hRefined).containsExactly(0L, 8L, 16L);
    Work work = run.work();
    assertThat(work.workDofs()).isEqualTo(25 + 41 + 81);
    assertThat(work.globalSolves()).isEqualTo(3);
    assertThat(work.localSolves()).isEqualTo(8 + 16 + 32);
    assertThat(work.flops()).isPositive();
    assertThat(work.measureSeconds()).isPositive();
    assertThat(work.cpuSeconds())
        .isCloseTo(
            work.assembleSeconds()
                + work.solveSeconds()
                + work.estimateSeconds()
                + work.decideSeconds()
                + work.refineSeconds(),
            within(1e-12));
  }

  @Test
  void coarsensBothWaysUnlessToldNotTo() {
    assertThat(Runs.toTolerance("wave-front", "coef-decay", 1e-2).steps())
        .anyMatch(step -> step.coarsened() > 0);
    assertThat(Runs.toTolerance("wave-front", "adaptive-h", 1e-1).steps())
        .anyMatch(step -> step.coarsened() > 0);
    assertThat(Runs.toTolerance("wave-front", "coef-decay:coarsen=false", 1e-2).steps())
        .allMatch(step -> step.coarsened() == 0);
  }

  @Test
  void solvesNoMeshBeyondTheLimitOnDofs() {
    RunResult run = Runs.limited("square-corners", "uniform-p", 0, new Limits(80, 100, 600));
    assertThat(run.status()).isEqualTo(Status.MAX_DOFS);
    assertThat(Runs.last(run).dofs()).isEqualTo(49);
    assertThat(Runs.limited("l-shape", "apriori", 0, new Limits(3, 100, 600)).steps()).isEmpty();
  }

  @Test
  void stopsWhenItsTimeIsUp() {
    RunResult run = Runs.limited("l-shape", "uniform-h", 0, new Limits(1_000_000_000, 1000, 0.3));
    assertThat(run.status()).isEqualTo(Status.MAX_SECONDS);
    assertThat(run.steps()).isNotEmpty();
  }

  @Test
  void stallsAtTheHighestDegreeAndInACycle() {
    RunResult raised = Runs.toTolerance("l-shape", "uniform-p:max-degree=4", 1e-6);
    assertThat(raised.status()).isEqualTo(Status.STALLED);
    assertThat(raised.steps()).hasSize(4);
    RunResult cycle =
        runWith(
            step -> {
              Plan plan = new Plan(step.mesh());
              plan.setDegree(0, 4 - step.mesh().degree(0));
              return plan;
            });
    assertThat(cycle.status()).isEqualTo(Status.STALLED);
    assertThat(cycle.steps()).hasSizeBetween(10, 50);
  }

  @Test
  void aRuleSplitsAtTheHighestDegree() {
    RunResult run = Runs.toTolerance("wave-front-mild", "apriori:max-degree=2", 1e-2);
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).maxDegree()).isEqualTo(2);
  }

  @Test
  void stopsAtRoundoffUnlessTheToleranceIsMet() {
    String quadratic = "l-shape:angle=0.5";
    assertThat(Runs.toTolerance(quadratic, "uniform-p", 0).status()).isEqualTo(Status.ROUNDOFF);
    assertThat(Runs.toTolerance(quadratic, "uniform-p", 1e-17).status()).isEqualTo(Status.ROUNDOFF);
    assertThat(Runs.toTolerance(quadratic, "uniform-p:degree=2", 1e-9).status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void saysWhatIsUnsupported() {
    RunResult run = Runs.toTolerance("l-shape", "apriori:max-degree=30", 1e-2);
    assertThat(run.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(run.message()).contains("max-degree 30", "21");
  }

  @Test
  void aStrategyThatPeeksFailsAndKeepsItsSteps() {
    RunResult run =
        runWith(
            step ->
                step.refineMarked(
                    e ->
                        step.number() < 2 || step.declaredFeatures().isEmpty()
                            ? step.raise(e)
                            : step.split(e)));
    assertThat(run.status()).isEqualTo(Status.FAILED);
    assertThat(run.message()).contains("singularities");
    assertThat(run.steps()).hasSize(3);
  }

  @Test
  void flagsWhatAStrategyWasAllowedToKnow() {
    RunResult informed = Runs.forSteps("l-shape", "apriori:estimator=exact", 3);
    assertThat(List.of(informed.usesSingularities(), informed.usesExactError())).containsOnly(true);
    assertThat(Runs.last(informed).effectivity()).isEqualTo(1);
    RunResult blind = Runs.forSteps("l-shape", "coef-decay", 3);
    assertThat(List.of(blind.usesSingularities(), blind.usesExactError())).containsOnly(false);
  }

  @Test
  void anInterruptCancelsTheRun() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Runs.forSteps("l-shape", "uniform-h", 100))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
