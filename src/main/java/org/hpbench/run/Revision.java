package org.hpbench.run;

import static org.hpbench.run.Keys.has;
import static org.hpbench.run.Keys.isAnyOf;
import static org.hpbench.run.Keys.isNamed;
import static org.hpbench.run.Keys.sets;

import java.util.List;

/**
 * The editions of the numerics. A run's revision is that of the latest change that can alter it,
 * and is part of its id. So a change voids the stored runs that it names, and no others.
 */
public final class Revision {
  /** The runs that a change can alter, by their keys. In doubt, it must name too many. */
  private interface Change {
    boolean alters(String problemKey, String strategyKey);
  }

  private static final int FIRST = 1;

  /** The built-in problems on intervals, as of revision 4. */
  private static final String[] ON_INTERVALS = {"layer-1d", "kink-1d", "root-1d", "power-1d"};

  /** The built-in strategies whose default estimator is not neumann, as of revision 4. */
  private static final String[] WITH_OTHER_ESTIMATORS = {
    "auto",
    "next3p",
    "refsoln-elem",
    "refsoln-edge",
    "analyticity",
    "sobolev",
    "analyticity-sobolev"
  };

  /**
   * Revision 2 and those after it, in order. Append an entry for each change that alters a result,
   * a changed default included. Stores depend on the released entries, which must stay as they are.
   */
  private static final List<Change> CHANGES =
      List.of(
          (problem, strategy) ->
              isNamed(strategy, "refsoln-elem") || isNamed(strategy, "refsoln-edge"),
          // Users' problems: errors from a reference solution, and their classes.
          (problem, strategy) -> problem.contains("@"),
          // The local Neumann problems see both parities. This and the next came out with revision
          // 3, so they need not name users' problems, whose keys do not tell their elements.
          Revision::usesNeumannBeyondTriangles,
          // Mending the degrees no longer undoes a small step of auto, and thin cells are stacked.
          (problem, strategy) ->
              (isNamed(strategy, "auto") && isGalerkinOnQuads(problem))
                  || (mayHaveThinCells(problem) && mayUseHierarchical(strategy)),
          // The regularity on quadrilaterals is fitted to all three gains.
          (problem, strategy) -> isNamed(strategy, "nlp") && isGalerkinOnQuads(problem));

  public static final int CURRENT = FIRST + CHANGES.size();

  private Revision() {}

  /** The revision that this version of hpbench gives to a pair's runs. */
  public static int of(String problemKey, String strategyKey) {
    return asOf(CURRENT, problemKey, strategyKey);
  }

  /**
   * The same for the version whose latest revision is {@code edition}, as far as this one knows.
   */
  public static int asOf(int edition, String problemKey, String strategyKey) {
    int revision = Math.min(edition, CURRENT);
    while (revision > FIRST && !CHANGES.get(revision - FIRST - 1).alters(problemKey, strategyKey)) {
      revision--;
    }
    return revision;
  }

  private static boolean usesNeumannBeyondTriangles(String problem, String strategy) {
    boolean onQuads = isGalerkinOnQuads(problem);
    if (!onQuads && !(isAnyOf(problem, ON_INTERVALS) && !has(problem, "method="))) {
      return false;
    }
    // On quadrilaterals the predicted reductions rest on it, whichever estimator the run has.
    if (isNamed(strategy, "predicted-reduction")) {
      return onQuads || sets(strategy, "estimator=neumann");
    }
    // Its choice solves the local problem of one degree, whose rounding has changed.
    if (isNamed(strategy, "hp-errest")) {
      return true;
    }
    return has(strategy, "estimator=")
        ? sets(strategy, "estimator=neumann") || (onQuads && sets(strategy, "estimator=predicted"))
        : !isAnyOf(strategy, WITH_OTHER_ESTIMATORS);
  }

  /** A corner's mesh has slivers where its angle ends just beyond a diagonal. */
  private static boolean mayHaveThinCells(String problem) {
    return has(problem, "angle=")
        && !has(problem, "element=")
        && !has(problem, "method=")
        && !problem.contains("@");
  }

  /** A plug-in's strategy may have it as its default. */
  private static boolean mayUseHierarchical(String strategy) {
    return isNamed(strategy, "auto")
        || sets(strategy, "estimator=hierarchical")
        || (strategy.contains("@") && !has(strategy, "estimator="));
  }

  private static boolean isGalerkinOnQuads(String problem) {
    return sets(problem, "element=quad") && !has(problem, "method=") && !problem.contains("@");
  }
}
