package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RunSpecTest {
  @Test
  void everyPartOfARunChangesItsId() {
    Limits limits = new Limits(10, 20, 30);
    assertThat(
            Stream.of(
                    new RunSpec("p", "s", 0.1, false, limits),
                    new RunSpec("q", "s", 0.1, false, limits),
                    new RunSpec("p", "t", 0.1, false, limits),
                    new RunSpec("ps", "", 0.1, false, limits),
                    new RunSpec("p", "s", Math.nextUp(0.1), false, limits),
                    new RunSpec("p", "s", 0.1, true, limits),
                    new RunSpec("p", "s", 0.1, false, new Limits(11, 20, 30)),
                    new RunSpec("p", "s", 0.1, false, new Limits(10, 21, 30)),
                    new RunSpec("p", "s", 0.1, false, new Limits(10, 20, 31)))
                .map(RunSpec::runId))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[0-9a-f]{24}"));
  }

  @Test
  void zeroHasNoSign() {
    assertThat(Synthetic.spec(-0.0).runId()).isEqualTo(Synthetic.spec(0).runId());
  }
}
