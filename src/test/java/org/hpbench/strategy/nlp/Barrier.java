package org.hpbench.strategy.nlp;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hpbench.strategy.nlp.Instance.Cell;

/**
 * The oracle: a dense log-barrier Newton method for a geometric program, which knows nothing of the
 * structure. Variable 2e is the level of element e and 2e + 1 the logarithm of its degree.
 */
final class Barrier {
  private static final double LN2 = Math.log(2);

  /** The affine function constant + a x[i] + b x[j]. */
  private record Form(double constant, int i, double a, int j, double b) {
    double at(DMatrixRMaj x) {
      return constant + a * x.get(i) + b * x.get(j);
    }

    void addTo(DMatrixRMaj gradient, double first, DMatrixRMaj hessian, double second) {
      gradient.set(i, gradient.get(i) + first * a);
      gradient.set(j, gradient.get(j) + first * b);
      hessian.set(i, i, hessian.get(i, i) + second * a * a);
      hessian.set(i, j, hessian.get(i, j) + second * a * b);
      hessian.set(j, i, hessian.get(j, i) + second * a * b);
      hessian.set(j, j, hessian.get(j, j) + second * b * b);
    }
  }

  private final List<Form> logCosts = new ArrayList<>();
  private final List<Form> logErrors = new ArrayList<>();
  private final List<Form> slacks = new ArrayList<>();
  private DMatrixRMaj x;

  private Barrier(Instance instance) {
    x = new DMatrixRMaj(2 * instance.size(), 1);
    for (int e = 0; e < instance.size(); e++) {
      Cell c = instance.cells().get(e);
      int l = 2 * e;
      int p = l + 1;
      logCosts.add(new Form(-LN2 * c.level(), l, LN2, p, instance.costExponent()));
      logErrors.add(new Form(Math.log(c.error(0, 1)), l, -LN2 * c.levelRate(), p, -c.degreeRate()));
      slacks.add(new Form(-c.lowestLevel(), l, 1, p, 0));
      slacks.add(new Form(c.highestLevel(), l, -1, p, 0));
      slacks.add(new Form(-Math.log(c.lowestDegree()), l, 0, p, 1));
      slacks.add(new Form(Math.log(c.highestDegree()), l, 0, p, -1));
      x.set(l, c.level() - 0.05 * (c.level() - instance.cells().get(0).level()) + 0.5);
      x.set(p, Math.log(c.degree() + 0.5));
    }
    for (int[] pair : instance.pairs()) {
      slacks.add(new Form(1, 2 * pair[0], 1, 2 * pair[1], -1));
      slacks.add(new Form(1, 2 * pair[0], -1, 2 * pair[1], 1));
    }
  }

  /** The optimal cost to a relative 1e-8. The target must be strictly feasible. */
  static double leastCost(Instance instance, double target) {
    Barrier barrier = new Barrier(instance);
    for (double t = 1; barrier.sum(barrier.logErrors, barrier.x) >= target; t *= 4) {
      barrier.centre(barrier.logErrors, t / target, Double.POSITIVE_INFINITY);
    }
    for (double t = 1; t < 1e9 * barrier.slacks.size(); t *= 4) {
      barrier.centre(barrier.logCosts, t / barrier.sum(barrier.logCosts, barrier.x), target);
    }
    return barrier.sum(barrier.logCosts, barrier.x);
  }

  private void centre(List<Form> objective, double weight, double target) {
    int n = x.getNumRows();
    for (int iteration = 0; iteration < 2000; iteration++) {
      DMatrixRMaj gradient = new DMatrixRMaj(n, 1);
      DMatrixRMaj hessian = new DMatrixRMaj(n, n);
      double room = target - sum(logErrors, x);
      for (Form form : logErrors) {
        double term = Math.exp(form.at(x)) / room;
        form.addTo(gradient, term, hessian, term);
      }
      CommonOps_DDRM.multAddTransB(gradient, gradient, hessian);
      for (Form form : objective) {
        double term = weight * Math.exp(form.at(x));
        form.addTo(gradient, term, hessian, term);
      }
      for (Form form : slacks) {
        form.addTo(gradient, -1 / form.at(x), hessian, 1 / (form.at(x) * form.at(x)));
      }
      // Keeps the matrix regular in rounding where the optimum is a segment.
      for (int i = 0; i < n; i++) {
        hessian.set(i, i, hessian.get(i, i) * (1 + 1e-14));
      }
      DMatrixRMaj step = new DMatrixRMaj(n, 1);
      CommonOps_DDRM.solve(hessian, gradient, step);
      double decrement = CommonOps_DDRM.dot(step, gradient);
      if (decrement < 1e-2) {
        return;
      }
      double now = merit(objective, weight, target, x);
      DMatrixRMaj next = new DMatrixRMaj(n, 1);
      double length = 2;
      do {
        length /= 2;
        CommonOps_DDRM.add(x, -length, step, next);
      } while (length > 0
          && !(merit(objective, weight, target, next) <= now - 0.2 * length * decrement));
      x = next;
    }
    throw new AssertionError("the oracle did not converge");
  }

  /** NaN or infinite outside the feasible set. */
  private double merit(List<Form> objective, double weight, double target, DMatrixRMaj at) {
    double merit = weight * sum(objective, at) - Math.log1p(-sum(logErrors, at) / target);
    for (Form form : slacks) {
      merit -= Math.log(form.at(at));
    }
    return merit;
  }

  private double sum(List<Form> logarithms, DMatrixRMaj at) {
    double sum = 0;
    for (Form form : logarithms) {
      sum += Math.exp(form.at(at));
    }
    return sum;
  }
}
