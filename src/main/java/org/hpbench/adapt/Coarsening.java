package org.hpbench.adapt;

import java.util.List;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/**
 * The survey's coarsening, of elements whose indicator is below a hundredth of the largest.
 *
 * <p>As in the program behind the survey, the error that a coarsening would add must be below that
 * bound too. Merging is tried first, and else one degree is dropped. Coarsening comes before
 * refinement in the survey's loop, so a coarsened element is not refined in the same step.
 *
 * <p>The fixed-fraction marker coarsens instead a share of the elements, from the smallest
 * indicator up, as Houston and Süli do. They do not say how: a group merges if all of it is chosen,
 * and any other chosen element that is not to be refined drops a degree.
 *
 * @param merges whether splits may be undone
 * @param lowers whether degrees may be lowered
 * @param ratio the fraction of the largest indicator below which an error is negligible
 * @param fraction if positive, the share of the elements to coarsen, in place of the ratio
 */
public record Coarsening(boolean merges, boolean lowers, double ratio, double fraction) {
  public static final Coarsening NONE = new Coarsening(false, false, 0, 0);

  void addTo(Plan plan, Step step) {
    if (!merges && !lowers) {
      return;
    }
    Mesh mesh = step.mesh();
    double negligible =
        fraction > 0 ? Double.POSITIVE_INFINITY : ratio * step.indicators().largest();
    boolean[] chosen = new boolean[mesh.size()];
    if (fraction > 0) {
      int[] ranking = step.indicators().ranking();
      for (int k = 1; k <= fraction * ranking.length + 1e-9; k++) {
        chosen[ranking[ranking.length - k]] = !plan.refines(ranking[ranking.length - k]);
      }
    } else {
      for (int e = 0; e < mesh.size(); e++) {
        chosen[e] = !step.indicators().reaches(e, negligible);
      }
    }
    for (int[] group : merges ? mesh.mergeableGroups() : List.<int[]>of()) {
      if (canMerge(step, group, chosen, negligible)) {
        plan.merge(group);
        for (int e : group) {
          plan.keep(e);
          chosen[e] = false;
        }
      }
    }
    for (int e = 0; lowers && e < mesh.size(); e++) {
      if (chosen[e]
          && mesh.degree(e) > 1
          && (fraction > 0 || step.truncation().topEnergyNorm(e) < negligible)) {
        plan.keep(e);
        plan.setDegree(e, Order.plus(mesh.order(e), 0, mesh.degree(e) - 1));
      }
    }
  }

  private boolean canMerge(Step step, int[] group, boolean[] chosen, double negligible) {
    for (int e : group) {
      if (!chosen[e]) {
        return false;
      }
    }
    step.solution().effort().checkpoint();
    double left = negligible * negligible;
    int children = step.mesh().cell(group[0]).siblings().count();
    for (int k = 0; k < group.length && left > 0 && fraction == 0; k += children) {
      double loss = step.truncation().mergeEnergyNorm(group[k]);
      left -= loss * loss;
    }
    return left > 0;
  }
}
