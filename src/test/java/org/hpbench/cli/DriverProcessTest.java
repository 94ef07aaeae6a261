package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hpbench.cli.Rigged.JOB;
import static org.hpbench.cli.Rigged.command;
import static org.hpbench.cli.Rigged.finish;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hpbench.store.Contents;
import org.hpbench.store.StallingFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The driver as a process of its own. {@code -Dhpbench.sweeps=N} kills it with N seeds. */
@Tag("slow")
class DriverProcessTest {
  /** The changes that make up a phase of a job, and the range of their numbers to choose from. */
  private record Phase(String changes, int first, int last) {}

  private static final List<Phase> PHASES =
      List.of(
          new Phase("(write|rename) .*/incoming/.*", 4, 24),
          new Phase("write .*/staging/(runs|steps|fits)\\..*", 1, 3),
          new Phase("(delete|rename) .*/(runs|steps|fits)/.*", 1, 6),
          new Phase("delete .*/incoming/.*", 1, 10));

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("hpbench.sweeps", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void killedWhileItSolvesCompactsCommitsAndRecoversItResumes(int seed) throws Exception {
    Random random = new Random(seed);
    Path store = folder.resolve("store");
    finish(command(folder, JOB.replace("0.5, 0.2, 0.1, 0.05, ", ""), store));
    int stored = Rigged.stored(store);
    for (Phase phase : PHASES) {
      List<String> stalling =
          command(
              folder,
              JOB,
              store,
              "--master=local[2]",
              "--conf=spark.hadoop.fs.file.impl=" + StallingFiles.class.getName(),
              "--conf=spark.hadoop.stall.at=" + phase.changes(),
              "--conf=spark.hadoop.stall.count=" + random.nextInt(phase.first(), phase.last() + 1));
      try (ChildJvm driver = new ChildJvm(folder, List.of(), Rigged.class, stalling)) {
        driver.awaitOutput(StallingFiles.STALLED);
        Invocation second = Rigged.run(Rigged.NONE, command(folder, JOB, store));
        assertThat(second.status()).isOne();
        assertThat(second.err()).contains("in use by the job 'small' (process " + driver.pid());
        assertThat(driver.signal("KILL")).isEqualTo(128 + 9);
      }
      Contents.assertConsistent(store);
      assertThat(Rigged.stored(store)).isGreaterThanOrEqualTo(stored);
      stored = Rigged.stored(store);
    }
    assertThat(finish(command(folder, JOB, store)).err()).contains("36 stored, 0 to solve");
    Rigged.assertUndisturbed(folder, store);
  }

  @Test
  void aRunThatOutgrowsTheHeapBecomesARowAndTheOthersFinish() throws Exception {
    String job =
        """
        name: heap
        problems: oscillatory-mild
        strategies: uniform-h:degree=1
        tolerances: [TOLERANCES]
        limits: {max-dofs: 100000000}
        """;
    String fitting = "0.9, 0.7, 0.5, 0.4";
    Path store = folder.resolve("store");
    List<String> command =
        command(
            folder,
            job.replace("TOLERANCES", fitting + ", 0"),
            store,
            "--master=local[2]",
            // Spark otherwise asks for a heap of 450 MB, which takes longer to fill.
            "--conf=spark.testing.reservedMemory=0");
    try (ChildJvm driver = new ChildJvm(folder, List.of("-Xmx160m"), Main.class, command)) {
      assertThat(driver.awaitEnd()).as(driver.output()).isOne();
      assertThat(driver.output()).contains("1 of the runs failed", "failed at 0 (out of memory");
    }
    finish(command(folder, job.replace("TOLERANCES", fitting), folder.resolve("ample")));
    List<String> rows = Contents.of(store);
    List<String> ample = Contents.of(folder.resolve("ample"));
    assertThat(rows).containsAll(ample.stream().filter(row -> !row.startsWith("fits ")).toList());
    assertThat(rows)
        .filteredOn(row -> row.startsWith("runs ") && !ample.contains(row))
        .singleElement()
        .asString()
        .contains("tolerance=0.0,", "status=failed", "message=out of memory in step");
  }
}
