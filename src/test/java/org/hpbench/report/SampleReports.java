package org.hpbench.report;

import static java.lang.Double.NaN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hpbench.analysis.Circumstances;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Pair;
import org.hpbench.analysis.Point;
import org.hpbench.analysis.Price;
import org.hpbench.analysis.Purpose;
import org.hpbench.analysis.Stage;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.Trial;
import org.hpbench.problem.ProblemClass;
import org.hpbench.run.Limits;
import org.hpbench.run.Status;

/**
 * Reports on made-up runs, for the browser tests and benchmarks/report. The arguments are the file
 * to write, and either a text to use in every name and message, or the numbers of problems,
 * strategies and tolerances.
 */
public final class SampleReports {
  private static final int STEPS_PER_DECADE = 8;

  private final Random noise = new Random(1);
  private final List<Trial> trials = new ArrayList<>();

  private record Posed(String key, String name, ProblemClass kind, boolean hasTrueError) {}

  private SampleReports() {}

  public static void main(String[] args) throws IOException {
    String page =
        args.length == 2
            ? named(args[1])
            : sized(
                Integer.parseInt(args[1]), Integer.parseInt(args[2]), Integer.parseInt(args[3]));
    Files.writeString(Path.of(args[0]), page);
  }

  private static String named(String text) {
    SampleReports sample = new SampleReports();
    Posed own = new Posed("a.yaml@3fa2c1d4e5f6", text, ProblemClass.SMOOTH, false);
    Posed known = new Posed("known", "known", ProblemClass.SMOOTH, true);
    for (Posed problem : List.of(own, known)) {
      sample.add(problem, text, Map.of(), 3, 1, Status.CONVERGED, "");
      sample.add(problem, "broken", Map.of(), 3, 0.5, Status.FAILED, text);
    }
    Study study = new Study(1, sample.trials);
    List<String> notes = new ArrayList<>(List.of(text));
    notes.addAll(study.caveats());
    return HtmlReport.of(study, text, notes);
  }

  /** The tolerances end at 1e-8. Every figure has noise, so that none compresses unduly well. */
  private static String sized(int problems, int strategies, int tolerances) {
    SampleReports sample = new SampleReports();
    for (int p = 0; p < problems; p++) {
      ProblemClass kind = List.of(ProblemClass.values()).get(p % 4);
      Posed problem = new Posed("problem-" + p, "problem-" + p, kind, true);
      for (int s = 0; s < strategies; s++) {
        Map<String, String> parameters = Map.of("a", "" + s / 4 % 5, "b", "" + s / 20);
        String key = "rule-" + s % 4 + ":a=" + parameters.get("a") + ",b=" + parameters.get("b");
        double rate = 0.3 + 0.3 * sample.noise.nextDouble();
        for (int t = 1; t <= tolerances; t++) {
          Status status = sample.noise.nextInt(10) == 0 ? Status.MAX_DOFS : Status.CONVERGED;
          sample.add(problem, key, parameters, 8.0 * t / tolerances, rate, status, "");
        }
      }
    }
    return HtmlReport.of(new Study(1, sample.trials), "made-up runs", List.of());
  }

  private void add(
      Posed problem,
      String key,
      Map<String, String> parameters,
      double decades,
      double rate,
      Status status,
      String message) {
    List<Stage> stages = new ArrayList<>();
    double work = 0;
    int steps = (int) (decades * STEPS_PER_DECADE) + (status == Status.CONVERGED ? 2 : -1);
    for (int step = 0; step < steps; step++) {
      double level = Math.pow(10, -(double) step / STEPS_PER_DECADE);
      double dofs = Math.rint(Math.pow(2 - Math.log(level) / rate, 3) * jitter());
      work += dofs;
      double error = problem.hasTrueError() ? level * jitter() : NaN;
      double estimate = level * jitter();
      Price price = new Price(dofs, dofs, work, 1e-6 * work * jitter());
      stages.add(new Stage(step, price, error, estimate, estimate / error));
    }
    Stage last = stages.get(steps - 1);
    double seconds = last.price().cpuSeconds();
    Point end = new Point((long) last.price().dofs(), last.error(), last.estimate());
    Outcome outcome =
        new Outcome(
            "run " + trials.size(),
            new Pair(problem.key(), key),
            1,
            "triangle",
            Math.pow(10, -decades),
            false,
            status,
            message,
            "",
            steps - 1,
            end,
            1,
            new Circumstances(Limits.DEFAULT, "one host", true, NaN, NaN));
    trials.add(
        new Trial(
            outcome,
            Purpose.NONE,
            problem.name(),
            problem.kind().label(),
            parameters.isEmpty() ? key : key.replaceFirst(":.*", ""),
            parameters,
            false,
            false,
            Trial.PHASES.stream().map(phase -> seconds / 5 * jitter()).toList(),
            stages));
  }

  private double jitter() {
    return 0.9 + 0.2 * noise.nextDouble();
  }
}
