package org.hpbench.schedule;

import static org.hpbench.run.ToleranceGrid.LOOSEST;
import static org.hpbench.run.ToleranceGrid.PER_DECADE;
import static org.hpbench.run.ToleranceGrid.TIGHTEST;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hpbench.run.Status;
import org.hpbench.run.ToleranceGrid;

/**
 * Chooses the tolerances at which one strategy is run on one problem, to find what each accuracy
 * costs it. For each accuracy, loosest first:
 *
 * <ol>
 *   <li>It steps along the {@link ToleranceGrid}, by how far the last run was off, until one
 *       converged run ends above the accuracy and the next tighter one does not.
 *   <li>It narrows that bracket until the two errors are within half a decade, or the two
 *       tolerances are neighbours.
 *   <li>Once a run has not converged, nothing tighter is tried. Looser tolerances still are, up to
 *       its neighbour, since a strategy that aims too high may waste what would have been enough.
 * </ol>
 *
 * <p>Each choice depends only on the results of the choices before it. A stored run merely spares
 * the solving, so the search takes the same course after a kill, and whatever else the store holds.
 * The exception is a run that has not read its tolerance. Looser runs are its first steps, so it
 * serves all accuracies alone, once it has gone far enough.
 */
final class ToleranceSearch {
  /**
   * A run to solve.
   *
   * @param accuracy as in {@link Measuring}
   */
  record Request(double tolerance, double accuracy) {}

  /** The widest bracket, in decades of error. */
  private static final double SPAN = 0.5;

  /** In rungs. Further off, the error is no guide to the tolerance. */
  private static final int LONGEST_STRIDE = 2 * PER_DECADE;

  /** In rungs, how far beside the predicted crossing a run aims, to land on the wanted side. */
  private static final int ASIDE = PER_DECADE / 6;

  private final List<Double> accuracies;
  private final double tightest;
  private final NavigableMap<Double, RunEnd> known = new TreeMap<>();
  private final NavigableMap<Integer, RunEnd> visited = new TreeMap<>();

  /**
   * @param accuracies falling, and at least one
   * @param stored the pair's runs with the job's limits, at any tolerances
   */
  ToleranceSearch(List<Double> accuracies, Collection<RunEnd> stored) {
    this.accuracies = accuracies;
    tightest = accuracies.get(accuracies.size() - 1);
    stored.forEach(this::add);
  }

  void add(RunEnd run) {
    known.put(run.tolerance(), run);
  }

  /** Empty when the search is over. Otherwise the result must be {@link #add added}. */
  Optional<Request> next() {
    if (servingAll().isPresent()) {
      return Optional.empty();
    }
    for (OptionalInt rung = nextRung(); rung.isPresent(); rung = nextRung()) {
      double tolerance = ToleranceGrid.tolerance(rung.getAsInt());
      RunEnd stored = known.get(tolerance);
      if (stored == null) {
        boolean mayGoOn = known.values().stream().noneMatch(RunEnd::usesTolerance);
        return Optional.of(new Request(tolerance, mayGoOn ? tightest : Double.POSITIVE_INFINITY));
      }
      visited.put(rung.getAsInt(), stored);
    }
    return Optional.empty();
  }

  /** The tolerances of the runs that the search has used so far, falling. */
  List<Double> tolerances() {
    return servingAll()
        .map(Stream::of)
        .orElseGet(() -> visited.values().stream())
        .map(RunEnd::tolerance)
        .toList();
  }

  /** The shortest run that ignores its tolerance and arrives, or else the longest that cannot. */
  private Optional<RunEnd> servingAll() {
    List<RunEnd> paths = known.values().stream().filter(run -> !run.usesTolerance()).toList();
    return paths.stream()
        .filter(run -> run.reaches(tightest))
        .max(Comparator.comparingDouble(RunEnd::tolerance))
        .or(
            () ->
                paths.stream()
                    .filter(run -> !run.converged() || ToleranceGrid.isLast(run.tolerance()))
                    .findFirst());
  }

  private OptionalInt nextRung() {
    if (visited.isEmpty()) {
      return OptionalInt.of(ToleranceGrid.rungAtOrBelow(accuracies.get(0)));
    }
    int wall = first(LOOSEST, run -> !run.converged()).map(Map.Entry::getKey).orElse(TIGHTEST + 1);
    return accuracies.stream()
        .filter(accuracy -> visited.values().stream().noneMatch(run -> accuracy < run.reach()))
        .flatMapToInt(accuracy -> towards(accuracy).stream())
        .filter(rung -> rung >= LOOSEST && rung < wall && !visited.containsKey(rung))
        .findFirst();
  }

  private Optional<Map.Entry<Integer, RunEnd>> first(int from, Predicate<RunEnd> test) {
    return visited.tailMap(from).entrySet().stream()
        .filter(e -> test.test(e.getValue()))
        .findFirst();
  }

  private OptionalInt towards(double accuracy) {
    Map.Entry<Integer, RunEnd> above =
        visited.descendingMap().entrySet().stream()
            .filter(entry -> entry.getValue().converged() && !entry.getValue().reaches(accuracy))
            .findFirst()
            .orElse(null);
    if (above == null) {
      return looser(visited.firstKey(), visited.firstEntry().getValue(), accuracy);
    }
    int from = above.getKey();
    int guess = tighter(from, above.getValue(), accuracy);
    Map.Entry<Integer, RunEnd> below = visited.higherEntry(from);
    if (below == null) {
      return OptionalInt.of(guess);
    }
    int gap = below.getKey() - from;
    if (!below.getValue().converged()) {
      return OptionalInt.of(Math.min(guess, from + gap / 2));
    }
    double over = decades(above.getValue().level(), accuracy);
    double under = decades(accuracy, below.getValue().level());
    if (gap == 1 || over + under <= SPAN) {
      return OptionalInt.empty();
    }
    // Beside the interpolated crossing, towards the end that is further off. Errors fall in
    // jumps, so the outer quarters are barred, lest the bracket shrink by one rung at a time.
    int rungs = (int) Math.round(gap * over / (over + under)) + (over > under ? -ASIDE : ASIDE);
    int margin = Math.max(1, gap / 4);
    return OptionalInt.of(from + Math.max(margin, Math.min(gap - margin, rungs)));
  }

  /** A tolerance above the run's last estimate might only repeat that run. */
  private static int tighter(int rung, RunEnd run, double accuracy) {
    int byError = rung + stride(decades(run.level(), accuracy));
    return Math.min(TIGHTEST, Math.max(byError, ToleranceGrid.rungAtOrBelow(run.estimate())));
  }

  /** No run is cheaper than one that ends on the initial mesh, but one may mark fewer elements. */
  private static OptionalInt looser(int rung, RunEnd run, double accuracy) {
    if (run.steps() == 0 && run.status() != Status.MAX_DOFS) {
      return OptionalInt.empty();
    }
    double decades =
        run.converged() ? decades(accuracy, run.level()) : decades(run.estimate(), run.tolerance());
    return OptionalInt.of(Math.max(LOOSEST, rung - stride(decades)));
  }

  /** A little more than would do if the error were in proportion to the tolerance. */
  private static int stride(double decades) {
    return decades > 0
        ? (int) Math.min(LONGEST_STRIDE, Math.rint(PER_DECADE * decades) + ASIDE)
        : ASIDE;
  }

  private static double decades(double larger, double smaller) {
    return StrictMath.log10(larger / smaller);
  }
}
