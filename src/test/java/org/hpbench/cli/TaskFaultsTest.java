package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hpbench.cli.Rigged.JOB;
import static org.hpbench.cli.Rigged.await;
import static org.hpbench.cli.Rigged.command;
import static org.hpbench.cli.Rigged.finish;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.TaskContext;
import org.apache.spark.executor.CoarseGrainedExecutorBackend;
import org.hpbench.cli.Rigged.Trap;
import org.hpbench.fem.Method;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.hpbench.run.Tables;
import org.hpbench.store.Contents;
import org.hpbench.store.FaultyFileSystem;
import org.hpbench.store.FaultyFileSystem.Operation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole jobs whose tasks hang, fail or are cancelled. */
@Tag("slow")
class TaskFaultsTest {
  private static final AtomicInteger STARTED = new AtomicInteger();
  private static final Semaphore RELEASE = new Semaphore(0);
  private static final Set<Long> TASKS = ConcurrentHashMap.newKeySet();

  /** Its first step takes seconds. */
  private static final RunSpec LONG =
      new RunSpec(
          "oscillatory-mild:cells=64",
          "uniform-h:degree=12",
          0,
          false,
          new Limits(1 << 30, 0, 600));

  private static volatile Thread solving;
  private static volatile String stoppedAt;

  @TempDir Path folder;
  private Path store;

  @BeforeEach
  void reset() {
    STARTED.set(0);
    solving = null;
    store = folder.resolve("store");
  }

  @AfterEach
  void stopSpark() {
    FaultyFileSystem.HOOKS.clear();
    if (SparkContext$.MODULE$.getActive().isDefined()) {
      spark().stop();
    }
  }

  private static SparkContext spark() {
    return SparkContext$.MODULE$.getActive().get();
  }

  private static CompletableFuture<Invocation> start(Trap trap, List<String> command) {
    return CompletableFuture.supplyAsync(
        () -> Rigged.run(trap, command), r -> new Thread(r).start());
  }

  @Test
  void finishedRunsDoNotWaitForALongOne() throws Exception {
    Trap trap =
        (spec, solver) -> {
          if (STARTED.incrementAndGet() == 4) {
            RELEASE.acquireUninterruptibly();
          }
          return solver.apply(spec);
        };
    CompletableFuture<Invocation> job = start(trap, command(folder, JOB, store));
    try {
      await("the third run", () -> job.isDone() || Rigged.stored(store) == 3);
      assertThat(job).isNotDone();
    } finally {
      RELEASE.release();
    }
    assertThat(job.join().status()).isZero();
    Rigged.assertUndisturbed(folder, store);
  }

  @Test
  void aCancelledTaskStopsInsideAStepAndSavesWhatIsFinished() throws Exception {
    Trap trap =
        (spec, solver) -> {
          if (STARTED.incrementAndGet() == 4) {
            solving = Thread.currentThread();
            var cancellation = assertThrows(CancellationException.class, () -> solver.apply(LONG));
            stoppedAt = List.of(cancellation.getStackTrace()).toString();
            throw cancellation;
          }
          return solver.apply(spec);
        };
    CompletableFuture<Invocation> job = start(trap, command(folder, JOB, store));
    await("the long step", () -> job.isDone() || isIn(Method.class.getName()));
    spark().cancelAllJobs();
    assertThat(job.join().status()).isOne();
    await("the end of the task", () -> !isIn("org.hpbench.spark.BatchTask"));
    assertThat(stoppedAt).contains(Method.class.getName());
    assertThat(finish(command(folder, JOB, store)).err()).contains("3 stored, 33 to solve");
    Rigged.assertUndisturbed(folder, store);
  }

  private static boolean isIn(String className) {
    return solving != null
        && List.of(solving.getStackTrace()).stream()
            .anyMatch(f -> f.getClassName().equals(className));
  }

  @Test
  void aTimeLimitIsNoticedInsideAStep() throws IOException {
    String job =
        "problems: %s\nstrategies: %s\ntolerances: 0\nlimits: {max-seconds: 0.2}\n"
            .formatted(LONG.problemKey(), LONG.strategyKey());
    finish(command(folder, job, store));
    Map<String, Object> run = Contents.rows(store, Tables.RUNS).get(0);
    assertThat(run)
        .containsEntry("status", "max_seconds")
        .containsEntry("message", "out of time in step 0")
        .containsEntry("global_solves", 0L);
    assertThat((Double) run.get("cpu_seconds")).isBetween(0.1, 1.0);
  }

  @Test
  void retrySolvesOnlyWhatFailedOrRanOutOfTime() throws IOException {
    Trap unlucky =
        (spec, solver) ->
            switch (STARTED.incrementAndGet() % 9) {
              case 0 -> endedAs(Status.FAILED, spec);
              case 1 -> endedAs(Status.MAX_SECONDS, spec);
              default -> solver.apply(spec);
            };
    assertThat(Rigged.run(unlucky, command(folder, JOB, store)).err())
        .contains("4 of the runs failed");
    assertThat(Rigged.run(unlucky, command(folder, JOB, store)).err()).contains("0 to solve");
    assertThat(finish(command(folder, JOB, store, "--retry")).err())
        .contains("28 stored, 8 to solve");
    Rigged.assertUndisturbed(folder, store);
  }

  /** With made-up steps, none of which may survive the retry. */
  private static RunResult endedAs(Status status, RunSpec spec) {
    RunResult madeUp = Synthetic.run(Synthetic.spec(1e-6));
    return Synthetic.result(spec, madeUp.spec(), status, null, madeUp.steps());
  }

  @Test
  void aFullDiskAndTheDamageThatFollowsAreNamedAndOvercome() throws IOException {
    Trap counting =
        (spec, solver) -> {
          STARTED.incrementAndGet();
          return solver.apply(spec);
        };
    FaultyFileSystem.HOOKS.put(
        "job",
        (operation, path) -> {
          if (operation == Operation.WRITE && path.contains("incoming") && STARTED.get() > 6) {
            throw new IOException("No space left on device");
          }
        });
    List<String> onSmallDisk = command(folder, JOB, "faulty://" + store);
    FaultyFileSystem.settings("job")
        .forEach((key, value) -> onSmallDisk.add("--conf=spark.hadoop." + key + "=" + value));
    Invocation full = Rigged.run(counting, onSmallDisk);
    assertThat(full.status()).isOne();
    assertThat(full.err())
        .contains("hpbench: cannot write faulty:" + store)
        .endsWith(": No space left on device\n");
    assertThat(Rigged.stored(store)).isEqualTo(6);

    Path file = store.resolve("_hpbench/incoming").toFile().listFiles()[0].toPath();
    Files.write(file, new byte[10]);
    Invocation damaged = Rigged.run(Rigged.NONE, command(folder, JOB, store));
    assertThat(damaged.status()).isOne();
    assertThat(damaged.err()).startsWith("hpbench: cannot read " + file).contains("--repair");
    assertThat(finish(command(folder, JOB, store, "--repair")).err()).contains("moved " + file);
    Rigged.assertUndisturbed(folder, store);
  }

  /**
   * Spark speculates only on another host, so the cluster has no workers, and two executors are
   * started by hand under two names for loopback.
   */
  @Test
  void retriedAndSpeculativeTasksWriteNoRowTwice() throws Exception {
    File marks = Files.createDirectory(folder.resolve("marks")).toFile();
    Trap trap =
        (spec, solver) -> {
          TaskContext task = TaskContext.get();
          boolean secondRun = !TASKS.add(task.taskAttemptId());
          if (secondRun && task.partitionId() < 2) {
            var unused = new File(marks, task.partitionId() + "." + task.attemptNumber()).mkdir();
            if (task.attemptNumber() == 0 && task.partitionId() == 0) {
              Rigged.hang();
            } else if (task.attemptNumber() == 0) {
              throw new IllegalStateException("bad luck");
            }
          }
          return solver.apply(spec);
        };
    List<String> command = command(folder, JOB, store, "--master=local-cluster[0,1,1024]");
    for (String setting :
        List.of(
            "speculation=true",
            "speculation.quantile=0.9",
            "speculation.efficiency.enabled=false",
            "default.parallelism=1",
            "driver.host=127.0.0.1")) {
      command.add("--conf=spark." + setting);
    }
    CompletableFuture<Invocation> job = start(trap, command);
    await("Spark", () -> job.isDone() || SparkContext$.MODULE$.getActive().isDefined());
    try (ChildJvm one = executor("1", "127.0.0.1");
        ChildJvm two = executor("2", "localhost")) {
      await("the job", job::isDone);
      assertThat(job.join().status()).as(job.join().err() + one.output() + two.output()).isZero();
    }
    assertThat(marks.list()).contains("0.0", "0.1", "1.0", "1.1");
    Rigged.assertUndisturbed(folder, store);
  }

  private ChildJvm executor(String id, String host) throws Exception {
    String driver =
        "spark://CoarseGrainedScheduler@127.0.0.1:" + spark().conf().get("spark.driver.port");
    List<String> args = new ArrayList<>(List.of("--driver-url", driver, "--cores", "1"));
    args.addAll(List.of("--app-id", spark().applicationId(), "--executor-id", id));
    args.addAll(List.of("--hostname", host, "--bind-address", "127.0.0.1"));
    return new ChildJvm(folder, List.of("-Xmx1g"), CoarseGrainedExecutorBackend.class, args);
  }
}
