package org.hpbench.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.problem.Problems;
import org.hpbench.run.Limits;
import org.hpbench.run.Measuring;

/**
 * A problem key, and the terms on which strategies are compared on it.
 *
 * @param floor the least error that can be measured, where that is known to be above 0
 * @param accuracies falling
 * @param limits those of its runs; more than one makes the comparison unfair
 * @param platforms those of its runs; more than one makes times unfair
 */
public record Subject(
    String key,
    String name,
    String family,
    String problemClass,
    String element,
    Measure measure,
    double floor,
    List<Double> accuracies,
    Set<Limits> limits,
    Set<String> platforms) {
  static final String UNCLASSIFIED = "unclassified";

  /** Forgives the rounding of a tolerance that was computed as a rung of a ladder. */
  static final double SLACK = 1 + 1e-9;

  private static final int DECADES = 15;

  /** How far above the floor an estimate may be, for a missing error to count as below it. */
  private static final double NEAR_FLOOR = 100;

  static Subject of(List<Trial> trials) {
    List<Circumstances> started =
        trials.stream()
            .filter(trial -> !trial.stages().isEmpty())
            .map(trial -> trial.outcome().circumstances())
            .toList();
    double least = least(stages(trials).mapToDouble(Stage::error));
    double reach = least(started.stream().mapToDouble(Circumstances::referenceReach));
    Measure measure =
        !Double.isNaN(reach)
            ? Measure.REFERENCE
            : started.isEmpty() || !Double.isNaN(least) ? Measure.ERROR : Measure.ESTIMATE;
    double floor =
        measure == Measure.REFERENCE
            ? reach
            : stages(trials).anyMatch(stage -> isBelow(stage, least)) ? least : 0;
    Trial any = trials.get(0);
    return new Subject(
        any.outcome().pair().problemKey(),
        any.problem(),
        Problems.family(any.problem()),
        trials.stream()
            .map(Trial::problemClass)
            .filter(label -> !label.isEmpty())
            .findFirst()
            .orElse(UNCLASSIFIED),
        any.outcome().element(),
        measure,
        floor,
        accuracies(trials, measure, floor),
        trials.stream().map(trial -> trial.outcome().circumstances().limits()).collect(toSet()),
        started.stream().map(Circumstances::platform).collect(toSet()));
  }

  private static Stream<Stage> stages(List<Trial> trials) {
    return trials.stream().flatMap(trial -> trial.stages().stream());
  }

  /** NaN if all are. */
  private static double least(DoubleStream values) {
    return values.filter(value -> value >= 0).min().orElse(Double.NaN);
  }

  /** Those that jobs name, and the decades down to the tightest tolerance that a user has given. */
  private static List<Double> accuracies(List<Trial> trials, Measure measure, double floor) {
    Set<Double> accuracies = new TreeSet<>(Comparator.reverseOrder());
    trials.forEach(trial -> accuracies.addAll(trial.purpose().accuracies()));
    boolean noneNamed = accuracies.isEmpty();
    trials.stream()
        .filter(trial -> noneNamed || trial.purpose().toleranceIsListed())
        .mapToDouble(trial -> Math.max(floor, aim(trial, measure, floor)))
        .min()
        .ifPresent(
            tightest ->
                IntStream.rangeClosed(1, DECADES)
                    // Parsed, so that each equals the literal in a user's query.
                    .mapToObj(decade -> Double.parseDouble("1e-" + decade))
                    .filter(accuracy -> accuracy == 0.1 || accuracy * SLACK >= tightest)
                    .forEach(accuracies::add));
    return List.copyOf(accuracies);
  }

  /** The run's relative tolerance, or how far it got if it had none. */
  private static double aim(Trial trial, Measure measure, double floor) {
    Outcome run = trial.outcome();
    if (trial.stages().isEmpty()) {
      return run.tolerance() > 0 && !run.absolute() ? run.tolerance() : 1;
    }
    double aim =
        run.tolerance() > 0 ? run.relativeTolerance() : level(trial, trial.last(), measure, floor);
    return Double.isNaN(aim) ? 1 : aim;
  }

  /** The measure at a step: an upper bound if it is too small to measure, and NaN if unknown. */
  double level(Trial trial, Stage stage) {
    return level(trial, stage, measure, floor);
  }

  private static double level(Trial trial, Stage stage, Measure measure, double floor) {
    return switch (measure) {
      case ESTIMATE -> stage.estimate();
      case REFERENCE ->
          Measuring.level(
              stage.error(), trial.outcome().circumstances().referenceReach(), Double.NaN);
      case ERROR -> floor > 0 && isBelow(stage, floor) ? floor : stage.error();
    };
  }

  /** Whether {@link #level} is the measure itself. */
  boolean isMeasured(Stage stage) {
    return measure == Measure.ESTIMATE || !Double.isNaN(stage.error());
  }

  private static boolean isBelow(Stage stage, double floor) {
    return Double.isNaN(stage.error()) && stage.estimate() <= NEAR_FLOOR * floor;
  }
}
