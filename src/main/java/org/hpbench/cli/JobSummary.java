package org.hpbench.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;

/** The comparison that closes a job: a table for each problem, and what did not converge. */
final class JobSummary {
  private static final int MOST_PROBLEMS = 30;
  private static final int MOST_STRATEGIES = 40;
  private static final int MOST_SHORTFALLS = 30;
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
  private final List<Outcome> runs;
  private final Map<Pair, Fit> fits = new HashMap<>();

  private record Shortfall(Pair pair, Status status) {}

  JobSummary(Job job, List<Outcome> runs, List<Fit> fits) {
    this.job = job;
    this.runs = runs;
    fits.stream()
        .filter(fit -> fit.revision() == Revision.CURRENT)
        .forEach(fit -> this.fits.put(fit.pair(), fit));
  }

  void print(PrintWriter out) {
    Map<String, List<Outcome>> byProblem =
        runs.stream().collect(groupingBy(run -> run.pair().problemKey()));
    job.problemKeys().stream()
        .limit(MOST_PROBLEMS)
        .filter(byProblem::containsKey)
        .forEach(key -> print(out, key, Comparison.of(byProblem.getOrDefault(key, List.of()))));
    printOmitted(out, job.problemKeys().size() - MOST_PROBLEMS, "problems");
    out.println();
    out.println("C is the exponent in error = A exp(-B dofs^C), fitted to all stored runs;");
    out.println("slope is B with C held at 1/3 (1/2 in 1D). Larger is better for both.");
    if (runs.stream().anyMatch(Outcome::privileged)) {
      out.println("* is told where the singularities are, or the true error.");
    }
    printShortfalls(out);
    out.println();
  }

  private void print(PrintWriter out, String problem, Comparison comparison) {
    out.printf(
        "%n%s at %stolerance %s%n",
        problem, job.absolute() ? "absolute " : "", Numbers.spell(comparison.tolerance()));
    List<List<@Nullable Object>> rows =
        comparison.runs().stream().limit(MOST_STRATEGIES).map(this::row).toList();
    TextTable.print(out, COLUMNS, rows);
    printOmitted(out, comparison.runs().size() - MOST_STRATEGIES, "strategies");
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

  private void printShortfalls(PrintWriter out) {
    Map<Shortfall, List<Outcome>> groups =
        runs.stream()
            .filter(run -> !run.converged())
            .sorted(
                Comparator.comparing((Outcome run) -> run.status() != Status.FAILED)
                    .thenComparing(run -> run.pair().problemKey())
                    .thenComparing(run -> run.pair().strategyKey())
                    .thenComparingDouble(run -> -run.tolerance()))
            .collect(
                groupingBy(
                    run -> new Shortfall(run.pair(), run.status()), LinkedHashMap::new, toList()));
    if (groups.isEmpty()) {
      return;
    }
    out.printf("%nDid not converge:%n");
    groups.values().stream().limit(MOST_SHORTFALLS).forEach(group -> out.println(line(group)));
    printOmitted(out, groups.size() - MOST_SHORTFALLS, "such lines");
  }

  private static String line(List<Outcome> group) {
    Outcome first = group.get(0);
    List<String> tolerances = group.stream().map(run -> Numbers.spell(run.tolerance())).toList();
    boolean explained = first.status() == Status.FAILED || first.status() == Status.UNSUPPORTED;
    return "  %s with %s: %s at %s%s"
        .formatted(
            first.pair().problemKey(),
            first.pair().strategyKey(),
            first.status().label(),
            String.join(", ", tolerances),
            explained ? " (" + TextTable.oneLine(first.message()) + ")" : "");
  }

  private static void printOmitted(PrintWriter out, int count, String what) {
    if (count > 0) {
      out.println("... and " + count + " more " + what + ", which the tables have");
    }
  }
}
