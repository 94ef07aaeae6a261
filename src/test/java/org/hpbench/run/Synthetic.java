package org.hpbench.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.param.Values;
import org.hpbench.problem.ProblemClass;

/** Made-up problems and strategies whose errors follow a known law, for testing the pipeline. */
public final class Synthetic {
  private static final Param<Double> ALPHA = Param.real("alpha", 200, Range.above(0), "Steepness");
  private static final Param<String> ELEMENT =
      Param.choice("element", "triangle", List.of("triangle", "quad"), "Shape");
  private static final Param<Double> RATE = Param.real("rate", 1, Range.above(0), "B");
  private static final Param<String> MARKER =
      Param.choice("marker", "tolerance", List.of("tolerance", "maximum", "doerfler"), "Marker");
  private static final Param<Double> FRACTION =
      Param.real("fraction", 0.5, Range.openClosed(0, 1), "Share to mark")
          .defaultFrom(v -> v.get(MARKER).equals("maximum") ? 0.5 : 0.25, "by marker")
          .onlyWhen(v -> !v.get(MARKER).equals("tolerance"), "marker is not tolerance");

  public static final Catalog<Values> PROBLEMS =
      new Catalog<>(
          "problem",
          List.of(
              Definition.of("l-shape", "A corner", List.of(ELEMENT), v -> v).groups("survey"),
              Definition.of("wave-front", "A front", List.of(ALPHA, ELEMENT), v -> v)
                  .groups("survey")
                  .details("A circular front.")
                  .trait("class", "front")));

  public static final Catalog<Values> STRATEGIES =
      new Catalog<>(
          "strategy",
          List.of(
              Definition.of("steady", "Converges", List.of(RATE, MARKER, FRACTION), v -> v)
                  .aliases("H&P STEADY"),
              Definition.of("broken", "Fails at step 2", List.of(RATE), v -> v),
              Definition.of("unfit", "Solves nothing", List.of(RATE), v -> v)));

  private Synthetic() {}

  public static RunSpec spec(double tolerance) {
    return new RunSpec("l-shape", "steady", tolerance, false, Limits.DEFAULT);
  }

  /** Step k has (k + 2)^3 dofs and the error exp(-rate dofs^(1/3)). */
  public static RunResult run(RunSpec spec) {
    var strategy = STRATEGIES.parse(spec.strategyKey());
    List<StepRow> steps = new ArrayList<>();
    if (strategy.name().equals("unfit")) {
      return result(spec, Status.UNSUPPORTED, "it has no meaning in 2D", steps);
    }
    for (int k = 0; k <= spec.limits().maxSteps(); k++) {
      if (strategy.name().equals("broken") && k == 2) {
        return result(spec, Status.FAILED, "=1+1, \"quoted\"", steps);
      }
      long dofs = (k + 2L) * (k + 2) * (k + 2);
      double error = Math.exp(-strategy.values().get(RATE) * (k + 2));
      Figures figures =
          new Figures(k + 6, dofs, dofs - 1, 1, k, error, 2 * error, error, 1, 2, Double.NaN);
      Work work = new Work(10 * dofs, k + 1, 0, 0, 0.5 * k, 0, 0, 0, 0, 0, 0);
      steps.add(new StepRow(k, figures, work, k, 0, 0, null, null, null, 1 / (double) k));
      if (error < spec.tolerance()) {
        return result(spec, Status.CONVERGED, null, steps);
      }
    }
    return result(spec, Status.MAX_STEPS, null, steps);
  }

  public static RunResult ofRevision(RunResult run, int revision) {
    Provenance was = run.provenance();
    return result(
        run.spec(),
        run.spec(),
        run.status(),
        run.message(),
        run.steps(),
        new Provenance(revision, was.version(), was.jvm(), was.host(), was.finishedAt()));
  }

  public static RunResult result(RunSpec spec, Status status, String message, List<StepRow> steps) {
    return result(spec, spec, status, message, steps);
  }

  /** A result for any {@code spec}, with the names and parameters of the made-up {@code model}. */
  public static RunResult result(
      RunSpec spec, RunSpec model, Status status, String message, List<StepRow> steps) {
    return result(spec, model, status, message, steps, Provenance.now(spec));
  }

  private static RunResult result(
      RunSpec spec,
      RunSpec model,
      Status status,
      String message,
      List<StepRow> steps,
      Provenance provenance) {
    var problem = PROBLEMS.parse(model.problemKey());
    var strategy = STRATEGIES.parse(model.strategyKey());
    Map<String, String> parameters = steps.isEmpty() ? Map.of() : strategy.parameters();
    Work work = steps.isEmpty() ? Work.NONE : steps.get(steps.size() - 1).work();
    return new RunResult(
        spec,
        problem.name(),
        problem.parameters(),
        problem.name().equals("l-shape")
            ? ProblemClass.POINT_SINGULARITY
            : ProblemClass.FRONT_OR_LAYER,
        strategy.name(),
        parameters,
        "triangle",
        "galerkin",
        status,
        message,
        false,
        false,
        true,
        Double.NaN,
        Double.NaN,
        null,
        "none",
        steps,
        work,
        provenance);
  }
}
