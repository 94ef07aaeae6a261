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
        List.of(1e-30, 1e-60),
        false,
        limits,
        Attachments.NONE);
  }

  private JobSummary summary(Job job, Stream<RunSpec> stored) {
    List<RunResult> results = new ArrayList<>(stored.map(Synthetic::run).toList());
    Collections.shuffle(results, new Random(1));
    Store store = Store.at(folder.toString(), Map.of());
    try (StoreWriter writer = store.lock("a test")) {
      writer.inbox().add(results);
    }
    return new JobSummary(job, store.snapshot());
  }

  @Test
  void runsWithOtherLimitsAreNotTheJobs() {
    Job job = job(List.of("broken"), Limits.DEFAULT);
    Job other = job(List.of("broken"), new Limits(5, 5, 5));
    JobSummary summary = summary(job, Stream.concat(other.runs(), job.runs().limit(1)));
    assertThat(summary.failed()).isEqualTo(1);
    assertThat(summary.missing()).isEqualTo(1);
  }

  @Test
  void longListsKeepTheirHeadsAndCountTheRest() {
    List<String> strategies = new ArrayList<>();
    IntStream.range(10, 55).forEach(rate -> strategies.add("steady:rate=" + rate));
    IntStream.range(10, 45).forEach(rate -> strategies.add("broken:rate=0." + rate));
    Job job = job(strategies, Limits.DEFAULT);
    StringWriter text = new StringWriter();
    summary(job, job.runs()).print(new PrintWriter(text));
    List<String> lines = text.toString().lines().toList();
    // A run ends after the least n steps with n rate > 60 ln 10, and ties go by key.
    assertThat(
            lines.stream()
                .filter(line -> line.startsWith("steady"))
                .map(line -> line.substring(12, 14)))
        .hasSize(40)
        .startsWith("47", "48")
        .endsWith("14");
    assertThat(lines.stream().filter(line -> line.startsWith("  l-shape with")))
        .containsExactlyElementsOf(
            IntStream.range(10, 40)
                .mapToObj(
                    "  l-shape with broken:rate=0.%d: failed at 1e-30, 1e-60 (=1+1, \"quoted\")"
                        ::formatted)
                .toList());
    assertThat(text.toString())
        .contains("at tolerance 1e-60", "and 40 more strategies", "and 5 more such lines");
  }
}
