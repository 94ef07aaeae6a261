package org.hpbench.analysis;

import static java.lang.Double.NaN;

import java.util.List;
import java.util.Locale;
import org.hpbench.param.Numbers;
import org.hpbench.run.Limits;
import org.hpbench.run.Status;
import org.hpbench.run.ToleranceGrid;
import org.jspecify.annotations.Nullable;

/**
 * Why a strategy did not bring a problem to an accuracy.
 *
 * @param run the one that is the cause: for a miss, the loosest that could go no further
 * @param nearest the least error above the accuracy at which a run ended; NaN if there is none
 * @param floor the least error that can be measured, if the accuracy is below it; else NaN
 */
public record Shortfall(Verdict verdict, @Nullable Outcome run, double nearest, double floor) {
  static final Shortfall NOT_ASKED = new Shortfall(Verdict.NOT_RUN, null, NaN, NaN);

  /**
   * @param trials the pair's runs, loosest first
   */
  static Shortfall of(Subject problem, List<Trial> trials, double accuracy) {
    List<Outcome> supported =
        trials.stream()
            .map(Trial::outcome)
            .filter(run -> run.status() != Status.UNSUPPORTED)
            .toList();
    if (supported.isEmpty()) {
      return trials.isEmpty()
          ? NOT_ASKED
          : new Shortfall(Verdict.UNSUPPORTED, trials.get(0).outcome(), NaN, NaN);
    }
    double nearest = NaN;
    double floor = accuracy < problem.floor() ? problem.floor() : NaN;
    for (Trial trial : trials) {
      double end = trial.stages().isEmpty() ? NaN : problem.level(trial, trial.last());
      if (end > accuracy && problem.isMeasured(trial.last())) {
        nearest = end >= nearest ? nearest : end;
      } else if (end > accuracy) {
        floor = end >= floor ? floor : end;
      }
    }
    Outcome stopped =
        supported.stream()
            .filter(run -> run.converged() ? isBlind(run) : !isOvertaken(run, supported))
            .findFirst()
            .orElse(null);
    return stopped != null && Double.isNaN(floor)
        ? new Shortfall(Verdict.MISSED, stopped, nearest, NaN)
        : new Shortfall(Verdict.NOT_RUN, supported.get(supported.size() - 1), nearest, floor);
  }

  /** An estimate of 0 meets every tolerance. */
  private static boolean isBlind(Outcome run) {
    return run.end().estimate() == 0 || ToleranceGrid.isLast(run.tolerance());
  }

  /** A limit says nothing once a run with other limits has met that tolerance. */
  private static boolean isOvertaken(Outcome stopped, List<Outcome> runs) {
    return runs.stream()
        .anyMatch(
            run ->
                run.converged()
                    && run.relativeTolerance() <= stopped.relativeTolerance()
                    && !run.circumstances().limits().equals(stopped.circumstances().limits()));
  }

  /** For the column {@code reason}. That of a miss begins with the run's status. */
  String reason(double accuracy) {
    if (run == null) {
      return "no job has asked this of the strategy";
    }
    if (verdict == Verdict.UNSUPPORTED) {
      return "unsupported: " + run.message();
    }
    if (!Double.isNaN(floor)) {
      return String.format(Locale.ROOT, "errors below %.1e cannot be measured", floor);
    }
    if (verdict == Verdict.NOT_RUN && Double.isNaN(nearest)) {
      return "its runs have converged, but have no relative error";
    }
    String tolerance = " at tolerance " + Numbers.spell(run.tolerance());
    String cause =
        verdict == Verdict.MISSED
            ? run.status().label() + limit(run) + tolerance
            : "no run is tight enough, since the last converged" + tolerance;
    return Double.isNaN(nearest)
        ? cause
        : String.format(
            Locale.ROOT,
            "%s; the nearest run ended at %.2e, %.2f times the accuracy",
            cause,
            nearest,
            nearest / accuracy);
  }

  private static String limit(Outcome run) {
    Limits limits = run.circumstances().limits();
    return switch (run.status()) {
      case MAX_DOFS -> " (" + limits.maxDofs() + ")";
      case MAX_STEPS -> " (" + limits.maxSteps() + ")";
      case MAX_SECONDS -> " (" + Numbers.spell(limits.maxSeconds()) + ")";
      case CONVERGED -> " (its estimate does not see the error)";
      case FAILED -> " (" + run.message() + ")";
      default -> "";
    };
  }
}
