package org.hpbench.analysis;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem key, and the terms on which strategies are compared on it.
 *
 * @param hasTrueError if not, estimates stand in for errors
 * @param floor the least true error recorded, if the reference solution was too coarse to measure
 *     smaller ones; otherwise 0
 * @param accuracies the decades, from 0.1 downwards
 */
public record Subject(
    String key,
    String name,
    String problemClass,
    String element,
    boolean hasTrueError,
    double floor,
    List<Double> accuracies) {

  static final String UNCLASSIFIED = "unclassified";

  /** Forgives the rounding of a tolerance that was computed as a rung of a ladder. */
  static final double SLACK = 1 + 1e-9;

  private static final int DECADES = 15;

  /** How far above the floor an estimate may be, for a missing error to count as below it. */
  private static final double NEAR_FLOOR = 100;

  static Subject of(List<Trial> trials) {
    List<Stage> stages = trials.stream().flatMap(trial -> trial.stages().stream()).toList();
    double least =
        stages.stream().mapToDouble(Stage::error).filter(e -> e >= 0).min().orElse(Double.NaN);
    boolean hasTrueError = stages.isEmpty() || !Double.isNaN(least);
    double floor = stages.stream().anyMatch(stage -> isBelow(stage, least)) ? least : 0;
    double tightest =
        trials.stream().mapToDouble(trial -> aim(trial, hasTrueError, floor)).min().orElseThrow();
    List<Double> accuracies =
        IntStream.rangeClosed(1, DECADES)
            // Parsed, so that each equals the literal in a user's query.
            .mapToObj(decade -> Double.parseDouble("1e-" + decade))
            .filter(accuracy -> accuracy == 0.1 || accuracy * SLACK >= Math.max(tightest, floor))
            .toList();
    Trial any = trials.get(0);
    return new Subject(
        any.outcome().pair().problemKey(),
        any.problem(),
        trials.stream()
            .map(Trial::problemClass)
            .filter(label -> !label.isEmpty())
            .findFirst()
            .orElse(UNCLASSIFIED),
        any.outcome().element(),
        hasTrueError,
        floor,
        accuracies);
  }

  /** The run's relative tolerance, or how far it got if it had none. */
  private static double aim(Trial trial, boolean hasTrueError, double floor) {
    Outcome run = trial.outcome();
    if (trial.stages().isEmpty()) {
      return run.tolerance() > 0 && !run.absolute() ? run.tolerance() : 1;
    }
    double aim =
        run.tolerance() > 0 ? run.relativeTolerance() : level(trial.last(), hasTrueError, floor);
    return Double.isNaN(aim) ? 1 : aim;
  }

  /** The spelling in the views. */
  public String measure() {
    return hasTrueError ? "error" : "estimate";
  }

  /** The measure at a step: an upper bound if it is below the floor, and NaN if unknown. */
  double level(Stage stage) {
    return level(stage, hasTrueError, floor);
  }

  private static double level(Stage stage, boolean hasTrueError, double floor) {
    if (!hasTrueError) {
      return stage.estimate();
    }
    return floor > 0 && isBelow(stage, floor) ? floor : stage.error();
  }

  private static boolean isBelow(Stage stage, double floor) {
    return Double.isNaN(stage.error()) && stage.estimate() <= NEAR_FLOOR * floor;
  }
}
