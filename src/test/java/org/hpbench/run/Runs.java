package org.hpbench.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.hpbench.adapt.Scheme;
import org.hpbench.fem.Solution;
import org.hpbench.job.ProblemFiles;
import org.hpbench.mesh.Cell;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.problem.Truth;
import org.hpbench.strategy.Strategies;

/** Short ways to make real runs, and to read reference figures. */
public final class Runs {
  private Runs() {}

  public static RunResult toTolerance(String problem, String strategy, double tolerance) {
    return limited(problem, strategy, tolerance, Limits.DEFAULT);
  }

  public static RunResult forSteps(String problem, String strategy, int steps) {
    return limited(problem, strategy, 0, new Limits(2_000_000, steps, 600));
  }

  public static RunResult limited(
      String problem, String strategy, double tolerance, Limits limits) {
    return Runner.run(new RunSpec(problem, strategy, tolerance, false, limits));
  }

  /** A run of a problem file, whose parameters are empty or start with a colon. */
  public static RunResult ofFile(Path file, String parameters, String strategy, double tolerance) {
    ProblemFiles files = new ProblemFiles(file.toAbsolutePath().getParent(), warning -> {});
    String spelling = file.getFileName() + parameters;
    String key = files.catalogFor(spelling, Problems.CATALOG).parse(spelling).key();
    return Runner.run(
        new RunSpec(key, strategy, tolerance, false, new Limits(50_000, 200, 600)),
        new Attachments(files.sources()));
  }

  /** A run of a problem that is in no catalogue. */
  public static RunResult forSteps(Problem problem, String strategy, int steps) {
    return forSteps(problem, Strategies.CATALOG.parse(strategy), steps);
  }

  static RunResult forSteps(Problem problem, Setting<Scheme> strategy, int steps) {
    return limited(problem, strategy, 0, new Limits(2_000_000, steps, 600));
  }

  static RunResult limited(
      Problem problem, Setting<Scheme> strategy, double tolerance, Limits limits) {
    String element = problem.mesh().reference().name();
    List<Param<?>> parameters =
        List.of(
            Param.choice("element", element, List.of(element), ""),
            Param.choice("method", "galerkin", List.of("galerkin"), ""));
    Setting<Problem> setting = setting(Definition.of("custom", "", parameters, values -> problem));
    RunSpec spec = new RunSpec("custom", strategy.key(), tolerance, false, limits);
    return Runner.run(spec, setting, strategy, dofs -> {});
  }

  static <T> Setting<T> setting(Definition<T> definition) {
    return new Catalog<>("item", List.of(definition)).parse(definition.name());
  }

  /** The absolute error of a solution of a problem that has an exact one. */
  public static double trueError(Problem problem, Solution solution) {
    return new TrueError(problem, (Truth.Exact) problem.truth(), 9, () -> {})
        .estimate(solution)
        .estimate();
  }

  /** The squared error of a polynomial on a cell. */
  @FunctionalInterface
  public interface CellError {
    double square(Cell cell, int degree, double[] coefficients);
  }

  /** For a problem that has an exact solution. */
  public static CellError cellError(Problem problem) {
    ErrorIntegral integral =
        new ErrorIntegral(
            problem.equation(),
            (Truth.Exact) problem.truth(),
            problem.mesh().reference(),
            4,
            () -> {});
    return (cell, degree, u) -> integral.integrate(cell, degree, u, new double[u.length]);
  }

  public static Figures last(RunResult run) {
    return run.lastStep().orElseThrow().figures();
  }

  /** The rows of a resource with columns between tabs, without its comments. */
  public static List<List<String>> reference(String name) {
    try (InputStream in = Runs.class.getResourceAsStream("/reference/" + name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
