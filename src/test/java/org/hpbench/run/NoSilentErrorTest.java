package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.hpbench.adapt.Scheme;
import org.hpbench.job.ProblemFiles;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.problem.Truth;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random problems are solved with their solution hidden, and again with it, to learn the error. */
@Tag("slow")
class NoSilentErrorTest {
  private static final int PROBLEMS = Integer.getInteger("problems", 400);
  private static final Limits LIMITS = new Limits(5000, 60, 600);
  private static final List<String> STRATEGIES =
      List.of(
          "auto",
          "coef-decay",
          "typeparam",
          "smooth-pred",
          "prior2p",
          "next3p",
          "t3s",
          "alternate",
          "nlp",
          "hp-errest",
          "refsoln-edge",
          "refsoln-elem",
          "analyticity",
          "predicted-reduction",
          "uniform-p");

  @TempDir Path folder;

  @Test
  void noRunConvergesInSilenceWithTenTimesItsTolerance() throws IOException {
    int converged = 0;
    int farOff = 0;
    int needless = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Path file = new RandomProblem(random).write(folder);
      Setting<Scheme> strategy =
          Strategies.CATALOG.parse(STRATEGIES.get(random.nextInt(STRATEGIES.size())));
      double tolerance = Math.pow(10, -2 - random.nextInt(4));
      String about =
          "seed %s, %s at %s:%n%s".formatted(seed, strategy, tolerance, Files.readString(file));

      RunResult given = Runs.limited(read(file), strategy, tolerance, LIMITS);
      assertThat(given.status()).as(about + given.message()).isNotEqualTo(Status.FAILED);
      if (given.status() != Status.CONVERGED) {
        continue;
      }
      Problem problem = read(file);
      RunResult hidden =
          Runs.limited(
              new Problem(problem.equation(), problem.mesh(), new Truth.Unknown()),
              strategy,
              tolerance,
              LIMITS);
      assertThat(Runs.last(hidden).dofs()).as(about).isEqualTo(Runs.last(given).dofs());
      converged++;
      double excess = Runs.last(given).error() / tolerance;
      if (excess > 10) {
        farOff++;
        assertThat(hidden.message()).as(about + excess).contains("error");
      } else if (excess < 5 && hidden.message() != null) {
        needless++;
      }
    }
    System.out.printf(
        "%s converged, %s far off, %s warned needlessly%n", converged, farOff, needless);
    assertThat(converged).isGreaterThan(PROBLEMS / 2);
    assertThat(farOff).as("runs that put the check to the test").isGreaterThanOrEqualTo(5);
    assertThat(needless).as("warnings for sound runs").isLessThanOrEqualTo(converged / 20);
  }

  private Problem read(Path file) {
    String name = file.getFileName().toString();
    return (Problem)
        new ProblemFiles(folder, Assertions::fail)
            .catalogFor(name, Problems.CATALOG)
            .parse(name)
            .create();
  }
}
