package org.hpbench.run;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a run did, step by step, as a line of {@code fingerprints.tsv}. */
record Fingerprint(
    String problem, String strategy, int revision, String ending, String dofs, String errors) {
  /** Errors are kept to seven digits, and the dense kernels differ far below that. */
  private static final double AGREEMENT = 2e-6;

  /** In relative errors, what rounding alone can change. */
  private static final double NOISE = 1e-12;

  static Fingerprint of(RunResult run) {
    List<Figures> steps = run.steps().stream().map(StepRow::figures).toList();
    return new Fingerprint(
        run.spec().problemKey(),
        run.spec().strategyKey(),
        run.provenance().revision(),
        run.status().label() + " " + run.work().workDofs(),
        steps.stream().map(step -> Long.toString(step.dofs())).collect(joining(" ")),
        steps.stream().map(Fingerprint::error).collect(joining(" ")));
  }

  private static String error(Figures step) {
    double error = Double.isNaN(step.error()) ? step.estimate() : step.error();
    return String.format(Locale.ROOT, "%.6e", error);
  }

  static Fingerprint parse(List<String> cells) {
    return new Fingerprint(
        cells.get(0),
        cells.get(1),
        Integer.parseInt(cells.get(2)),
        cells.get(3),
        cells.get(4),
        cells.get(5));
  }

  String pair() {
    return problem + " " + strategy;
  }

  String line() {
    return String.join("\t", problem, strategy, Integer.toString(revision), ending, dofs, errors);
  }

  boolean hasResultsOf(Fingerprint other) {
    if (!ending.equals(other.ending) || !dofs.equals(other.dofs)) {
      return false;
    }
    double[] own = numbers(errors);
    double[] its = numbers(other.errors);
    return IntStream.range(0, own.length)
        .allMatch(i -> Math.abs(own[i] - its[i]) <= AGREEMENT * its[i] + NOISE);
  }

  private static double[] numbers(String text) {
    return Pattern.compile(" ")
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
