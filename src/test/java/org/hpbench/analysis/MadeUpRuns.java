package org.hpbench.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hpbench.run.Limits;
import org.hpbench.run.Status;

/** Made-up runs, and the rows of the views on them. Work is 10 dofs, and time dofs / 1000. */
final class MadeUpRuns {
  static final Circumstances PLAIN =
      new Circumstances(Limits.DEFAULT, "one host", true, Double.NaN, Double.NaN);

  final List<Trial> trials = new ArrayList<>();

  /** These hold for the runs that are added from now on. */
  Circumstances circumstances = PLAIN;

  Purpose purpose = Purpose.NONE;

  /** A problem whose key starts with "c" is a corner, and any other is smooth. */
  MadeUpRuns run(
      String problem, String strategy, double tolerance, Status status, List<Stage> stages) {
    Point end =
        stages.isEmpty()
            ? new Point(0, Double.NaN, Double.NaN)
            : stages.get(stages.size() - 1).point();
    String id = problem + strategy + tolerance + status;
    Outcome outcome =
        new Outcome(
            id,
            new Pair(problem, strategy),
            1,
            "triangle",
            tolerance,
            false,
            status,
            "why",
            "",
            1,
            end,
            1,
            circumstances);
    trials.add(
        new Trial(
            outcome,
            purpose,
            name(problem),
            problem.startsWith("c") ? "point singularity" : "smooth",
            name(strategy),
            Map.of(),
            strategy.equals("told"),
            strategy.endsWith("exact"),
            List.of(),
            stages));
    return this;
  }

  static Outcome outcome(
      String id,
      Pair pair,
      int revision,
      String element,
      double tolerance,
      Status status,
      Point end) {
    return new Outcome(
        id, pair, revision, element, tolerance, false, status, "", "", 1, end, 1, PLAIN);
  }

  private static String name(String key) {
    return key.replaceFirst(":.*", "");
  }

  /** A run to the tolerance 0.1 that ends on exactly that error. */
  MadeUpRuns solves(String problem, String strategy, double dofs) {
    return run(problem, strategy, 0.1, Status.CONVERGED, steps(1, 1, dofs, 0.1));
  }

  MadeUpRuns misses(String problem, String strategy) {
    return run(problem, strategy, 0.1, Status.MAX_DOFS, steps(1, 1, 5, 0.5));
  }

  /** From dofs and error in turn. The estimate is the error. */
  static List<Stage> steps(double... values) {
    List<Stage> stages = new ArrayList<>();
    for (int i = 0; i < values.length; i += 2) {
      stages.add(stage(i / 2, values[i], values[i + 1], values[i + 1]));
    }
    return stages;
  }

  static Stage stage(int step, double dofs, double error, double estimate) {
    return new Stage(step, new Price(dofs, dofs - 1, 10 * dofs, dofs / 1000), error, estimate, 1);
  }

  /**
   * The chosen columns of the rows that have all the given values, numbers to six digits.
   *
   * @param where such as "cost=dofs accuracy=0.1"
   */
  List<String> select(View<?> view, String columns, String where) {
    List<String> names = view.table().columnNames();
    List<String> lines = new ArrayList<>();
    for (List<Object> row : view.rows(new Study(1, trials)).toList()) {
      Map<String, String> cells = new HashMap<>();
      names.forEach(name -> cells.put(name, text(row.get(names.indexOf(name)))));
      if (words(where).stream()
          .allMatch(
              test ->
                  test.equals(
                      test.replaceFirst("=.*", "=") + cells.get(test.replaceFirst("=.*", ""))))) {
        lines.add(words(columns).stream().map(cells::get).collect(Collectors.joining(" ")));
      }
    }
    return lines;
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }

  static String text(Object value) {
    return value instanceof Double x
        ? BigDecimal.valueOf(x).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : value == null ? "-" : value.toString();
  }
}
