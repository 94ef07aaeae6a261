package org.hpbench.strategy.auto;

import java.util.BitSet;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.mesh.RefinementTree;
import org.hpbench.strategy.auto.Selection.Choice;
import org.jspecify.annotations.Nullable;

/**
 * Sets the aim of each step. The mesh grows until it is past the tolerance, is then cut back to it
 * once, and is mended by refinement alone if that went too far.
 *
 * <p>A step is an {@link Observation}, its {@link Horizon}, and a {@link Selection} within that.
 * All errors here are squared, and are those of the {@link ErrorCurve}s, which run somewhat below
 * the estimate.
 */
public final class NearBest implements Strategy {
  /** The shares of the permitted error that cutting back and mending aim at. */
  private static final double LANDING = 0.8;

  private static final double MENDING = 0.6;

  /** Cutting back must save this share of the dofs to be worth another solve. */
  private static final double LEAST_SAVING = 0.03;

  /** How often a step that meets the tolerance may be doubted. */
  private static final int MOST_DOUBTS = 10;

  /** The unknowns that any step may add, since a small solve costs little more than a tiny one. */
  private static final double FREE_GROWTH = 300;

  private final Settings settings;
  private final int quartering;
  private boolean isCutBack;
  private boolean mayCoarsen;
  private boolean isAtLimit;
  private int doubts;
  private double understatement = 1;
  private double lastNorm;
  private double lastPrice = Double.POSITIVE_INFINITY;
  private double lastEstimate = Double.POSITIVE_INFINITY;

  /** The last mesh, if the step from it was free to coarsen. */
  private @Nullable Mesh retreat;

  public NearBest(Settings settings) {
    this(settings, RefinementTree.QUARTERING);
  }

  private NearBest(Settings settings, int quartering) {
    this.settings = settings;
    this.quartering = quartering;
    mayCoarsen = settings.coarsens();
  }

  /**
   * A new strategy with another {@link RefinementTree#QUARTERING}. Fewer levels cost dofs, but save
   * memory, which grows with their square.
   */
  public NearBest quarteringEvery(int levels) {
    return new NearBest(settings, levels);
  }

  @Override
  public boolean needsGalerkin() {
    return true;
  }

  @Override
  public boolean accepts(Step step) {
    double estimate = step.indicators().estimate();
    return (isCutBack && !isSetback(step) && estimate * estimate < squaredTarget(step))
        || step.number() == 0
        || estimate == 0;
  }

  @Override
  public Plan plan(Step step) {
    double estimate = step.indicators().estimate();
    Plan plan = new Plan(step.mesh());
    Mesh last = isSetback(step) ? retreat : null;
    retreat = null;
    if (last != null) {
      plan.replaceBy(last.startingWith(last::order));
      mayCoarsen = false;
      lastEstimate = Double.POSITIVE_INFINITY;
      return plan;
    }
    Observation seen = new Observation(step.solution(), settings.reach(), quartering);
    understatement = seen.understatement();
    double permitted = Math.min(2, seen.error() / (estimate * estimate)) * squaredTarget(step);
    seen.addAncestors(permitted);
    if (settings.grading() > 0) {
      Tips.find(seen).forEach(seen::addTip);
    }
    boolean isStuck = isAtLimit && estimate > 0.9 * lastEstimate;
    if (isRefuted(step)) {
      permitted = Math.min(permitted, 0.1 * seen.error());
    }
    boolean isMet =
        estimate < step.target() && (seen.error() < permitted || isStuck || ++doubts > MOST_DOUBTS);
    Mesh next = isMet ? cutBack(step, seen, permitted) : grow(step, seen, permitted, isStuck);
    lastEstimate = estimate;
    lastNorm = step.solution().norm();
    if (next != null) {
      plan.replaceBy(next);
    }
    return next != null || isMet ? plan : step.refineMarked(step::raiseOrSplit);
  }

  /** What the squared estimate must be for the true error to meet the target. */
  private double squaredTarget(Step step) {
    return step.target() * step.target() / understatement;
  }

  /** Whether coarsening has done harm that the curves did not foresee, as it can with advection. */
  private boolean isSetback(Step step) {
    // While the error is large, a rising estimate only means that more of the solution is seen.
    boolean hasRisen =
        step.indicators().estimate() > 2 * Math.max(lastEstimate, step.target())
            && lastEstimate < 0.1 * step.solution().norm();
    return retreat != null && (hasRisen || (isCutBack && isRefuted(step)));
  }

  /**
   * Whether the solution's norm has changed by far more than the last two estimates allow. With an
   * indefinite operator, they can be a hundred times too low until the waves are resolved.
   */
  private boolean isRefuted(Step step) {
    return Math.abs(step.solution().norm() - lastNorm)
        > 3 * (step.indicators().estimate() + lastEstimate);
  }

  /** Null where the mesh is to stay. */
  private @Nullable Mesh cutBack(Step step, Observation seen, double permitted) {
    double aim = Math.max(seen.error(), LANDING * permitted);
    boolean isDue = !isCutBack && settings.coarsens() && aim > 0;
    isCutBack = true;
    if (!isDue) {
      return null;
    }
    Selection selection = select(step, seen, aim, Selection.Freedom.FINAL);
    Choice choice = PriceSearch.find(selection, aim, seen.cost(), seen.cost(), true);
    Mesh next = selection.meshOf(choice);
    if (next.dofs() > (1 - LEAST_SAVING) * step.mesh().dofs()) {
      return null;
    }
    retreat = step.mesh();
    step.predict(choice.error() / seen.error());
    return next;
  }

  /**
   * Null where the curves promise no gain.
   *
   * @param isStuck whether max-dofs has halted progress, so that the next mesh is to pass it
   */
  private @Nullable Mesh grow(Step step, Observation seen, double permitted, boolean isStuck) {
    if (!(seen.error() > 0)) {
      return null;
    }
    double last = permitted * (isCutBack ? MENDING : Math.pow(settings.overshoot(), -2));
    double aim = Math.max(last, seen.error() * Math.pow(settings.reduction(), 2));
    boolean coarsens =
        mayCoarsen
            && !isCutBack
            && !isStuck
            && step.mayCoarsen()
            && step.indicators().estimate() <= lastEstimate;
    Selection selection =
        select(step, seen, aim, coarsens ? Selection.Freedom.GROWING : Selection.Freedom.REFINING);
    aim = Math.max(aim, withinReach(selection, seen, aim));
    double limit = (double) step.maxDofs() * (isStuck ? 2 : 1) / step.solution().components();
    double most =
        Math.min(
            seen.cost() * settings.growth() + FREE_GROWTH,
            seen.cost() * limit / (double) step.mesh().dofs());
    Choice choice;
    Mesh next;
    int tries = 0;
    isAtLimit = false;
    do {
      choice = PriceSearch.find(selection, aim, most, seen.cost(), aim < 2 * permitted);
      next = selection.meshOf(choice);
      isAtLimit |= isStuck || next.dofs() > 0.8 * limit;
      most = 0.99 * choice.cost() * limit / (double) next.dofs();
    } while (next.dofs() > limit && ++tries < 4);
    if (choice.error() > 0.99 * seen.error()) {
      return null;
    }
    lastPrice = choice.price();
    retreat = coarsens ? step.mesh() : null;
    step.predict(choice.error() / seen.error());
    return next;
  }

  /**
   * An error that the horizon can give at a fair price. Near its least error, all unknowns would go
   * where the solution is smooth. The price must still fall, or the meshes may cycle.
   */
  private double withinReach(Selection selection, Observation seen, double aim) {
    double least = selection.at(1e-6 * aim / seen.cost()).error();
    double fair = Math.min(0.7 * seen.error(), 4 * least);
    return fair > aim && Double.isFinite(lastPrice)
        ? Math.min(fair, selection.at(lastPrice / 3).error())
        : fair;
  }

  private Selection select(Step step, Observation seen, double aim, Selection.Freedom freedom) {
    BitSet marked = step.mark();
    ErrorCurve[][] curves = new Horizon(seen, settings, step.maxDegree()).grow(marked, aim);
    return new Selection(step, seen, curves, marked, freedom);
  }
}
