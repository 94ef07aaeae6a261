package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;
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

  @Test
  void aDirectionAtTheHighestDegreeLeavesTheOtherFreeToRise() {
    Trial trial =
        Trial.of(
            "boundary-layer-mild:element=quad",
            "predicted-reduction:anisotropic=true,max-degree=3,marker=all,degree=2",
            4);
    int risen = 0;
    for (int step = 0; step < trial.plans().size(); step++) {
      Mesh mesh = trial.mesh(step);
      Plan plan = trial.plans().get(step);
      for (int e = 0; e < mesh.size(); e++) {
        assertThat(Order.degree(plan.degree(e))).isLessThanOrEqualTo(3);
        // All are marked, so one that is not split was raised by its own choice.
        risen += mesh.degree(e) == 3 && plan.splits(e) == 0 && plan.refines(e) ? 1 : 0;
      }
    }
    assertThat(risen).isPositive();
  }
}
