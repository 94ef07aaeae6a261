package org.hpbench.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Synthetic;
import org.junit.jupiter.api.Test;

class BatchTest {
  private static final List<RunSpec> RUNS =
      IntStream.rangeClosed(1, 3000).mapToObj(k -> Synthetic.spec(k)).toList();

  @Test
  void everyRunComesOnceDearestFirstAndDearRunsAlone() {
    List<Batch> batches = Batch.plan(RUNS, run -> 1 / run.tolerance(), 2);
    assertThat(batches.stream().flatMap(batch -> batch.runs().stream())).isEqualTo(RUNS);
    assertThat(batches.get(0).runs()).hasSize(1);
    assertThat(batches).hasSizeBetween(32, 200);
    assertThat(Batch.plan(RUNS, RunSpec::tolerance, 2).get(0).runs()).startsWith(RUNS.get(2999));
  }

  @Test
  void uselessEstimatesStillSpreadTheRuns() {
    assertThat(Batch.plan(RUNS, run -> Double.NaN, 2)).allMatch(batch -> batch.runs().size() <= 32);
  }
}
