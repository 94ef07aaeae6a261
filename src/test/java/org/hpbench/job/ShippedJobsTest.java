package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hpbench.problem.Problems;
import org.hpbench.run.RunSpec;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the files in jobs/ to the real catalogs, so that a renamed parameter cannot break one. */
class ShippedJobsTest {
  private static final Path FOLDER = Path.of("jobs");

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> !file.toString().endsWith(".sbatch")).sorted().toList();
    }
  }

  private static Job read(Path file) {
    return JobFile.read(file, Problems.CATALOG, Strategies.CATALOG, Assertions::fail);
  }

  @ParameterizedTest
  @MethodSource("files")
  void parsesAndExpands(Path file) {
    Job job = read(file);
    assertThat(file).as("the queries select a job by its name").hasFileName(job.name() + ".yaml");
    assertThat(job.runs().map(RunSpec::runId).distinct().count()).isEqualTo(job.size());
    assertThat(job.size() + job.pairs() * job.accuracies().size()).isPositive();
  }

  @Test
  void theSurveyJobHasThePapersSize() {
    Job job = read(FOLDER.resolve("survey.yaml"));
    assertThat(job.problemKeys()).containsExactlyInAnyOrder("l-shape", "wave-front");
    assertThat(job.strategyKeys()).hasSize(13 + 1).endsWith("coef-decay:spectrum=orthogonal");
    assertThat(job.tolerances()).hasSize(22).startsWith(0.1, 0.05, 0.025, 0.01).endsWith(1e-8);
  }
}
