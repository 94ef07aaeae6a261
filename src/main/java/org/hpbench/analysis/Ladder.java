package org.hpbench.analysis;

import java.util.Comparator;
import java.util.List;
import org.hpbench.run.Revision;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one strategy on one problem, and what each accuracy cost them.
 *
 * <p>The marker {@code tolerance} refines nearly everything while the goal is far, so the steps of
 * a tight run overstate what a looser run would have cost. Costs therefore come from the runs'
 * final meshes, unless the runs all follow one path.
 */
public final class Ladder {
  /** Over more decades, a straight line can flatter exponential convergence by a quarter. */
  private static final double WIDEST_SPAN = 2.5;

  /** What a job that names the accuracy achieves. */
  private static final double NARROW_SPAN = 0.5;

  private static final Comparator<Trial> LOOSEST_FIRST =
      Comparator.comparingDouble((Trial trial) -> -trial.outcome().relativeTolerance())
          .thenComparing(trial -> !trial.outcome().converged())
          .thenComparing(trial -> trial.outcome().runId());

  private final Subject problem;
  private final Contender strategy;
  private final List<Trial> trials;
  private final List<Trial> started;
  private final boolean sharesPath;

  Ladder(Subject problem, Contender strategy, List<Trial> trials) {
    this.problem = problem;
    this.strategy = strategy;
    this.trials = trials.stream().sorted(LOOSEST_FIRST).toList();
    started = this.trials.stream().filter(trial -> !trial.stages().isEmpty()).toList();
    sharesPath = ignoresTolerance(started) || sharesPath(started);
  }

  private static boolean ignoresTolerance(List<Trial> runs) {
    return runs.stream().noneMatch(run -> run.outcome().circumstances().usesTolerance())
        && runs.stream().anyMatch(run -> run.stages().size() > 1);
  }

  /** Runs that end on the initial mesh, or all on one mesh, are no evidence. */
  private static boolean sharesPath(List<Trial> runs) {
    List<Stage> longest =
        runs.stream().map(Trial::stages).max(Comparator.comparingInt(List::size)).orElse(List.of());
    return runs.stream().map(run -> run.stages().size()).anyMatch(n -> n > 1 && n < longest.size())
        && runs.stream().allMatch(run -> isStartOf(run.stages(), longest));
  }

  private static boolean isStartOf(List<Stage> stages, List<Stage> path) {
    for (int i = 0; i < stages.size(); i++) {
      Stage own = stages.get(i);
      Stage other = path.get(i);
      if (own.price().dofs() != other.price().dofs()
          || Math.abs(own.estimate() - other.estimate()) > 1e-3 * other.estimate()) {
        return false;
      }
    }
    return true;
  }

  public Pair pair() {
    return new Pair(problem.key(), strategy.key());
  }

  /** Loosest first. */
  public List<Trial> trials() {
    return trials;
  }

  Cost cost(double accuracy, int edition) {
    int revision =
        trials.isEmpty()
            ? Revision.asOf(edition, problem.key(), strategy.key())
            : trials.get(0).outcome().revision();
    Cost.Basis basis = basis(accuracy);
    Shortfall shortfall = basis == null ? Shortfall.of(problem, trials, accuracy) : null;
    if (basis != null && isByTheWay(basis, accuracy)) {
      basis = null;
      shortfall = Shortfall.NOT_ASKED;
    }
    return new Cost(problem, strategy, accuracy, revision, basis, shortfall);
  }

  /**
   * Runs that were chosen for other accuracies bracket this one widely or not at all, and must not
   * be ranked beside those of a rival that was asked for it.
   */
  private boolean isByTheWay(Cost.Basis basis, double accuracy) {
    Purpose purpose = trials.stream().map(Trial::purpose).reduce(Purpose.NONE, Purpose::and);
    return !sharesPath
        && !purpose.accuracies().isEmpty()
        && !purpose.accuracies().contains(accuracy)
        && !purpose.toleranceIsListed()
        && !(basis.source().equals("runs") && basis.span() <= NARROW_SPAN);
  }

  /**
   * An accuracy is reached by the loosest run that ends at or below it, after the last converged
   * run that does not. So neither a lucky step nor a lucky tolerance counts.
   */
  private Cost.@Nullable Basis basis(double accuracy) {
    Trial above = null;
    Trial below = null;
    for (Trial run : started) {
      double end = problem.level(run, run.last());
      if (end > accuracy && run.outcome().converged() && problem.isMeasured(run.last())) {
        above = run;
        below = null;
      } else if (end <= accuracy && below == null) {
        below = run;
      }
    }
    if (below == null) {
      return null;
    }
    if (!sharesPath && above != null && below.outcome().converged()) {
      Cost.Basis ends = between(above, above.last(), below, below.last(), accuracy, "runs");
      if (ends.span() <= WIDEST_SPAN) {
        return ends;
      }
    }
    return alongSteps(below, accuracy);
  }

  /** Takes the last crossing, from which the error stays at or below the accuracy. */
  private Cost.Basis alongSteps(Trial run, double accuracy) {
    List<Stage> stages = run.stages();
    int first = stages.size() - 1;
    while (first > 0 && problem.level(run, stages.get(first - 1)) <= accuracy) {
      first--;
    }
    String source = sharesPath ? "path" : "steps";
    Stage reached = stages.get(first);
    if (first > 0) {
      Cost.Basis crossing = between(run, stages.get(first - 1), run, reached, accuracy, source);
      if (crossing.span() <= WIDEST_SPAN) {
        return crossing;
      }
    }
    return new Cost.Basis(reached.price(), source, Double.NaN, run.outcome());
  }

  private Cost.Basis between(
      Trial looser, Stage above, Trial tighter, Stage below, double accuracy, String source) {
    double top = problem.level(looser, above);
    double span = Math.log10(top / problem.level(tighter, below));
    double share = Math.log10(top / accuracy) / span;
    return new Cost.Basis(
        above.price().towards(below.price(), share), source, span, tighter.outcome());
  }
}
