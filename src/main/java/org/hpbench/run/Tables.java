package org.hpbench.run;

import static org.hpbench.run.Column.Type.BIGINT;
import static org.hpbench.run.Column.Type.BOOLEAN;
import static org.hpbench.run.Column.Type.DOUBLE;
import static org.hpbench.run.Column.Type.INT;
import static org.hpbench.run.Column.Type.MAP;
import static org.hpbench.run.Column.Type.STRING;
import static org.hpbench.run.Column.Type.TIMESTAMP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of {@code runs}, {@code steps} and {@code job_runs}. Their names are a contract. */
public final class Tables {
  /** A row of {@code steps}. */
  public record Step(String runId, RunResult run, StepRow row) {}

  /** A row of {@code job_runs}. */
  public record JobRun(String job, String runId, @Nullable String accuracies, boolean chosen) {}

  public static final Table<RunResult> RUNS = runs();
  public static final Table<Step> STEPS = steps();
  public static final Table<JobRun> JOB_RUNS =
      new Builder<JobRun>()
          .add("job", STRING, JobRun::job, "The job's name")
          .add("run_id", STRING, JobRun::runId, "A run that the job asks for")
          .add(
              "accuracies",
              STRING,
              JobRun::accuracies,
              "The job's accuracies, separated by spaces; NULL if it has none")
          .add(
              "chosen",
              BOOLEAN,
              JobRun::chosen,
              "Whether the job chose the run's tolerance for those, and does not list it")
          .build("job_runs");

  private Tables() {}

  public static List<Step> stepsOf(RunResult run) {
    String runId = run.spec().runId();
    return run.steps().stream().map(row -> new Step(runId, run, row)).toList();
  }

  private static Table<RunResult> runs() {
    return new Builder<RunResult>()
        .add(
            "run_id",
            STRING,
            r -> r.spec().runId(),
            "Hash of the keys, tolerance, limits and revision")
        .add("problem", STRING, RunResult::problem, "The problem's name")
        .add(
            "problem_key",
            STRING,
            r -> r.spec().problemKey(),
            "The name with the parameters that differ from their defaults")
        .add(
            "problem_params",
            MAP,
            RunResult::problemParams,
            "All of the problem's parameters, as text")
        .add(
            "problem_class",
            STRING,
            r -> r.problemClass() == null ? null : r.problemClass().label(),
            "'smooth', 'point singularity', 'front or layer' or 'line singularity'")
        .add("strategy", STRING, RunResult::strategy, "The strategy's name")
        .add(
            "strategy_key",
            STRING,
            r -> r.spec().strategyKey(),
            "The name with the parameters that differ from their defaults")
        .add(
            "strategy_params",
            MAP,
            RunResult::strategyParams,
            "All of the strategy's parameters, as text")
        .add("element", STRING, RunResult::element, "The shape of the elements")
        .add("method", STRING, RunResult::method, "The discretisation")
        .add(
            "tolerance",
            DOUBLE,
            r -> r.spec().tolerance(),
            "The bound that the estimate must meet; 0 runs until a limit")
        .add(
            "absolute",
            BOOLEAN,
            r -> r.spec().absolute(),
            "Whether the tolerance is absolute, not relative to solution_norm")
        .add("max_dofs", BIGINT, r -> r.spec().limits().maxDofs(), "The limit on dofs")
        .add("max_steps", INT, r -> r.spec().limits().maxSteps(), "The limit on refinements")
        .add("max_seconds", DOUBLE, r -> r.spec().limits().maxSeconds(), "The limit on time")
        .add("status", STRING, r -> r.status().label(), "Why the run ended")
        .add("message", STRING, RunResult::message, "More on why, where there is more to say")
        .add(
            "uses_singularities",
            BOOLEAN,
            RunResult::usesSingularities,
            "Whether the strategy read the problem's declared singularities")
        .add(
            "uses_exact_error",
            BOOLEAN,
            RunResult::usesExactError,
            "Whether the true error served as the estimator")
        .add(
            "steps",
            INT,
            r -> r.lastStep().map(StepRow::step).orElse(null),
            "Refinements made: the last step's number; NULL if no step was finished")
        .addAll(figures(), r -> r.lastStep().map(StepRow::figures))
        .addAll(work(), r -> Optional.of(r.work()))
        .add(
            "revision",
            INT,
            r -> r.provenance().revision(),
            "Edition of the numerics; it rises for the runs that a change can alter")
        .add("version", STRING, r -> r.provenance().version(), "The version of hpbench")
        .add("kernel", STRING, RunResult::kernel, "The dense kernels that ran")
        .add("jvm", STRING, r -> r.provenance().jvm(), "The Java virtual machine")
        .add("host", STRING, r -> r.provenance().host(), "The machine's name")
        .add(
            "finished_at",
            TIMESTAMP,
            r -> r.provenance().finishedAt(),
            "When the run ended, in UTC")
        .add(
            "uses_tolerance",
            BOOLEAN,
            RunResult::usesTolerance,
            "Whether the strategy or its marker read the tolerance; if not, looser runs take the same steps")
        .add(
            "reference_target",
            DOUBLE,
            RunResult::referenceTarget,
            "The least error that the reference solution was to measure; NULL if none was needed")
        .add(
            "reference_reach",
            DOUBLE,
            RunResult::referenceReach,
            "The least relative error that it does measure; smaller errors are NULL")
        .add(
            "error_check",
            STRING,
            r -> r.audit() == null ? null : r.audit().result().label(),
            "Whether a converged run's error is within ten times its tolerance: 'passed', 'failed' or 'inconclusive'")
        .build("runs");
  }

  private static Table<Step> steps() {
    return new Builder<Step>()
        .add("run_id", STRING, Step::runId, "As in runs")
        .add("problem_key", STRING, s -> s.run().spec().problemKey(), "As in runs")
        .add("strategy_key", STRING, s -> s.run().spec().strategyKey(), "As in runs")
        .add("step", INT, s -> s.row().step(), "0 is the initial mesh")
        .addAll(figures(), s -> Optional.of(s.row().figures()))
        .addAll(work(), s -> Optional.of(s.row().work()))
        .add("h_refined", BIGINT, s -> s.row().hRefined(), "Elements split to make this mesh")
        .add(
            "p_refined",
            BIGINT,
            s -> s.row().pRefined(),
            "Elements whose degree was raised to make this mesh")
        .add("coarsened", BIGINT, s -> s.row().coarsened(), "Elements coarsened to make this mesh")
        .add(
            "refined_fraction",
            DOUBLE,
            s -> s.row().refinedFraction(),
            "The share of the previous mesh's elements that was refined")
        .add(
            "error_fraction",
            DOUBLE,
            s -> s.row().errorFraction(),
            "The share of the previous estimate that those elements held")
        .add(
            "predicted_reduction",
            DOUBLE,
            s -> s.row().predictedReduction(),
            "The reduction factor that the strategy predicted for this step")
        .add(
            "actual_reduction",
            DOUBLE,
            s -> s.row().actualReduction(),
            "The reduction factor that this step achieved")
        .add("revision", INT, s -> s.run().provenance().revision(), "As in runs")
        .build("steps");
  }

  private static Builder<Figures> figures() {
    return new Builder<Figures>()
        .add("elements", BIGINT, Figures::elements, "Elements in the mesh")
        .add("dofs", BIGINT, Figures::dofs, "Dimension of the space, boundary values included")
        .add("unknowns", BIGINT, Figures::unknowns, "dofs without the Dirichlet values")
        .add("max_degree", INT, Figures::maxDegree, "The highest polynomial degree")
        .add("max_level", INT, Figures::maxLevel, "The deepest refinement level")
        .add("error", DOUBLE, Figures::error, "True error in the energy norm, relative")
        .add("abs_error", DOUBLE, Figures::absError, "True error in the energy norm")
        .add("estimate", DOUBLE, Figures::estimate, "Estimated error, relative")
        .add("effectivity", DOUBLE, Figures::effectivity, "Estimated error over true error")
        .add("solution_norm", DOUBLE, Figures::solutionNorm, "Energy norm of the computed solution")
        .add(
            "functional",
            DOUBLE,
            Figures::functional,
            "The goal functional, in goal-oriented runs");
  }

  private static Builder<Work> work() {
    return new Builder<Work>()
        .add("work_dofs", BIGINT, Work::workDofs, "The sum of dofs over all global solves")
        .add("global_solves", BIGINT, Work::globalSolves, "Global systems solved")
        .add("local_solves", BIGINT, Work::localSolves, "Local problems solved")
        .add("flops", DOUBLE, Work::flops, "Floating-point operations in factorisations")
        .add(
            "cpu_seconds",
            DOUBLE,
            Work::cpuSeconds,
            "The thread's CPU time, without measure_seconds")
        .add("assemble_seconds", DOUBLE, Work::assembleSeconds, "CPU time spent on assembly")
        .add("solve_seconds", DOUBLE, Work::solveSeconds, "CPU time spent on global solves")
        .add("estimate_seconds", DOUBLE, Work::estimateSeconds, "CPU time spent on error estimates")
        .add(
            "decide_seconds",
            DOUBLE,
            Work::decideSeconds,
            "CPU time spent on marking and on choosing h or p")
        .add("refine_seconds", DOUBLE, Work::refineSeconds, "CPU time spent on changing the mesh")
        .add(
            "measure_seconds",
            DOUBLE,
            Work::measureSeconds,
            "CPU time spent on the true error, not charged to the run");
  }

  private static final class Builder<R> {
    private final List<Column<R>> columns = new ArrayList<>();

    Builder<R> add(String name, Column.Type type, Column.Getter<R> getter, String doc) {
      columns.add(new Column<>(name, type, getter, doc));
      return this;
    }

    <P> Builder<R> addAll(Builder<P> part, Function<R, Optional<P>> getter) {
      part.columns.forEach(column -> columns.add(column.within(getter)));
      return this;
    }

    Table<R> build(String name) {
      return new Table<>(name, columns);
    }
  }
}
