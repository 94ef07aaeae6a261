package org.hpbench.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchTest {
  private static final int[] RUNS = IntStream.rangeClosed(1, 3000).toArray();

  private static int[] inOrder(List<Batch> batches) {
    return batches.stream().flatMapToInt(batch -> IntStream.of(batch.runs())).toArray();
  }

  @Test
  void everyRunComesOnceDearestFirstAndDearRunsAlone() {
    List<Batch> batches = Batch.plan(RUNS, run -> 1.0 / run, 2);
    assertThat(inOrder(batches)).isEqualTo(RUNS);
    assertThat(batches.get(0).runs()).hasSize(1);
    assertThat(batches).hasSizeBetween(32, 200);
    assertThat(Batch.plan(RUNS, run -> run, 2).get(0).runs()).startsWith(3000);
  }

  @Test
  void uselessEstimatesStillSpreadTheRuns() {
    assertThat(Batch.plan(RUNS, run -> Double.NaN, 2)).allMatch(batch -> batch.runs().length <= 32);
  }

  @Test
  void aDearProblemThatTheEstimateMissesIsSharedAmongTheBatches() {
    List<Batch> batches = Batch.plan(RUNS, run -> 1, 2);
    assertThat(inOrder(batches)).containsExactlyInAnyOrder(RUNS);
    assertThat(batches)
        .allMatch(batch -> IntStream.of(batch.runs()).filter(run -> run <= 300).count() <= 10);
  }

  @Test
  void theLastBatchesAreSmallHoweverCheapTheirRunsSeem() {
    List<Batch> batches = Batch.plan(RUNS, run -> run < 1000 ? 1e-9 : 1, 2);
    assertThat(batches.subList(batches.size() - 4, batches.size()))
        .allMatch(batch -> batch.runs().length <= 8);
  }
}
