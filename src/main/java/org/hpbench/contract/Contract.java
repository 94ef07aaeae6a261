package org.hpbench.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hpbench.adapt.Scheme;
import org.hpbench.contract.Verdict.Finding;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Grid;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problems;
import org.hpbench.run.Attachments;
import org.hpbench.run.Figures;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;
import org.hpbench.strategy.Recipe;

/** Applies the checks, for {@code hpbench check} and for the tests of the built-in strategies. */
public final class Contract {
  private static final List<String> ESTIMATORS =
      List.of(
          "neumann", "equilibrated", "residual", "reference", "predicted", "hierarchical", "exact");
  private static final List<String> SMOOTH =
      List.of(
          "wave-front:alpha=5",
          "wave-front:alpha=5,element=quad",
          "layer-1d:epsilon=0.01",
          "elasticity-mode-2");
  private static final List<String> TELLING =
      List.of("l-shape", "wave-front-mild", "kink-1d", "power-1d");
  private static final double LOOSE = 2e-2;

  private final Attachments attachments;
  private final Catalog<Scheme> catalog;
  private final Map<RunSpec, List<Long>> histories = new ConcurrentHashMap<>();

  public Contract(Attachments attachments) {
    this.attachments = attachments;
    catalog = attachments.plugins().strategies();
  }

  /** Uses all cores. */
  public Verdict apply(Check check, Setting<?> strategy) {
    return switch (check) {
      case RUNS -> runs(strategy);
      case CONVERGES -> converges(strategy);
      case REPEATS -> repeats(strategy);
      case COMBINES -> combines(strategy);
      case DIFFERS -> differs(strategy);
    };
  }

  private Verdict runs(Setting<?> strategy) {
    List<String> problems = Problems.CATALOG.definitions().stream().map(Definition::name).toList();
    return judge(
        specs(problems, List.of(strategy.key()), 1e-4, new Limits(1000, 8, 60)),
        run ->
            endsAs(run, Status.CONVERGED, Status.MAX_STEPS, Status.MAX_DOFS)
                .or(
                    () ->
                        unless(
                            figures(run).stream().allMatch(step -> step.error() > 0),
                            "a true error is not positive")));
  }

  private Verdict converges(Setting<?> strategy) {
    int degree = Math.min(Math.max(2, number(strategy, "degree")), number(strategy, "max-degree"));
    List<String> keys = varied(strategy, Map.of("degree", List.of(Integer.toString(degree))));
    return judge(
        specs(SMOOTH, keys, LOOSE, new Limits(200_000, 1000, 60)),
        run ->
            endsAs(run, Status.CONVERGED)
                .or(
                    () ->
                        unless(
                            last(run).error() < 10 * LOOSE,
                            "converged with a true error of " + (float) last(run).error())));
  }

  private Verdict repeats(Setting<?> strategy) {
    int highest = Math.max(3, number(strategy, "degree"));
    List<String> keys = varied(strategy, Map.of("max-degree", List.of(Integer.toString(highest))));
    return judge(
        specs(List.of("l-shape", "kink-1d"), keys, 1e-6, new Limits(3000, 12, 60)),
        run ->
            unless(run.status() != Status.FAILED, ending(run))
                .or(
                    () ->
                        unless(
                            figures(run).stream().allMatch(step -> step.maxDegree() <= highest),
                            "a degree is above max-degree"))
                .or(
                    () ->
                        unless(
                            figures(Runner.run(run.spec(), attachments)).equals(figures(run)),
                            "a second run differs; look for static fields, clocks and random"
                                + " numbers without a seed")));
  }

  private Verdict combines(Setting<?> strategy) {
    List<String> keys =
        varied(
            strategy,
            Map.of(
                "coarsen", List.of("true"),
                "marker", withOwn(Recipe.MARKER.options(), strategy, "marker"),
                "estimator", withOwn(ESTIMATORS, strategy, "estimator")));
    return judge(
        specs(List.of("l-shape", "root-1d"), keys, 1e-4, new Limits(2000, 4, 60)),
        run ->
            endsAs(run, Status.MAX_STEPS, Status.MAX_DOFS)
                .or(
                    () ->
                        unless(
                            last(run).dofs() > figures(run).get(0).dofs(),
                            "the space has not grown")));
  }

  private Verdict differs(Setting<?> strategy) {
    List<String> others =
        catalog.definitions().stream()
            .filter(other -> !other.name().equals(strategy.name()))
            .map(Definition::keyName)
            .toList();
    List<RunSpec> own = telling(strategy.key());
    own.parallelStream().forEach(this::history);
    List<Finding> twins =
        others.parallelStream()
            .filter(other -> agree(own, telling(other)))
            .map(
                twin ->
                    new Finding(own.get(0), "here and elsewhere, the dofs are those of " + twin))
            .toList();
    return new Verdict(others.size(), twins, List.of());
  }

  private static List<RunSpec> telling(String strategy) {
    return specs(TELLING, List.of(strategy), 1e-4, new Limits(3000, 14, 60));
  }

  /** Most strategies part on the first problem, which saves solving the others. */
  private boolean agree(List<RunSpec> one, List<RunSpec> other) {
    for (int k = 0; k < one.size(); k++) {
      if (!history(one.get(k)).equals(history(other.get(k)))) {
        return false;
      }
    }
    return true;
  }

  private List<Long> history(RunSpec spec) {
    List<Long> dofs = histories.get(spec);
    if (dofs == null) {
      dofs = figures(Runner.run(spec, attachments)).stream().map(Figures::dofs).toList();
      histories.put(spec, dofs);
    }
    return dofs;
  }

  private Verdict judge(List<RunSpec> specs, Function<RunResult, Optional<String>> fault) {
    record Judged(RunResult run, Optional<String> fault) {}
    List<Judged> all =
        specs.parallelStream()
            .map(spec -> Runner.run(spec, attachments))
            .map(
                run ->
                    new Judged(
                        run,
                        run.status() == Status.UNSUPPORTED ? Optional.empty() : fault.apply(run)))
            .toList();
    List<Finding> faults = new ArrayList<>();
    List<Finding> unsupported = new ArrayList<>();
    for (Judged one : all) {
      one.fault.ifPresent(message -> faults.add(new Finding(one.run.spec(), message)));
      if (one.run.status() == Status.UNSUPPORTED) {
        unsupported.add(new Finding(one.run.spec(), String.valueOf(one.run.message())));
      }
    }
    return new Verdict(specs.size(), faults, unsupported);
  }

  private static List<RunSpec> specs(
      List<String> problems, List<String> strategies, double tolerance, Limits limits) {
    return problems.stream()
        .flatMap(
            problem ->
                strategies.stream().map(key -> new RunSpec(problem, key, tolerance, false, limits)))
        .toList();
  }

  /** The keys of a grid about a setting, whose other parameters stay where they apply. */
  private List<String> varied(Setting<?> strategy, Map<String, List<String>> axes) {
    String name = Catalog.nameIn(strategy.key());
    Map<String, List<String>> all = new TreeMap<>();
    for (String pair : strategy.key().substring(name.length()).split("[:,]", -1)) {
      if (!pair.isEmpty()) {
        all.put(pair.split("=", 2)[0], List.of(pair.split("=", 2)[1]));
      }
    }
    all.putAll(axes);
    Grid<Scheme> grid = catalog.grid(name);
    all.forEach(
        (axis, values) -> {
          grid.addAxis(axis);
          values.forEach(value -> grid.addValue(axis, value));
        });
    return grid.settings().stream().map(Setting::key).toList();
  }

  private static List<String> withOwn(List<String> values, Setting<?> strategy, String parameter) {
    return Stream.concat(values.stream(), Stream.of(value(strategy, parameter))).toList();
  }

  private static String value(Setting<?> strategy, String parameter) {
    return Objects.requireNonNull(strategy.parameters().get(parameter));
  }

  private static int number(Setting<?> strategy, String parameter) {
    return Integer.parseInt(value(strategy, parameter));
  }

  private static Optional<String> endsAs(RunResult run, Status... allowed) {
    return unless(Set.of(allowed).contains(run.status()) && !run.steps().isEmpty(), ending(run));
  }

  private static String ending(RunResult run) {
    return run.status().label() + (run.message() == null ? "" : " (" + run.message() + ")");
  }

  private static Optional<String> unless(boolean sound, String fault) {
    return sound ? Optional.empty() : Optional.of(fault);
  }

  private static List<Figures> figures(RunResult run) {
    return run.steps().stream().map(StepRow::figures).toList();
  }

  private static Figures last(RunResult run) {
    return run.lastStep().orElseThrow().figures();
  }
}
