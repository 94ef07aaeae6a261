package org.hpbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hpbench.cli.TextTable.Figure;
import org.hpbench.job.ProblemFiles;
import org.hpbench.job.RunParams;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Numbers;
import org.hpbench.param.Param;
import org.hpbench.param.Setting;
import org.hpbench.plugin.Plugins;
import org.hpbench.run.Attachments;
import org.hpbench.run.Figures;
import org.hpbench.run.Limits;
import org.hpbench.run.Measuring;
import org.hpbench.run.ReferenceRequest;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;
import org.hpbench.run.Work;
import org.hpbench.spark.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description =
        "Solves one problem with one strategy and prints every step. Adds nothing to a store.",
    sortOptions = false,
    sortSynopsis = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench solve l-shape coef-decay",
      "  hpbench solve wave-front:alpha=60 typeparam:gamma=0.2 --tolerance 1e-3",
      "  hpbench solve l-shape uniform-p --tolerance 0 --max-steps 8 --format csv",
      "  hpbench solve l-shape:element=quad apriori --plot mesh.svg --vtk u.vtu"
    })
final class SolveCommand implements Callable<Integer> {
  private static final Param<Integer> REPEAT = Param.integer("repeat", 1, 1, 1_000_000, "Solves");

  private final Engine engine;
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description =
          "name or name:key=value,key=value; see 'hpbench list problems'. A problem file's path may stand for the name. The keys include element and method.")
  String problem = "";

  @Parameters(
      index = "1",
      paramLabel = "STRATEGY",
      description =
          "Likewise; see 'hpbench list strategies'. The keys include marker and estimator.")
  String strategy = "";

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Stop when the relative error estimate is below T; 0 runs until a limit (default: ${DEFAULT-VALUE}).")
  String tolerance = RunParams.TOLERANCE.describeDefault();

  @Option(names = "--absolute", description = "Take the tolerance as absolute.")
  boolean absolute;

  @Option(
      names = "--reference",
      description =
          "For a problem that gives no solution, first compute a reference solution, as a job does, and measure the true error against it.")
  boolean reference;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Allow N refinements (default: ${DEFAULT-VALUE}).")
  String maxSteps = RunParams.MAX_STEPS.describeDefault();

  @Option(
      names = "--max-dofs",
      paramLabel = "N",
      description = "The limit on degrees of freedom (default: ${DEFAULT-VALUE}).")
  String maxDofs = RunParams.MAX_DOFS.describeDefault();

  @Option(
      names = "--max-seconds",
      paramLabel = "S",
      description = "The limit on time (default: ${DEFAULT-VALUE}).")
  String maxSeconds = RunParams.MAX_SECONDS.describeDefault();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table (the default); csv, the rows of 'steps'; or json, the row of 'runs' with those of 'steps' as 'history'.")
  Format format = Format.TABLE;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Solve N times from scratch and report the last, for timings of a warm JVM.")
  String repeat = REPEAT.describeDefault();

  @Mixin PictureOptions pictures = new PictureOptions();
  @Mixin PluginOption plugin = new PluginOption();

  SolveCommand(Engine engine, Console console) {
    this.engine = engine;
    this.console = console;
  }

  @Override
  public Integer call() {
    Plugins plugins = plugin.read();
    Engine known = engine.with(plugins);
    ProblemFiles files = new ProblemFiles(Path.of(""), console::warn);
    Setting<?> posed = files.catalogFor(problem, known.problems()).parse(problem);
    if (posed.key().contains("@")) {
      // Making the problem checks its data, and a fault there is bad input.
      posed.create();
    }
    Attachments attachments = new Attachments(files.sources(), plugins);
    RunSpec spec =
        new RunSpec(
            posed.key(),
            known.strategies().parse(strategy).key(),
            RunParams.TOLERANCE.parse(tolerance),
            absolute,
            new Limits(
                RunParams.MAX_DOFS.parse(maxDofs),
                RunParams.MAX_STEPS.parse(maxSteps),
                RunParams.MAX_SECONDS.parse(maxSeconds)));
    int times = REPEAT.parse(repeat);
    Pictures wanted = pictures.check();
    Solver solver = wanted.isEmpty() ? engine.solver() : wanted::solve;
    Measuring measuring = reference ? measuring(spec, attachments) : Measuring.PLAIN;
    RunResult result = solver.run(spec, attachments, measuring);
    if (result.status() == Status.UNSUPPORTED) {
      throw new BadInputException(
          spec.strategyKey() + " cannot solve " + spec.problemKey() + ": " + result.message());
    }
    for (int i = 1; i < times && result.status() != Status.FAILED; i++) {
      result = solver.run(spec, attachments, measuring);
    }
    print(result);
    console.out().flush();
    boolean written = wanted.write(result, console);
    if (result.status() == Status.FAILED) {
      console.err().println("hpbench: the run failed: " + result.message());
      return Cli.FAILED;
    }
    if (result.status() == Status.CONVERGED && result.message() != null) {
      console.warn("warning: " + result.message());
    } else if (format == Format.CSV && result.status() != Status.CONVERGED) {
      console.err().println(ending(result));
    }
    return written ? Cli.DONE : Cli.FAILED;
  }

  private Measuring measuring(RunSpec spec, Attachments attachments) {
    ReferenceRequest request =
        new ReferenceRequest(
            spec.problemKey(),
            ReferenceRequest.targetFor(spec.tolerance()),
            spec.absolute(),
            spec.limits().maxDofs());
    if (!request.isNeeded(attachments)) {
      console.warn(
          "--reference is not needed, since " + spec.problemKey() + " knows its true error");
      return Measuring.PLAIN;
    }
    return request.compute(attachments, console::warn);
  }

  private void print(RunResult result) {
    List<String> columns = Tables.STEPS.columnNames();
    List<List<@Nullable Object>> steps =
        Tables.stepsOf(result).stream().map(step -> cells(Tables.STEPS, step)).toList();
    switch (format) {
      case TABLE -> printTable(result);
      case CSV -> format.print(console.out(), columns, steps.stream());
      case JSON -> {
        Map<String, @Nullable Object> run =
            Json.object(Tables.RUNS.columnNames(), cells(Tables.RUNS, result));
        run.put("history", steps.stream().map(step -> Json.object(columns, step)).toList());
        console.out().println(Json.of(run));
      }
    }
  }

  private static <R> List<@Nullable Object> cells(Table<R> table, R row) {
    List<@Nullable Object> cells = new ArrayList<>();
    table.columns().forEach(column -> cells.add(column.value(row)));
    return cells;
  }

  private void printTable(RunResult result) {
    PrintWriter out = console.out();
    RunSpec spec = result.spec();
    out.printf(
        "%s with %s, %stolerance %s%n%n",
        spec.problemKey(),
        spec.strategyKey(),
        spec.absolute() ? "absolute " : "",
        Numbers.spell(spec.tolerance()));
    TextTable.print(
        out,
        List.of(
            "step",
            "elements",
            "dofs",
            "max_degree",
            "max_level",
            "estimate",
            "error",
            "effectivity",
            "cpu_seconds"),
        result.steps().stream().map(SolveCommand::line).toList());
    Work work = result.work();
    out.printf("%n%s%n", ending(result));
    if (!Double.isNaN(result.referenceReach())) {
      out.printf(
          Locale.ROOT,
          "Errors are against a reference solution, which measures them to 1%% down to %.1e%n",
          result.referenceReach());
    }
    out.printf(
        Locale.ROOT,
        "%.3f s of CPU: assemble %.3f, solve %.3f, estimate %.3f, decide %.3f, refine %.3f%n",
        work.cpuSeconds(),
        work.assembleSeconds(),
        work.solveSeconds(),
        work.estimateSeconds(),
        work.decideSeconds(),
        work.refineSeconds());
  }

  private static List<@Nullable Object> line(StepRow step) {
    Figures figures = step.figures();
    return TextTable.row(
        step.step(),
        Figure.count(figures.elements()),
        Figure.count(figures.dofs()),
        figures.maxDegree(),
        figures.maxLevel(),
        Figure.of("%.3e", figures.estimate()),
        Figure.of("%.3e", figures.error()),
        Figure.of("%.2f", figures.effectivity()),
        Figure.of("%.3f", step.work().cpuSeconds()));
  }

  private static String ending(RunResult result) {
    String message = result.message();
    return "Status: " + result.status().label() + (message == null ? "" : " (" + message + ")");
  }
}
