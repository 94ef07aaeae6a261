package org.hpbench.adapt;

import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/**
 * The survey's coarsening, of elements whose indicator is below a hundredth of the largest.
 *
 * <p>As in the program behind the survey, the error that a coarsening would add must be below that
 * bound too. Merging is tried first, and else one degree is dropped. Coarsening comes before
 * refinement in the survey's loop, so a coarsened element is not refined in the same step.
 *
 * @param merges whether splits may be undone
 * @param lowers whether degrees may be lowered
 * @param ratio the fraction of the largest indicator below which an error is negligible
 */
public record Coarsening(boolean merges, boolean lowers, double ratio) {
  public static final Coarsening NONE = new Coarsening(false, false, 0);

  void addTo(Plan plan, Step step) {
    Mesh mesh = step.mesh();
    double negligible = ratio * step.indicators().largest();
    boolean[] merged = new boolean[mesh.size()];
    if (merges) {
      for (int[] group : mesh.mergeableGroups()) {
        if (canMerge(step, group, negligible)) {
          plan.merge(group);
          for (int e : group) {
            plan.keep(e);
            merged[e] = true;
          }
        }
      }
    }
    for (int e = 0; lowers && e < mesh.size(); e++) {
      if (!merged[e]
          && mesh.degree(e) > 1
          && !step.indicators().reaches(e, negligible)
          && step.truncation().topEnergyNorm(e) < negligible) {
        plan.keep(e);
        plan.setDegree(e, mesh.degree(e) - 1);
      }
    }
  }

  private static boolean canMerge(Step step, int[] group, double negligible) {
    for (int e : group) {
      if (step.indicators().reaches(e, negligible)) {
        return false;
      }
    }
    step.solution().effort().checkpoint();
    double left = negligible * negligible;
    for (int k = 0; k < group.length && left > 0; k += step.mesh().reference().childCount()) {
      double loss = step.truncation().mergeEnergyNorm(group[k]);
      left -= loss * loss;
    }
    return left > 0;
  }
}
