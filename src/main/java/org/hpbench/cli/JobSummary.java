package org.hpbench.cli;

import static java.util.stream.Collectors.toSet;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hpbench.analysis.Comparison;
import org.hpbench.analysis.Curve;
import org.hpbench.analysis.Fit;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Pair;
import org.hpbench.cli.TextTable.Figure;
import org.hpbench.job.Job;
import org.hpbench.param.Numbers;
import org.hpbench.run.Revision;
import org.hpbench.run.Status;
import org.hpbench.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The comparison that closes a job: a table for each problem, and what did not converge. It streams
 * the store's runs, and keeps only those that it may print.
 */
final class JobSummary {
  private static final int MOST_PROBLEMS = 30;
  private static final int MOST_STRATEGIES = 40;
  private static final List<String> COLUMNS =
      List.of(
          "strategy",
          "unknowns",
          "error",
          "work_dofs",
          "cpu_seconds",
          "C",
          "95% interval",
          "slope",
          "");

  private final Job job;
  private final Map<String, Integer> problems;
  private final Map<String, Integer> strategies;
  private final Map<Double, Integer> tolerances;
  private final Map<Integer, Comparison.Builder> candidates = new TreeMap<>();
  private final List<Comparison> comparisons;
  private final Shortfalls shortfalls = new Shortfalls();
  private final Map<Pair, Fit> fits = new HashMap<>();
  private int stored;
  private int failed;
  private boolean privileged;

  JobSummary(Job job, Snapshot snapshot) {
    this.job = job;
    problems = positions(job.problemKeys());
    strategies = positions(job.strategyKeys());
    tolerances = positions(job.tolerances());
    snapshot.forEachOutcome(this::add);
    comparisons = candidates.values().stream().map(Comparison.Builder::build).toList();
    Set<Pair> shown =
        comparisons.stream().flatMap(c -> c.runs().stream()).map(Outcome::pair).collect(toSet());
    snapshot.fits(shown::contains).stream()
        .filter(fit -> fit.revision() == Revision.CURRENT)
        .forEach(fit -> fits.put(fit.pair(), fit));
  }

  private static <T> Map<T, Integer> positions(List<T> list) {
    Map<T, Integer> positions = new HashMap<>();
    list.forEach(item -> positions.put(item, positions.size()));
    return positions;
  }

  private void add(Outcome run) {
    Integer problem = problems.get(run.pair().problemKey());
    Integer strategy = strategies.get(run.pair().strategyKey());
    Integer tolerance = tolerances.get(run.tolerance());
    if (problem == null || strategy == null || tolerance == null) {
      return;
    }
    int pair = problem * strategies.size() + strategy;
    // The id tells the job's run from one with other limits or of another revision.
    if (!job.run(pair * tolerances.size() + tolerance).runId().equals(run.runId())) {
      return;
    }
    stored++;
    failed += run.status() == Status.FAILED ? 1 : 0;
    privileged |= run.privileged();
    if (problem < MOST_PROBLEMS) {
      candidates.computeIfAbsent(problem, p -> new Comparison.Builder(MOST_STRATEGIES)).add(run);
    }
    if (!run.converged()) {
      shortfalls.add(run, pair);
    }
  }

  int failed() {
    return failed;
  }

  /** The job's runs that the store lacks. */
  int missing() {
    return job.size() - stored;
  }

  void print(PrintWriter out) {
    comparisons.forEach(comparison -> print(out, comparison));
    printOmitted(out, job.problemKeys().size() - MOST_PROBLEMS, "problems");
    out.println();
    out.println("C is the exponent in error = A exp(-B dofs^C), fitted to all stored runs;");
    out.println("slope is B with C held at 1/3 (1/2 in 1D). Larger is better for both.");
    if (privileged) {
      out.println("* is told where the singularities are, or the true error.");
    }
    shortfalls.print(out);
    out.println();
  }

  private void print(PrintWriter out, Comparison comparison) {
    String problem = comparison.runs().get(0).pair().problemKey();
    out.printf(
        "%n%s at %stolerance %s%n",
        problem, job.absolute() ? "absolute " : "", Numbers.spell(comparison.tolerance()));
    List<List<@Nullable Object>> rows = comparison.runs().stream().map(this::row).toList();
    TextTable.print(out, COLUMNS, rows);
    printOmitted(out, comparison.strategies() - MOST_STRATEGIES, "strategies");
  }

  private List<@Nullable Object> row(Outcome run) {
    Fit fit = fits.get(run.pair());
    Curve curve = fit == null ? Curve.UNKNOWN : fit.curve();
    List<String> notes = new ArrayList<>();
    if (!run.converged()) {
      notes.add(run.status().label());
    }
    if (fit != null && fit.points() > 0 && fit.source().equals("steps")) {
      notes.add("fit to one run's steps");
    }
    if (fit != null && fit.measure().equals("estimate")) {
      notes.add("fit to estimates");
    }
    return TextTable.row(
        run.pair().strategyKey() + (run.privileged() ? " *" : ""),
        run.hasSteps() ? Figure.count(run.unknowns()) : Figure.NONE,
        Figure.of("%.2e", run.end().error()),
        Figure.count(run.workDofs()),
        Figure.of("%.3f", run.cpuSeconds()),
        Figure.of("%.2f", curve.c()),
        interval(curve),
        Figure.of("%.3f", curve.slope()),
        String.join("; ", notes));
  }

  private static Figure interval(Curve curve) {
    if (Double.isNaN(curve.cLow())) {
      return Figure.NONE;
    }
    String low = Figure.of("%.2f", curve.cLow()).text();
    return new Figure(
        Double.isNaN(curve.cHigh())
            ? low + " or more"
            : low + " to " + Figure.of("%.2f", curve.cHigh()).text());
  }

  static void printOmitted(PrintWriter out, int count, String what) {
    if (count > 0) {
      out.println("... and " + count + " more " + what + ", which the tables have");
    }
  }
}
