package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.store.Contents;
import org.hpbench.store.Store;

/** A small job of real runs, with a way to interfere. On one core, each task has two runs. */
final class Rigged {
  interface Trap extends Serializable {
    RunResult around(RunSpec spec, Function<RunSpec, RunResult> solver);
  }

  static final int RUNS = 36;
  static final String HANGING = "a run hangs";
  static final Trap NONE = (spec, solver) -> solver.apply(spec);
  static final String JOB =
      """
      name: small
      problems: [l-shape, wave-front: {alpha: 20}]
      strategies: [coef-decay, smooth-pred, uniform-h]
      tolerances: [0.5, 0.2, 0.1, 0.05, 0.03, 0.02]
      limits: {max-dofs: 300}
      """;

  private static final AtomicInteger STARTED = new AtomicInteger();
  private static List<String> undisturbed;

  private Rigged() {}

  /** As {@link Main}; the run with the number {@code -Dhang} never ends. */
  public static void main(String[] args) {
    Trap trap =
        (spec, solver) -> {
          if (STARTED.incrementAndGet() == Integer.getInteger("hang", 0)) {
            System.out.println(HANGING);
            hang();
          }
          return solver.apply(spec);
        };
    System.exit(Cli.execute(engine(trap), Console.ofProcess(), args));
  }

  static void hang() {
    try {
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException killed) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  static Engine engine(Trap trap) {
    return new Engine(
        Main.ENGINE.problems(),
        Main.ENGINE.strategies(),
        Main.ENGINE.solver(),
        (spec, attachments, measuring) ->
            trap.around(spec, run -> Main.ENGINE.executorSolver().run(run, attachments, measuring)),
        run -> 1);
  }

  /** The arguments that run a job, whose file is written to {@code folder}. */
  static List<String> command(Path folder, String job, Object store, String... more)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "job", ".yaml"), job);
    List<String> words = new ArrayList<>(List.of("run", file.toString(), "--store=" + store));
    words.add("--conf=spark.hpbench.warmUpSeconds=0");
    words.add("--conf=spark.master=local[1]");
    words.addAll(List.of(more));
    return words;
  }

  static Invocation run(Trap trap, List<String> command) {
    return Invocation.of(engine(trap), command.toArray());
  }

  static Invocation finish(List<String> command) {
    Invocation run = run(NONE, command);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  static synchronized void assertUndisturbed(Path folder, Object store) throws IOException {
    if (undisturbed == null) {
      finish(command(folder, JOB, folder.resolve("undisturbed")));
      undisturbed = Contents.of(folder.resolve("undisturbed"));
      assertThat(undisturbed).filteredOn(row -> row.startsWith("runs ")).hasSize(RUNS);
    }
    assertThat(Contents.of(store)).containsExactlyElementsOf(undisturbed);
  }

  static int stored(Object store) {
    AtomicInteger count = new AtomicInteger();
    Store.at(store.toString(), Map.of()).snapshot().forEachOutcome(run -> count.incrementAndGet());
    return count.get();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertThat(System.nanoTime() - start).as(what).isLessThan(TimeUnit.MINUTES.toNanos(15));
      Thread.sleep(20);
    }
  }
}
