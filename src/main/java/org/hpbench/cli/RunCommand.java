package org.hpbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hpbench.job.Job;
import org.hpbench.job.JobFile;
import org.hpbench.param.Numbers;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.spark.Cluster;
import org.hpbench.store.ExitHook;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.hpbench.store.StoreWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = {
      "Runs a job file on Spark, stores the results and compares the strategies.",
      "Runs that the store has are not solved again, so the same command resumes an interrupted job."
    },
    sortOptions = false,
    sortSynopsis = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench run jobs/quickstart.yaml",
      "  hpbench run study.yaml --dry-run",
      "  hpbench run study.yaml --store /data/study --master 'local[8]' --retry"
    })
final class RunCommand implements Callable<Integer> {
  private final Engine engine;
  private final Console console;
  private volatile @Nullable Progress shownProgress;

  @Parameters(paramLabel = "JOB.yaml", description = "The job file; see docs/jobs.md.")
  Path file = Path.of("");

  @Mixin SparkOptions options = new SparkOptions();

  @Mixin PluginOption plugin = new PluginOption();

  @Option(names = "--dry-run", description = "Check the job and show what would run.")
  boolean dryRun;

  @Option(
      names = "--retry",
      description = "Also solve again the runs that failed or ran out of time.")
  boolean retry;

  @Option(
      names = "--repair",
      description = "First check every file of the store, and set aside those that are damaged.")
  boolean repair;

  RunCommand(Engine engine, Console console) {
    this.engine = engine;
    this.console = console;
  }

  @Override
  public Integer call() {
    Job job =
        JobFile.read(
            options.locate(file),
            engine.problems(),
            engine.strategies(),
            plugin.jars.stream().map(options::locate).toList(),
            console::warn);
    Store store = options.store();
    if (dryRun) {
      printPlan(job, pending(job, store.snapshot()).length);
      return Cli.DONE;
    }
    ExitHook onSignal = new ExitHook(ExitHook.Turn.ANNOUNCE, this::interrupted);
    try (onSignal) {
      return run(job, store);
    } finally {
      // After a signal the job is cancelled and the store unlocked, which is no fault to report.
      ExitHook.yieldToExit();
    }
  }

  private int run(Job job, Store store) {
    JobSummary summary;
    try (Cluster cluster = new Cluster(options.spark(), "hpbench " + job.name());
        StoreWriter writer = lock(job, store, cluster)) {
      int[] pending = pending(job, writer.snapshot());
      console.err().println(job.name() + ": " + counts(job, pending.length));
      writer.recordJob(job.name(), () -> job.runs().map(RunSpec::runId).iterator());
      if (pending.length > 0) {
        solve(job, pending, cluster, writer);
      }
      writer.commit(cluster);
      summary = new JobSummary(job, store.snapshot());
      summary.print(console.out());
      printLocation(store);
    }
    int failed = summary.failed();
    int missing = summary.missing();
    if (failed > 0) {
      console
          .err()
          .println("hpbench: " + failed + " of the runs failed; --retry solves them again");
    }
    if (missing > 0) {
      console
          .err()
          .println(
              "hpbench: "
                  + missing
                  + " of the runs did not reach "
                  + store
                  + "; on a cluster, every executor must see the store");
    }
    return failed + missing > 0 ? Cli.FAILED : Cli.DONE;
  }

  private StoreWriter lock(Job job, Store store, Cluster cluster) {
    String purpose = "the job '" + job.name() + "'";
    Consumer<String> notes = note -> console.err().println("hpbench: " + note);
    return repair ? store.lockAndRepair(purpose, notes, cluster) : store.lock(purpose, notes);
  }

  private int[] pending(Job job, Snapshot stored) {
    return IntStream.range(0, job.size())
        .filter(run -> stored.status(job.run(run).runId()).map(this::isRepeated).orElse(true))
        .toArray();
  }

  private boolean isRepeated(Status status) {
    return retry && (status == Status.FAILED || status == Status.MAX_SECONDS);
  }

  private void solve(Job job, int[] pending, Cluster cluster, StoreWriter writer) {
    long start = System.nanoTime();
    double warmUp = options.spark().warmUpSeconds();
    try (Progress progress =
        new Progress(console, pending.length, warmUp, System::nanoTime).ticking()) {
      shownProgress = progress;
      cluster.solve(job, pending, engine.executorSolver(), engine.cost(), writer.inbox(), progress);
    }
    String time = Progress.span((double) (System.nanoTime() - start) / 1e9);
    console.err().printf(Locale.ROOT, "Solved %,d in %s%n", pending.length, time);
  }

  private void interrupted() {
    Progress progress = shownProgress;
    if (progress != null) {
      progress.close();
    }
    console.err().println("Interrupted. The same command resumes the job.");
  }

  private void printPlan(Job job, int pending) {
    PrintWriter out = console.out();
    out.println("job: " + job.name());
    out.println("problems:");
    job.problemKeys().forEach(key -> out.println("  " + key));
    out.println("strategies:");
    job.strategyKeys().forEach(key -> out.println("  " + key));
    out.println(
        (job.absolute() ? "absolute tolerances: " : "tolerances: ")
            + String.join(", ", job.tolerances().stream().map(Numbers::spell).toList()));
    out.printf(
        "limits: max-dofs %s, max-steps %s, max-seconds %s%n",
        job.limits().maxDofs(), job.limits().maxSteps(), Numbers.spell(job.limits().maxSeconds()));
    out.println(counts(job, pending));
  }

  private static String counts(Job job, int pending) {
    return String.format(
        Locale.ROOT,
        "%,d %s, %,d stored, %,d to solve",
        job.size(),
        job.size() == 1 ? "run" : "runs",
        job.size() - pending,
        pending);
  }

  private void printLocation(Store store) {
    String option =
        options.location.equals(StoreOptions.DEFAULT)
            ? ""
            : " --store " + shellWord(options.location);
    console.out().println("The tables runs, steps, job_runs and fits are in " + store + ". Try:");
    console.out().println("  hpbench sql" + option + " 'SELECT * FROM fits'");
    console.out().flush();
  }

  private static String shellWord(String text) {
    return text.matches("[-\\w./:]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
