package org.hpbench.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.analysis.Fits;
import org.hpbench.analysis.Ladder;
import org.hpbench.analysis.Stage;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.Trial;

/** Two curves for each pair: the final meshes of its converged runs, and its tightest run. */
final class CurvePoints {
  /** Beyond about this many steps in all, the longer runs are thinned, which bounds the file. */
  private static final int MOST_STEPS = 60_000;

  private static final int FEWEST_PER_RUN = 5;

  private CurvePoints() {}

  static Sheet of(Study study) {
    Sheet sheet =
        new Sheet(
            "points",
            "problem_key strategy_key source step dofs work_dofs cpu_seconds error estimate"
                + " effectivity");
    int most = Math.max(FEWEST_PER_RUN, MOST_STEPS / Math.max(1, study.ladders().size()));
    for (Ladder ladder : study.ladders()) {
      List<Trial> started = ladder.trials().stream().filter(t -> !t.stages().isEmpty()).toList();
      started.stream()
          .filter(trial -> trial.outcome().converged())
          .forEach(trial -> add(sheet, ladder, "runs", trial.last()));
      started.stream()
          .min(Comparator.comparing(Trial::outcome, Fits.TIGHTEST_FIRST))
          .ifPresent(
              trial ->
                  thinned(trial.stages(), most).forEach(step -> add(sheet, ladder, "steps", step)));
    }
    return sheet;
  }

  /** Evenly spaced, with the first and the last. */
  private static List<Stage> thinned(List<Stage> stages, int most) {
    return stages.size() <= most
        ? stages
        : IntStream.range(0, most)
            .mapToObj(i -> stages.get((int) ((stages.size() - 1L) * i / (most - 1))))
            .toList();
  }

  private static void add(Sheet sheet, Ladder ladder, String source, Stage stage) {
    sheet.add(
        ladder.pair().problemKey(),
        ladder.pair().strategyKey(),
        source,
        stage.step(),
        (long) stage.price().dofs(),
        (long) stage.price().workDofs(),
        stage.price().cpuSeconds(),
        stage.error(),
        stage.estimate(),
        stage.effectivity());
  }
}
