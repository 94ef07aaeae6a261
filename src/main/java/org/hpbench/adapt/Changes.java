package org.hpbench.adapt;

import java.util.BitSet;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/**
 * How one step's mesh came from the one before. Counts are of that earlier mesh's elements, and
 * include what conformity forced; the fractions are of what the strategy chose.
 *
 * @param errorFraction the chosen elements' share of the squared indicators
 * @param predictedReduction the forecast factor on the squared estimate, or NaN
 */
public record Changes(
    long split,
    long raised,
    long coarsened,
    double refinedFraction,
    double errorFraction,
    double predictedReduction) {

  static final Changes NONE = new Changes(0, 0, 0, Double.NaN, Double.NaN, Double.NaN);

  static Changes between(Step step, Plan plan, Mesh next) {
    if (next.origin(0) < 0) {
      return NONE;
    }
    Mesh mesh = step.mesh();
    long split = 0;
    long raised = 0;
    long coarsened = 0;
    BitSet refined = new BitSet();
    for (int e = 0, end; e < next.size(); e = end) {
      int origin = next.origin(e);
      int degree = 1;
      for (end = e; end < next.size() && next.origin(end) == origin; end++) {
        degree = Order.max(degree, next.order(end));
      }
      int deeper = next.cell(e).level() - mesh.cell(origin).level();
      if (deeper < 0) {
        coarsened += (end < next.size() ? next.origin(end) : mesh.size()) - origin;
      } else {
        refined.set(origin, end - e > 1 || Order.exceeds(degree, mesh.order(origin)));
        split += end - e > 1 ? 1 : 0;
        raised += Order.exceeds(degree, mesh.order(origin)) ? 1 : 0;
        coarsened += end - e == 1 && Order.exceeds(mesh.order(origin), degree) ? 1 : 0;
      }
    }
    double chosen = 0;
    double error = 0;
    for (int e = 0; e < mesh.size(); e++) {
      if (plan.isReplacement() ? refined.get(e) : plan.refines(e)) {
        chosen++;
        error += step.indicators().square(e);
      }
    }
    return new Changes(
        split,
        raised,
        coarsened,
        chosen / mesh.size(),
        error / step.indicators().sumOfSquares(),
        step.predictedReduction());
  }

  boolean isEmpty() {
    return split + raised + coarsened == 0;
  }
}
