package org.hpbench.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hpbench.job.Job;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.RunSpec;
import org.hpbench.schedule.Workload;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  private static Workload job(List<String> strategies, Limits limits) {
    return new Workload.Listed(
        new Job(
            "job",
            List.of("l-shape"),
            strategies,
            List.of(0.5, 0.1, 1e-8),
            List.of(),
            true,
            limits,
            Attachments.NONE));
  }

  @Test
  void samplesEachPendingPairOnceWithinSmallLimits() {
    Workload job = job(List.of("steady", "stored", "broken"), Limits.DEFAULT);
    Limits small = new Limits(10_000, 1000, 1);
    assertThat(WarmUp.of(job, new int[] {1, 2, 6}, 8).samples())
        .containsExactlyInAnyOrder(
            new RunSpec("l-shape", "steady", 1e-8, true, small),
            new RunSpec("l-shape", "broken", 0.5, true, small));
    assertThat(
            WarmUp.of(job(List.of("steady"), new Limits(50, 3, 600)), new int[] {0}, 4).samples())
        .containsExactly(new RunSpec("l-shape", "steady", 0.5, true, new Limits(50, 3, 1)));
  }

  @Test
  void aLargeGridDoesNotCrowdOutALoneStrategy() {
    List<String> strategies = new ArrayList<>(List.of("lone"));
    IntStream.range(0, 50_000).forEach(k -> strategies.add("steady:rate=" + k));
    Workload job = job(strategies, Limits.DEFAULT);
    assertThat(WarmUp.of(job, IntStream.range(0, job.job().size()).toArray(), 4).samples())
        .hasSize(128)
        .anyMatch(run -> run.strategyKey().equals("lone"));
  }

  @Test
  void theCompilerHasSettledAfterAQuietSecond() {
    AtomicLong clock = new AtomicLong();
    AtomicLong compiler = new AtomicLong(5000);
    CompilerWatch watch = new CompilerWatch(clock::get, compiler::get);
    clock.addAndGet(900);
    assertThat(watch.hasSettled()).as("too soon to tell").isFalse();
    clock.addAndGet(200);
    compiler.addAndGet(800);
    assertThat(watch.hasSettled()).as("busy").isFalse();
    clock.addAndGet(1000);
    compiler.addAndGet(50);
    assertThat(watch.hasSettled()).isTrue();
  }
}
