package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.junit.jupiter.api.Test;

class RunIndexTest {
  private final RunIndex index = new RunIndex();

  @Test
  void keepsEachRunsFirstStatusAsItGrows() {
    Status[] statuses = Status.values();
    for (int k = 0; k < 10_000; k++) {
      assertThat(index.add(Synthetic.spec(k).runId(), statuses[k % statuses.length])).isTrue();
    }
    for (int k = 0; k < 10_000; k++) {
      String id = Synthetic.spec(k).runId();
      assertThat(index.add(id, Status.FAILED)).isFalse();
      assertThat(index.status(id)).contains(statuses[k % statuses.length]);
      assertThat(index.status(Synthetic.spec(k + 0.5).runId())).isEmpty();
    }
  }

  @Test
  void idsThatShareASlotStayApart() {
    for (String id : List.of("0".repeat(24), "f" + "0".repeat(23), "0".repeat(16) + "f0000000")) {
      assertThat(index.status(id)).isEmpty();
      assertThat(index.add(id, Status.CONVERGED)).isTrue();
    }
  }
}
