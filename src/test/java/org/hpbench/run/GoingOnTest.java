package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run whose tolerance the harness lowers must be an ordinary run at that tolerance. */
class GoingOnTest {
  private static final Limits LIMITS = new Limits(3000, 200, 600);

  private static RunResult goOn(String strategy, double tolerance, double accuracy) {
    return Runner.run(
        new RunSpec("l-shape", strategy, tolerance, false, LIMITS),
        Attachments.NONE,
        Measuring.PLAIN.goingOnTo(accuracy));
  }

  private static void assertOrdinary(RunResult run) {
    RunResult plain = Runner.run(run.spec());
    assertThat(Fingerprint.of(run)).isEqualTo(Fingerprint.of(plain));
    assertThat(run.message()).isEqualTo(plain.message());
    assertThat(run.usesTolerance()).isEqualTo(plain.usesTolerance());
  }

  @ParameterizedTest
  @ValueSource(strings = {"typeparam:marker=doerfler", "refsoln-edge", "sobolev", "hp-mace"})
  void aPathThatIgnoresTheToleranceGoesOnToTheAccuracy(String strategy) {
    RunResult run = goOn(strategy, 0.1, 2e-3);

    assertThat(run.usesTolerance()).isFalse();
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).error()).isBetween(4e-4, 2e-3);
    assertOrdinary(run);
  }

  @Test
  void orToALimit() {
    RunResult run = goOn("uniform-h", 0.5, 1e-6);

    assertThat(run.status()).isEqualTo(Status.MAX_DOFS);
    assertThat(run.spec().tolerance()).isLessThan(0.1);
    assertOrdinary(run);
  }

  /** A tolerance of 10 is met on the initial mesh, before anything has read it. */
  @ParameterizedTest
  @CsvSource({"typeparam, 0.1", "typeparam, 10", "auto, 0.01", "auto, 10", "t3s:marker=all, 0.1"})
  void anyOtherStopsAtItsTolerance(String strategy, double tolerance) {
    RunResult run = goOn(strategy, tolerance, 1e-4);

    assertThat(run.spec().tolerance()).isEqualTo(tolerance);
    assertThat(run.usesTolerance()).isEqualTo(tolerance < 1);
    assertOrdinary(run);
  }

  @Test
  void whatSaysThatItIgnoresTheToleranceDoes() {
    int paths = 0;
    for (Definition<?> definition : Strategies.CATALOG.definitions()) {
      String strategy = Strategies.CATALOG.parse(definition.name() + ":marker=doerfler").key();
      RunResult loose = Runs.limited("l-shape", strategy, 0.05, new Limits(500, 20, 600));
      if (!loose.usesTolerance()) {
        RunResult tight = Runs.limited("l-shape", strategy, 1e-5, loose.spec().limits());
        assertThat(Fingerprint.of(tight).errors())
            .as(strategy)
            .startsWith(Fingerprint.of(loose).errors());
        paths++;
      }
    }
    assertThat(paths)
        .isEqualTo(
            Strategies.CATALOG.definitions().size() - List.of("auto", "t3s", "alternate").size());
  }
}
