package org.hpbench.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.hpbench.analysis.Curve;
import org.hpbench.analysis.Fit;
import org.hpbench.analysis.Ladder;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.Subject;
import org.hpbench.analysis.Trial;
import org.hpbench.analysis.Views;
import org.jspecify.annotations.Nullable;

/** All that the report shows. */
final class Sheets {
  private Sheets() {}

  static List<Sheet> of(Study study) {
    return List.of(
        leaderboard(study),
        Sheet.of(
            Views.RANKINGS,
            study,
            "problem_key strategy_key accuracy outcome reason source dofs work_dofs cpu_seconds"
                + " dofs_factor work_dofs_factor cpu_seconds_factor"),
        Sheet.of(
            Views.BEST_PARAMETERS,
            study,
            "strategy accuracy cost strategy_key settings problems factor held_out_factor"
                + " default_factor"),
        problems(study),
        strategies(study),
        CurvePoints.of(study),
        fits(study),
        phases(study),
        unconverged(study));
  }

  /** With one class, its rows would only repeat those for all classes. */
  private static Sheet leaderboard(Study study) {
    Sheet sheet =
        Sheet.of(
            Views.LEADERBOARD,
            study,
            "accuracy problem_class cost rank strategy_key factor factor_low factor_high"
                + " problems solved missed unsupported not_run solved_factor left_out");
    if (study.problems().stream().map(Subject::problemClass).distinct().count() == 1) {
      sheet.keepOnly("problem_class", "all");
    }
    return sheet;
  }

  private static Sheet problems(Study study) {
    Sheet sheet = new Sheet("problems", "key name problem_class element measure");
    study
        .problems()
        .forEach(
            p -> sheet.add(p.key(), p.name(), p.problemClass(), p.element(), p.measure().label()));
    return sheet;
  }

  private static Sheet strategies(Study study) {
    Sheet sheet =
        new Sheet("strategies", "key name uses_singularities uses_exact_error parameters");
    study
        .strategies()
        .forEach(
            s ->
                sheet.add(
                    s.key(),
                    s.name(),
                    s.usesSingularities(),
                    s.usesExactError(),
                    s.parameters().entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(","))));
    return sheet;
  }

  private static Sheet fits(Study study) {
    Sheet sheet =
        new Sheet(
            "fits",
            "problem_key strategy_key source measure points fit_a fit_b fit_c fit_c_low fit_c_high"
                + " slope algebraic_order");
    for (Fit fit : study.fits()) {
      Curve c = fit.curve();
      sheet.add(
          fit.pair().problemKey(),
          fit.pair().strategyKey(),
          fit.source(),
          fit.measure(),
          fit.points(),
          unrounded(c.a()),
          unrounded(c.b()),
          unrounded(c.c()),
          c.cLow(),
          c.cHigh(),
          c.slope(),
          c.algebraicOrder());
    }
    return sheet;
  }

  /** For a small C, log A and B nearly cancel. */
  private static @Nullable BigDecimal unrounded(double x) {
    return Double.isFinite(x) ? BigDecimal.valueOf(x) : null;
  }

  private static Sheet phases(Study study) {
    Sheet sheet = new Sheet("phases", "problem_key strategy_key " + String.join(" ", Trial.PHASES));
    for (Ladder ladder : study.ladders()) {
      Object[] row = new Object[2 + Trial.PHASES.size()];
      row[0] = ladder.pair().problemKey();
      row[1] = ladder.pair().strategyKey();
      for (int i = 2; i < row.length; i++) {
        int phase = i - 2;
        row[i] = ladder.trials().stream().mapToDouble(t -> t.phaseSeconds().get(phase)).sum();
      }
      sheet.add(row);
    }
    return sheet;
  }

  private static Sheet unconverged(Study study) {
    Sheet sheet =
        new Sheet(
            "unconverged",
            "problem_key strategy_key tolerance absolute status dofs error estimate message");
    for (Ladder ladder : study.ladders()) {
      for (Trial trial : ladder.trials()) {
        Outcome run = trial.outcome();
        if (!run.converged()) {
          sheet.add(
              run.pair().problemKey(),
              run.pair().strategyKey(),
              run.tolerance(),
              run.absolute(),
              run.status().label(),
              run.hasSteps() ? run.end().dofs() : null,
              run.end().error(),
              run.end().estimate(),
              run.message());
        }
      }
    }
    return sheet;
  }
}
