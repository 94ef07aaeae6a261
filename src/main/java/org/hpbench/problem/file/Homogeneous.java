package org.hpbench.problem.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Op;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;

/**
 * Finds the summands of a solution that add nothing to the source, as a corner's harmonic function
 * does. Their share of it is rounding error, and dear to integrate.
 */
final class Homogeneous {
  private static final int MOST_SUMMANDS = 32;
  private static final int MOST_PROBES = 512;

  private Homogeneous() {}

  /** The solution without those summands. */
  static Term strip(Term solution, Region region, Algebra algebra, Domain domain) {
    Term rest = algebra.constant(0);
    Deque<Term> summands = new ArrayDeque<>(List.of(solution));
    for (int count = 0; !summands.isEmpty(); count++) {
      Term term = summands.pop();
      if (count < MOST_SUMMANDS && (term.op() == Op.ADD || term.op() == Op.SUBTRACT)) {
        summands.push(term.argument(0));
        summands.push(term.op() == Op.ADD ? term.argument(1) : algebra.negated(term.argument(1)));
      } else if (region.varies() || !cancels(term, region, algebra, domain)) {
        rest = algebra.plus(rest, term);
      }
    }
    return rest;
  }

  /** What is analytic and nowhere steep cannot vanish at all probes and not between them. */
  private static boolean cancels(Term term, Region region, Algebra algebra, Domain domain) {
    Tape tape =
        Tape.ofDerivatives(
            List.of(region.applied(term), algebra.derivative(region.flux(term, 0), 0)));
    double[] value = new double[2];
    double source = 0;
    double scale = 0;
    int count = domain.probes.size();
    for (int k = 0; k < count; k += 1 + count / MOST_PROBES) {
      tape.at(domain.probes.get(k).x(), domain.probes.get(k).y(), value);
      source += Math.abs(value[0]);
      scale += Math.abs(value[1]);
    }
    return source <= 1e-14 * scale
        && Double.isFinite(scale)
        && new FeatureFinder(List.of(term), algebra, domain).foundOnlyPoints();
  }
}
