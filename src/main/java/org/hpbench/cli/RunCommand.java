package org.hpbench.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hpbench.job.Job;
import org.hpbench.job.JobFile;
import org.hpbench.param.Numbers;
import org.hpbench.schedule.Agenda;
import org.hpbench.schedule.Workload;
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
      "Runs a job file on Spark, stores the results and ranks the strategies.",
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
  private static final int MOST_WARNINGS = 10;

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
      printPlan(job, new Agenda(job, store.snapshot(), retry));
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
    int missing;
    try (Cluster cluster = new Cluster(options.spark(), "hpbench " + job.name());
        StoreWriter writer = lock(job, store, cluster)) {
      Agenda agenda = new Agenda(job, writer.snapshot(), retry);
      console.err().println(job.name() + ": " + counts(job, agenda));
      writer.recordJob(job.name(), agenda.rows());
      solve(job, agenda, cluster, writer);
      writer.commit(cluster);

      Snapshot snapshot = store.snapshot();
      Agenda rest = new Agenda(job, snapshot, /* retry= */ false);
      missing = rest.pendingRuns().length + rest.pendingPairs().length;
      if (!job.accuracies().isEmpty()) {
        writer.recordJob(job.name(), rest.rows());
        snapshot = store.snapshot();
      }
      summary = new JobSummary(job, snapshot, rest);
      summary.print(console);
      printLocation(job, store);
    }
    summary.warnings().forEach(console::warn);
    if (missing > 0) {
      console.warn(
          "%s of the runs did not reach %s; on a cluster, every executor must see the store"
              .formatted(missing, store));
    }
    return summary.failed() + missing > 0 ? Cli.FAILED : Cli.DONE;
  }

  private StoreWriter lock(Job job, Store store, Cluster cluster) {
    String purpose = "the job '" + job.name() + "'";
    Consumer<String> notes = note -> console.err().println("hpbench: " + note);
    return repair ? store.lockAndRepair(purpose, notes, cluster) : store.lock(purpose, notes);
  }

  /** The listed runs come first, so that the searches find them and solve none a second time. */
  private void solve(Job job, Agenda agenda, Cluster cluster, StoreWriter writer) {
    Workload listed = new Workload.Listed(job);
    int[] runs = agenda.pendingRuns();
    int[] pairs = agenda.pendingPairs();
    List<String> usersProblems =
        IntStream.concat(IntStream.of(runs).map(listed::pair), IntStream.of(pairs))
            .mapToObj(pair -> job.run(pair, 0).problemKey())
            .distinct()
            .filter(job.attachments()::mayLackSolution)
            .toList();
    if (!usersProblems.isEmpty()) {
      provideReferences(job, usersProblems, cluster, writer);
    }
    solve(listed, runs, "runs", cluster, writer);
    Agenda rest =
        runs.length == 0 || job.accuracies().isEmpty()
            ? agenda
            : new Agenda(job, writer.snapshot(), retry);
    solve(rest.searches(), rest.pendingPairs(), "pairs", cluster, writer);
  }

  private void provideReferences(
      Job job, List<String> problemKeys, Cluster cluster, StoreWriter writer) {
    console.err().println("Preparing reference solutions, where none is given");
    List<String> warnings = cluster.provideReferences(job, problemKeys, writer.references(), retry);
    warnings.stream().limit(MOST_WARNINGS).map(TextTable::oneLine).forEach(console::warn);
    if (warnings.size() > MOST_WARNINGS) {
      console.warn("... and " + (warnings.size() - MOST_WARNINGS) + " more such problems");
    }
  }

  private void solve(
      Workload workload, int[] items, String unit, Cluster cluster, StoreWriter writer) {
    if (items.length == 0) {
      return;
    }
    long start = System.nanoTime();
    double warmUp = options.spark().warmUpSeconds();
    try (Progress progress =
        new Progress(console, items.length, unit, warmUp, System::nanoTime).ticking()) {
      shownProgress = progress;
      cluster.solve(workload, items, engine.executorSolver(), engine.cost(), writer, progress);
    }
    String time = Progress.span((double) (System.nanoTime() - start) / 1e9);
    console.err().printf(Locale.ROOT, "Solved %,d in %s%n", items.length, time);
  }

  private void interrupted() {
    Progress progress = shownProgress;
    if (progress != null) {
      progress.close();
    }
    console.err().println("Interrupted. The same command resumes the job.");
  }

  private void printPlan(Job job, Agenda agenda) {
    PrintWriter out = console.out();
    out.println("job: " + job.name());
    out.println("problems:");
    job.problemKeys().forEach(key -> out.println("  " + key));
    out.println("strategies:");
    job.strategyKeys().forEach(key -> out.println("  " + key));
    printNumbers((job.absolute() ? "absolute " : "") + "tolerances", job.tolerances());
    printNumbers("accuracies", job.accuracies());
    out.println("limits: " + job.limits().describe());
    out.println(counts(job, agenda));
  }

  private void printNumbers(String label, List<Double> numbers) {
    if (!numbers.isEmpty()) {
      console
          .out()
          .println(label + ": " + numbers.stream().map(Numbers::spell).collect(joining(", ")));
    }
  }

  private static String counts(Job job, Agenda agenda) {
    List<String> parts = new ArrayList<>();
    if (!job.tolerances().isEmpty()) {
      parts.add(counts(job.size(), "run", "", agenda.pendingRuns().length));
    }
    if (!job.accuracies().isEmpty()) {
      parts.add(
          counts(job.pairs(), "pair", " of problem and strategy", agenda.pendingPairs().length));
    }
    return String.join("; ", parts);
  }

  private static String counts(int all, String unit, String ofWhat, int pending) {
    return String.format(
        Locale.ROOT,
        "%,d %s%s, %,d stored, %,d to solve",
        all,
        all == 1 ? unit : unit + "s",
        ofWhat,
        all - pending,
        pending);
  }

  private void printLocation(Job job, Store store) {
    String option =
        options.location.equals(StoreOptions.DEFAULT)
            ? ""
            : " --store " + shellWord(options.location);
    String selection = option + " --job " + shellWord(job.name());
    console.out().println("The tables runs, steps, job_runs and fits are in " + store + ". Try:");
    console
        .out()
        .println(
            "  hpbench rank" + selection + " --against " + shellWord(job.strategyKeys().get(0)));
    console.out().println("  hpbench sql" + selection + " 'SELECT * FROM costs'");
    console.out().flush();
  }

  private static String shellWord(String text) {
    return text.matches("[-\\w./:]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
