package org.hpbench.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hpbench.run.Limits;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Synthetic;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void samplesEachPairOnceWithinSmallLimits() {
    RunSpec other = new RunSpec("l-shape", "broken", 0.5, true, new Limits(50, 3, 600));
    WarmUp warmUp = WarmUp.of(List.of(Synthetic.spec(0.1), Synthetic.spec(1e-8), other), 4);
    assertThat(warmUp.samples())
        .containsExactlyInAnyOrder(
            new RunSpec("l-shape", "steady", 1e-8, false, new Limits(10_000, 1000, 1)),
            new RunSpec("l-shape", "broken", 0.5, true, new Limits(50, 3, 1)));
  }
}
