package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.job.Job;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Synthetic;
import org.hpbench.schedule.Agenda;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.hpbench.store.StoreWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobSummaryTest {
  @TempDir Path folder;

  private static Job job(List<String> strategies, Limits limits) {
    return new Job(
        "job",
        List.of("l-shape"),
        strategies,
        List.of(1e-3, 1e-6),
        List.of(),
        false,
        limits,
        Attachments.NONE);
  }

  private Snapshot store(Job job, Stream<RunSpec> stored) {
    List<RunResult> results = new ArrayList<>(stored.map(Synthetic::run).toList());
    Collections.shuffle(results, new Random(1));
    Store store = Store.at(folder.toString(), Map.of());
    try (StoreWriter writer = store.lock("a test")) {
      writer.recordJob(job.name(), new Agenda(job, writer.snapshot(), false).rows());
      writer.inbox().add(results);
    }
    return store.snapshot();
  }

  @Test
  void runsWithOtherLimitsAreNotTheJobs() {
    Job job = job(List.of("broken"), Limits.DEFAULT);
    Job other = job(List.of("broken"), new Limits(5, 5, 5));
    Snapshot snapshot = store(job, Stream.concat(other.runs(), job.runs().limit(1)));
    Agenda agenda = new Agenda(job, snapshot, false);

    assertThat(new JobSummary(job, snapshot, agenda).failed()).isEqualTo(1);
    assertThat(agenda.pendingRuns()).containsExactly(1);
  }

  @Test
  void aLargeJobEndsOnOneScreenWithItsBestAndItsFirstFaults() {
    List<String> strategies = new ArrayList<>();
    IntStream.range(10, 55).forEach(rate -> strategies.add("steady:rate=0." + rate + "1"));
    IntStream.range(10, 45).forEach(rate -> strategies.add("broken:rate=0." + rate + "1"));
    Job job = job(strategies, Limits.DEFAULT);
    Snapshot snapshot = store(job, job.runs());
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    new JobSummary(job, snapshot, new Agenda(job, snapshot, false)).print(new Console(out, out, 0));

    List<String> lines = text.toString().lines().toList();
    assertThat(lines).hasSizeLessThan(32).allMatch(line -> line.length() <= 100);
    assertThat(
            lines.stream()
                .filter(line -> line.contains("steady"))
                .map(line -> line.substring(0, 23)))
        .hasSize(15)
        .startsWith("   1  steady:rate=0.541", "   2  steady:rate=0.531")
        .endsWith("  15  steady:rate=0.401");
    assertThat(lines)
        .contains(
            "Ranking by dofs at true error 1e-6, on 1 problem",
            "... and 65 more",
            "Runs: 90 converged, 70 failed.",
            "  l-shape with broken:rate=0.101: failed at 0.001 (=1+1, \"quoted\")");
  }
}
