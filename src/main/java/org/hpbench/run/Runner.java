package org.hpbench.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Ending;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.estimate.Estimator;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.linalg.Kernel;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Setting;
import org.hpbench.param.UnsupportedException;
import org.hpbench.pde.Feature;
import org.hpbench.plugin.Faults;
import org.hpbench.problem.Problem;
import org.hpbench.problem.ProblemClass;
import org.hpbench.problem.Problems;
import org.jspecify.annotations.Nullable;

/** Carries out one run, on the calling thread. */
public final class Runner {
  private record Outcome(Status status, String message) {}

  private static final String OUT_OF_MEMORY = "out of memory in step ";

  private final RunSpec spec;
  private final Measuring measuring;
  private final Consumer<StepState> observer;
  private final Goal goal;
  private final List<StepRow> steps = new ArrayList<>();
  private final String kernel = Kernel.name();
  private final Clock clock;
  private final LongConsumer watch;
  private @Nullable Audit audit;
  private String gradingLimit = "";

  private Runner(
      RunSpec spec, Measuring measuring, LongConsumer watch, Consumer<StepState> observer) {
    this.spec = spec;
    this.measuring = measuring;
    this.observer = observer;
    this.watch = watch;
    Limits limits = spec.limits();
    goal =
        new Goal(
            spec.tolerance(), spec.absolute(), limits.maxSteps(), limits.maxDofs(), this::next);
    clock = new Clock(limits.maxSeconds(), watch);
  }

  private double next(double met) {
    return measuring.isContentWith(last()) ? met : ToleranceGrid.after(met);
  }

  private Figures last() {
    return steps.get(steps.size() - 1).figures();
  }

  /** The run with the tolerance that it has come to. */
  private RunSpec current() {
    return spec.withTolerance(goal.tolerance());
  }

  /**
   * Whatever ends the run, the result says so and keeps the finished steps.
   *
   * @throws org.hpbench.param.BadInputException if a key is not valid
   * @throws CancellationException if the thread is interrupted
   */
  public static RunResult run(RunSpec spec) {
    return run(spec, Attachments.NONE);
  }

  /** The same for keys that may name what a user has brought. */
  public static RunResult run(RunSpec spec, Attachments attachments) {
    return run(spec, attachments, Measuring.PLAIN);
  }

  /** The result has a lower tolerance than {@code spec} if {@code measuring} has let it go on. */
  public static RunResult run(RunSpec spec, Attachments attachments, Measuring measuring) {
    return run(spec, attachments, measuring, dofs -> {}, state -> {});
  }

  /** The same, and hands over each step that gets a row. The observer must return at once. */
  public static RunResult observe(
      RunSpec spec, Attachments attachments, Measuring measuring, Consumer<StepState> observer) {
    return run(spec, attachments, measuring, dofs -> {}, observer);
  }

  static RunResult run(
      RunSpec spec,
      Attachments attachments,
      Measuring measuring,
      LongConsumer watch,
      Consumer<StepState> observer) {
    Setting<Problem> problem = attachments.problems().parse(spec.problemKey());
    Setting<Scheme> strategy = attachments.strategies().parse(spec.strategyKey());
    RunResult result = new Runner(spec, measuring, watch, observer).run(problem, strategy);
    if (result.usesTolerance() && result.spec().tolerance() != spec.tolerance()) {
      Measuring once = measuring.goingOnTo(Double.POSITIVE_INFINITY);
      return new Runner(spec, once, watch, observer).run(problem, strategy);
    }
    return result;
  }

  static RunResult run(
      RunSpec spec, Setting<Problem> problem, Setting<Scheme> strategy, LongConsumer watch) {
    return new Runner(spec, Measuring.PLAIN, watch, state -> {}).run(problem, strategy);
  }

  private RunResult run(Setting<Problem> problem, Setting<Scheme> strategy) {
    Scheme scheme = null;
    ProblemClass problemClass = null;
    Map<String, String> parameters = new TreeMap<>(strategy.parameters());
    Outcome outcome;
    try {
      scheme = strategy.create();
      // Reading a user's formulas and mesh is no work of the strategy's.
      clock.enter(Phase.MEASURE);
      Problem posed = problem.create();
      problemClass = ProblemClass.of(posed);
      clock.enter(Phase.ASSEMBLE);
      requireSupport(problem.name(), posed, scheme);
      Discretisation discretisation = Discretisation.of(problem, posed, strategy, scheme, clock);
      parameters.replace("estimator", discretisation.estimatorName());
      outcome = solve(problem, posed, scheme, discretisation);
    } catch (UnsupportedException refusal) {
      outcome = new Outcome(Status.UNSUPPORTED, String.valueOf(refusal.getMessage()));
    } catch (BadInputException unsound) {
      outcome = new Outcome(Status.FAILED, String.valueOf(unsound.getMessage()));
    } catch (Clock.OutOfTime limit) {
      outcome = new Outcome(Status.MAX_SECONDS, "out of time in step " + steps.size());
    } catch (OutOfMemoryError full) {
      outcome = new Outcome(Status.FAILED, outOfMemory(steps.size()));
    } catch (Throwable fault) {
      // A plug-in may throw anything, even a cancellation that nobody has asked for.
      if (fault instanceof CancellationException cancelled
          && Thread.currentThread().isInterrupted()) {
        throw cancelled;
      }
      outcome =
          new Outcome(Status.FAILED, "in step " + steps.size() + ": " + Faults.describe(fault));
    }
    RunSpec done = current();
    return new RunResult(
        done,
        problem.name(),
        problem.parameters(),
        problemClass,
        strategy.name(),
        parameters,
        Problems.element(problem),
        Problems.method(problem),
        outcome.status(),
        Stream.of(outcome.message(), audit == null ? "" : audit.message(), gradingLimit)
            .filter(part -> !part.isEmpty())
            .collect(joining("; ")),
        scheme != null && scheme.usesSingularities(),
        scheme != null && scheme.estimator() == null,
        goal.wasRead(),
        measuring.referenceTarget(),
        measuring.reach(),
        audit,
        kernel,
        steps,
        clock.work(),
        Provenance.now(done));
  }

  private static String outOfMemory(int step) {
    return OUT_OF_MEMORY
        + step
        + " with a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; give the JVM more, or lower max-dofs";
  }

  /** Runs are deterministic, so no other failure goes away when a run is solved again. */
  public static boolean ranOutOfMemory(Status status, @Nullable String message) {
    return status == Status.FAILED && String.valueOf(message).startsWith(OUT_OF_MEMORY);
  }

  private Outcome solve(
      Setting<Problem> setting, Problem problem, Scheme scheme, Discretisation discretisation) {
    clock.enter(Phase.MEASURE);
    Recorder recorder =
        new Recorder(setting, problem, discretisation.estimator() == null, measuring, clock, steps);
    clock.enter(Phase.ASSEMBLE);
    Estimator estimator =
        discretisation.estimator() != null ? discretisation.estimator() : recorder.trueError();
    if (estimator == null) {
      throw new UnsupportedException("estimator=exact needs an exact solution");
    }
    Auditor auditor =
        new Auditor(problem, measuring, new Clock(Double.POSITIVE_INFINITY, watch)::checkpoint);
    Ending ending =
        new AdaptiveLoop(
                problem.equation(),
                scheme,
                estimator,
                goal,
                clock,
                Resonance.of(setting, problem, clock))
            .run(
                discretisation.method(),
                problem.mesh(),
                (step, changes) -> {
                  recorder.record(step, changes);
                  Phase caller = clock.enter(Phase.MEASURE);
                  auditor.see(step, current());
                  gradingLimit = GradingLimit.of(step.mesh(), step.indicators());
                  clock.enter(caller);
                  observer.accept(new StepState(problem, step));
                });
    if (ending.reason() == Ending.Reason.CONVERGED && measuring.audits()) {
      clock.enter(Phase.MEASURE);
      audit = auditor.audit(last(), current());
    }
    return new Outcome(Status.valueOf(ending.reason().name()), ending.message());
  }

  private static void requireSupport(String name, Problem problem, Scheme scheme) {
    ReferenceCell cell = problem.mesh().reference();
    if (scheme.maxDegree() > cell.maxDegree()) {
      throw new UnsupportedException(
          "max-degree "
              + scheme.maxDegree()
              + " is above the "
              + cell.maxDegree()
              + " of a "
              + cell.name());
    }
    List<Feature> declared =
        scheme.usesSingularities() ? problem.equation().declaredFeatures() : List.of();
    Mesh initial = problem.mesh().startingWith(e -> scheme.degree());
    String objection = scheme.strategy().objection(name, initial, declared).orElse(null);
    if (objection != null) {
      throw new UnsupportedException(objection);
    }
  }

  /**
   * A guess at a run's time, in no unit, to start the dearest runs first. Exponential convergence
   * takes about digits³ unknowns, and a number of steps in proportion to the digits.
   */
  public static double estimatedCost(RunSpec spec) {
    double digits = spec.tolerance() > 0 ? Math.max(0, -Math.log10(spec.tolerance())) : 12;
    double dofs = Math.min((double) spec.limits().maxDofs(), 100 + 200 * Math.pow(digits, 3));
    return dofs * Math.min(spec.limits().maxSteps() + 1, 5 + 8 * digits);
  }
}
