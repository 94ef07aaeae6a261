package org.hpbench.linalg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hpbench.fem.RealSystems;
import org.hpbench.linalg.SparseSolver.Kind;

/**
 * Factors the systems of real runs in turn with CHOLMOD, for {@code benchmarks/cholesky}. The
 * arguments are the compiled driver and a file for the matrix.
 */
public final class CholeskyBenchmark {
  /** The first system of a run with so many unknowns, and its factorisations per turn. */
  record Source(String problem, String strategy, double tolerance, int unknowns, int repeats) {
    ElementSystem system() {
      return RealSystems.first(problem, strategy, tolerance, unknowns);
    }
  }

  private record Timing(
      double seconds, double flops, double entries, double residual, String ordering) {
    Timing checked() {
      if (!(residual < 1e-12)) {
        throw new IllegalStateException(ordering + " left a residual of " + residual);
      }
      return this;
    }
  }

  static final List<Source> SOURCES =
      List.of(
          new Source("l-shape", "coef-decay", 1e-9, 10_000, 20),
          new Source("wave-front", "coef-decay", 1e-8, 100_000, 3),
          new Source("analytic", "uniform-h", 0, 500_000, 2));

  private static final List<String> SOLVERS =
      List.of("hpbench", "hpbench plain", "cholmod default", "cholmod amd");
  private static final int TURNS = 3;

  private CholeskyBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.printf(
        "%-11s %8s %-16s %9s %9s %9s %9s %s%n",
        "problem", "unknowns", "solver", "ms", "flops", "entries", "residual", "ordering");
    for (Source source : SOURCES) {
      compare(source, arguments[0], Path.of(arguments[1]));
    }
  }

  private static void compare(Source source, String driver, Path file)
      throws IOException, InterruptedException {
    ElementSystem system = source.system();
    AssembledMatrix matrix = new AssembledMatrix(system);
    double[] b = matrix.times(Dense.vector(system.unknowns(), new Random(1)));
    matrix.write(file, b);
    Timing[] best = new Timing[SOLVERS.size()];
    for (int turn = 0; turn < TURNS; turn++) {
      Timing[] found = {
        ours(system, Kernel.UPDATE, source.repeats, matrix, b),
        ours(system, new PlainRankUpdate(), source.repeats, matrix, b),
        theirs(driver, file, "default", source.repeats),
        theirs(driver, file, "amd", source.repeats)
      };
      Arrays.setAll(
          best, k -> best[k] == null || found[k].seconds < best[k].seconds ? found[k] : best[k]);
    }
    for (int k = 0; k < best.length; k++) {
      Timing t = best[k];
      System.out.printf(
          "%-11s %8d %-16s %9.1f %9.2e %9.2e %9.1e %s%n",
          source.problem,
          b.length,
          SOLVERS.get(k),
          1e3 * t.seconds,
          t.flops,
          t.entries,
          t.residual,
          t.ordering);
    }
  }

  /** Each repeat has a new solver, and so pays for all its memory. */
  private static Timing ours(
      ElementSystem system, RankUpdate kernel, int repeats, AssembledMatrix matrix, double[] b) {
    long least = Long.MAX_VALUE;
    SparseSolver solver = null;
    for (int repeat = 0; repeat < repeats; repeat++) {
      long start = System.nanoTime();
      solver = new SparseSolver(() -> {}, kernel);
      solver.factor(system, Kind.POSITIVE_DEFINITE);
      least = Math.min(least, System.nanoTime() - start);
    }
    double[] x = b.clone();
    solver.solve(x);
    double residual = Dense.distance(matrix.times(x), b) / Dense.norm(b);
    Incidence incidence = new Incidence();
    incidence.build(system);
    Elimination order = new Ordering(new WorkMeter(() -> {})).choose(system, incidence);
    String name = order instanceof MinimumFill ? "minimum-fill" : "dissection";
    return new Timing(1e-9 * least, (double) solver.flops(), entries(order), residual, name)
        .checked();
  }

  private static double entries(Elimination order) {
    double entries = 0;
    for (int s = 0; s < order.steps; s++) {
      entries +=
          order.pivots[s] * ((order.pivots[s] + 1) / 2.0 + order.cliqueSize[order.elements + s]);
    }
    return entries;
  }

  private static Timing theirs(String driver, Path file, String ordering, int repeats)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(driver, file.toString(), ordering, Integer.toString(repeats))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String[] words =
        new String(process.getInputStream().readAllBytes(), UTF_8).strip().split(" ", 5);
    if (process.waitFor() != 0) {
      throw new IOException("The driver of CHOLMOD failed");
    }
    double[] figures = Arrays.stream(words, 0, 4).mapToDouble(Double::parseDouble).toArray();
    return new Timing(figures[0], figures[1], figures[2], figures[3], words[4]).checked();
  }
}
