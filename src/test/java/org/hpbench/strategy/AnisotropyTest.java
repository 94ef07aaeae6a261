package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnisotropyTest {
  @ParameterizedTest
  @CsvSource({
    "boundary-layer-strong, refsoln-elem, 1e-4, 1e-4",
    "boundary-line, refsoln-elem, 5e-3, 1e-2",
    "boundary-line, predicted-reduction, 2e-3, 1e-2"
  })
  void oneWayRefinementMakesLayersAndLinesAffordable(
      String problem, String strategy, double tolerance, double error) {
    RunResult run =
        Runs.limited(
            problem + ":element=quad",
            strategy + ":anisotropic=true",
            tolerance,
            new Limits(20_000, 200, 120));

    assertThat(run.status()).as(run.message()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).error()).isLessThan(error);
  }
}
