package org.hpbench.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.hpbench.problem.Problems;
import org.hpbench.run.Attachments;
import org.hpbench.run.Figures;
import org.hpbench.run.Limits;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.hpbench.run.StepState;
import org.junit.jupiter.api.Assertions;

/** A problem file that a test has written, to be run. */
record WrittenProblem(String key, Attachments attachments) {
  private static final Limits LIMITS = new Limits(20_000, 100, 600);

  /**
   * @param lines with "; " between them
   * @param parameters as in a key, or null
   */
  static WrittenProblem of(Path folder, String lines, String parameters) {
    try {
      Path file = Files.writeString(folder.resolve("p.yaml"), lines.replace("; ", "\n"));
      String spelling = parameters == null ? file.toString() : file + ":" + parameters;
      ProblemFiles files = new ProblemFiles(Path.of(""), Assertions::fail);
      String key = files.catalogFor(spelling, Problems.CATALOG).parse(spelling).key();
      return new WrittenProblem(key, new Attachments(files.sources()));
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  RunResult run(String strategy, double tolerance) {
    return run(strategy, tolerance, Measuring.PLAIN, state -> {});
  }

  RunResult run(
      String strategy, double tolerance, Measuring measuring, Consumer<StepState> observer) {
    RunSpec spec = new RunSpec(key, strategy, tolerance, false, LIMITS);
    return Runner.observe(spec, attachments, measuring, observer);
  }

  /** The last step of a run that must converge. */
  Figures converged(String strategy, double tolerance) {
    RunResult run = run(strategy, tolerance);
    assertThat(run.status()).as("%s: %s", strategy, run.message()).isEqualTo(Status.CONVERGED);
    return Runs.last(run);
  }

  /** The message of a run that must fail before its first step. */
  String refusal() {
    RunResult run = run("uniform-h", 1e-3);
    assertThat(run.status()).isEqualTo(Status.FAILED);
    assertThat(run.steps()).isEmpty();
    return run.message();
  }
}
