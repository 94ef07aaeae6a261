package org.hpbench.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hpbench.run.Status;

/** Chooses the points that stand for each problem and strategy, and fits them. */
public final class Fits {
  private static final int ENOUGH_RUNS = 5;
  private static final Comparator<Pair> BY_KEYS =
      Comparator.comparing(Pair::problemKey).thenComparing(Pair::strategyKey);

  /** The first of a pair's runs is the one whose steps stand for it. */
  public static final Comparator<Outcome> TIGHTEST_FIRST =
      Comparator.comparing((Outcome run) -> run.status() == Status.FAILED)
          .thenComparingDouble(Outcome::relativeTolerance)
          .thenComparingLong(run -> -run.end().dofs())
          .thenComparing(Outcome::runId);

  private Fits() {}

  /**
   * One fit for each pair among {@code runs}, whatever their order.
   *
   * @param steps gives the steps, in order, of the runs with these ids; it is called once
   */
  public static List<Fit> of(
      Collection<Outcome> runs, Function<Set<String>, Map<String, List<Point>>> steps) {
    Map<Pair, List<Outcome>> byPair = new TreeMap<>(BY_KEYS);
    runs.forEach(run -> byPair.computeIfAbsent(run.pair(), pair -> new ArrayList<>()).add(run));
    List<Fit> fits = new ArrayList<>();
    Map<String, Outcome> bySteps = new HashMap<>();
    for (List<Outcome> all : byPair.values()) {
      int revision = all.stream().mapToInt(Outcome::revision).max().orElseThrow();
      List<Outcome> newest = all.stream().filter(run -> run.revision() == revision).toList();
      List<Point> ends = distinctEnds(newest);
      Optional<Outcome> tightest = newest.stream().filter(Outcome::hasSteps).min(TIGHTEST_FIRST);
      if (ends.stream().mapToLong(Point::dofs).distinct().count() >= ENOUGH_RUNS) {
        fits.add(fit(tightest.orElseThrow(), "runs", ends));
      } else if (tightest.isPresent()) {
        bySteps.put(tightest.get().runId(), tightest.get());
      } else {
        fits.add(fit(newest.get(0), "steps", List.of()));
      }
    }
    Map<String, List<Point>> histories = steps.apply(bySteps.keySet());
    for (Outcome run : bySteps.values()) {
      List<Point> history =
          usable(
              histories.getOrDefault(run.runId(), List.of()).stream()
                  .filter(point -> isMeasured(run, point))
                  .toList());
      fits.add(
          fit(run, "steps", run.status() == Status.ROUNDOFF ? abovePlateau(history) : history));
    }
    fits.sort(Comparator.comparing(Fit::pair, BY_KEYS));
    return fits;
  }

  /** Neighbouring tolerances often end on one mesh, which must not count as several points. */
  private static List<Point> distinctEnds(List<Outcome> runs) {
    List<Point> ends =
        usable(
            runs.stream()
                .filter(Outcome::converged)
                .filter(run -> isMeasured(run, run.end()))
                .map(Outcome::end)
                .toList());
    ToDoubleFunction<Point> measure = measure(ends);
    ends.sort(Comparator.comparingLong(Point::dofs).thenComparingDouble(measure));
    List<Point> distinct = new ArrayList<>();
    for (Point end : ends) {
      Point last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null
          || last.dofs() != end.dofs()
          || measure.applyAsDouble(end) > measure.applyAsDouble(last) * (1 + 1e-6)) {
        distinct.add(end);
      }
    }
    return distinct;
  }

  /** Steps after the error came within a factor 2 of its least show rounding, not the strategy. */
  private static List<Point> abovePlateau(List<Point> history) {
    ToDoubleFunction<Point> measure = measure(history);
    double floor = 2 * history.stream().mapToDouble(measure).min().orElse(0);
    long above = history.stream().takeWhile(point -> measure.applyAsDouble(point) > floor).count();
    return history.stream().limit(above + 1).toList();
  }

  /** A point below a reference solution's reach is dropped, lest all go by their estimates. */
  private static boolean isMeasured(Outcome run, Point point) {
    return !run.circumstances().hasReference() || !Double.isNaN(point.error());
  }

  /** The points that have a logarithm. */
  private static List<Point> usable(List<Point> points) {
    List<Point> usable = new ArrayList<>(points);
    usable.removeIf(point -> Double.isNaN(point.error()) && !(point.estimate() > 0));
    ToDoubleFunction<Point> measure = measure(usable);
    usable.removeIf(point -> !(measure.applyAsDouble(point) > 0));
    return usable;
  }

  /** All or nothing: a curve that changed its measure halfway would have a false kink. */
  private static ToDoubleFunction<Point> measure(List<Point> points) {
    return lacksError(points) ? Point::estimate : Point::error;
  }

  private static boolean lacksError(List<Point> points) {
    return points.stream().anyMatch(point -> Double.isNaN(point.error()));
  }

  private static Fit fit(Outcome run, String source, List<Point> points) {
    Curve curve =
        CurveFitter.fit(
            points.stream().mapToDouble(Point::dofs).toArray(),
            points.stream().mapToDouble(measure(points)).toArray(),
            run.element().equals("interval") ? 1.0 / 2 : 1.0 / 3);
    String measure = lacksError(points) ? "estimate" : "error";
    return new Fit(run.pair(), run.revision(), points.size(), source, measure, curve);
  }
}
