package org.hpbench.analysis;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.hpbench.run.Limits;
import org.jspecify.annotations.Nullable;

/** What makes a comparison on some problems less than fair. Wherever it is shown, so are these. */
final class Caveats {
  private static final int MOST_NAMED = 3;

  private Caveats() {}

  static String measure(List<Subject> problems) {
    Set<Measure> measures = problems.stream().map(Subject::measure).collect(toSet());
    if (measures.contains(Measure.ESTIMATE)) {
      return measures.size() == 1 ? Measure.ESTIMATE.label() : "mixed";
    }
    return (measures.contains(Measure.REFERENCE) ? Measure.REFERENCE : Measure.ERROR).label();
  }

  /** A word for each; null if there is none. */
  static @Nullable String labels(List<Subject> problems, Set<String> overstated, boolean timed) {
    List<String> labels = new ArrayList<>();
    if (problems.stream().anyMatch(Caveats::isEstimated)) {
      labels.add("estimates");
    }
    if (problems.stream().anyMatch(Caveats::mixesLimits)) {
      labels.add("mixed limits");
    }
    if (timed && problems.stream().anyMatch(Caveats::mixesPlatforms)) {
      labels.add("mixed hosts or versions");
    }
    if (!overstated.isEmpty()) {
      labels.add("tight runs");
    }
    return labels.isEmpty() ? null : String.join(", ", labels);
  }

  /**
   * A sentence for each.
   *
   * @param overstated the keys of strategies with a cost that {@link Cost#mayBeOverstated}
   * @param timed whether times are compared
   */
  static List<String> of(List<Subject> problems, Set<String> overstated, boolean timed) {
    List<String> caveats = new ArrayList<>();
    List<Subject> estimated = problems.stream().filter(Caveats::isEstimated).toList();
    if (!estimated.isEmpty()) {
      caveats.add(
          "there is no true error on %s. Each strategy is ranked there by its own estimate, which favours those that underestimate."
              .formatted(keys(estimated)));
    }
    List<Subject> unequal = problems.stream().filter(Caveats::mixesLimits).toList();
    if (!unequal.isEmpty()) {
      caveats.add(
          "runs with different limits are ranked together on %s (%s). A lower limit causes misses; compare one job with --job."
              .formatted(
                  keys(unequal),
                  few(unequal.get(0).limits().stream().map(Limits::describe).toList(), "; ")));
    }
    List<Subject> scattered = problems.stream().filter(Caveats::mixesPlatforms).toList();
    if (timed && !scattered.isEmpty()) {
      caveats.add(
          "times from different hosts or versions are ranked together on %s (%s). Only dofs and work_dofs compare across those."
              .formatted(keys(scattered), few(scattered.get(0).platforms(), "; ")));
    }
    if (!overstated.isEmpty()) {
      caveats.add(
          "some costs of %s are read off the steps of far tighter runs, and may be too high; name the accuracy in a job."
              .formatted(few(overstated, ", ")));
    }
    return caveats;
  }

  private static boolean isEstimated(Subject problem) {
    return problem.measure() == Measure.ESTIMATE;
  }

  private static boolean mixesLimits(Subject problem) {
    return problem.limits().size() > 1;
  }

  private static boolean mixesPlatforms(Subject problem) {
    return problem.platforms().size() > 1;
  }

  private static String keys(List<Subject> problems) {
    return few(problems.stream().map(Subject::key).toList(), ", ");
  }

  static String few(Collection<String> names, String separator) {
    String first = names.stream().sorted().limit(MOST_NAMED).collect(joining(separator));
    return names.size() > MOST_NAMED
        ? first + " and " + (names.size() - MOST_NAMED) + " more"
        : first;
  }
}
