package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Op;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;
import org.hpbench.pde.Locus;

/**
 * How far around a cell formulas are analytic, from the arguments of their functions. An argument g
 * may change by a certain allowance before its function meets a complex singularity; two terms of
 * g's Taylor series turn that into a distance. Unlike samples of the data, this sees a narrow front
 * from far away.
 */
final class Gauges {
  /** A point off a cell's centre, which symmetric data may make a poor witness. */
  private static final double[] WEIGHTS = {1.07, 0.94, 1.01, 0.98};

  /** The entries of a jet: the value, the gradient, and the derivatives by xx, xy and yy. */
  private static final int JET = 6;

  /** A cell that is at most so many times longer than wide counts as round. */
  private static final double ROUND_ASPECT = 4;

  private final Algebra algebra;
  private final List<Term> jets = new ArrayList<>();
  private final List<Gauge> gauges = new ArrayList<>();

  @FunctionalInterface
  private interface Gauge {
    double radius(double[] jets, int at);
  }

  Gauges(Algebra algebra) {
    this.algebra = algebra;
  }

  boolean isEmpty() {
    return gauges.isEmpty();
  }

  /** The allowance is a function of the argument's value. */
  void add(Term argument, DoubleUnaryOperator allowance) {
    add(argument, allowance, 0);
  }

  private void add(Term argument, DoubleUnaryOperator allowance, double least) {
    jets.addAll(algebra.jet(argument));
    gauges.add(
        (g, at) -> {
          double change = allowance.applyAsDouble(g[at]);
          double slope = Math.sqrt(g[at + 1] * g[at + 1] + g[at + 2] * g[at + 2]);
          double bend = norm(g[at + 3], g[at + 4], g[at + 5]);
          return Math.max(
              least, 2 * change / (slope + Math.sqrt(slope * slope + 2 * bend * change)));
        });
  }

  /**
   * For a function that is singular where its argument vanishes. An exponential changes by its own
   * size at a steady pace without any zero being near. There the second derivative of log g serves,
   * which is a sum of inverse squares of the distances to the zeros.
   *
   * @param least bounds the work where g vanishes along a curve
   */
  void addZeros(Term argument, double least) {
    List<Op> exponentials = List.of(Op.EXP, Op.SINH, Op.COSH);
    if (Term.partsOf(List.of(argument)).stream()
        .noneMatch(part -> exponentials.contains(part.op()))) {
      add(argument, Math::abs, least);
      return;
    }
    jets.addAll(algebra.jet(argument));
    gauges.add(
        (g, at) -> {
          double x = g[at + 1] / g[at];
          double y = g[at + 2] / g[at];
          double bend =
              norm(g[at + 3] / g[at] - x * x, g[at + 4] / g[at] - x * y, g[at + 5] / g[at] - y * y);
          return Math.max(least, 1 / Math.sqrt(bend));
        });
  }

  private static double norm(double xx, double xy, double yy) {
    return Math.abs(xx + yy) / 2 + Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
  }

  /**
   * A thin cell hardly extends across itself, however fast the data changes that way. This turns
   * each jet into the cell's own directions, and scales the short one as if the cell were round.
   * Otherwise quadrature would cut the cell into pieces as short as it is wide.
   */
  private static void discountAcross(double[] corners, double[] jets) {
    double alongX = 0;
    double alongY = 0;
    for (int i = 2; i < corners.length; i += 2) {
      for (int j = 0; j < i; j += 2) {
        double dx = corners[i] - corners[j];
        double dy = corners[i + 1] - corners[j + 1];
        if (dx * dx + dy * dy > alongX * alongX + alongY * alongY) {
          alongX = dx;
          alongY = dy;
        }
      }
    }
    double length = Math.sqrt(alongX * alongX + alongY * alongY);
    double c = alongX / length;
    double s = alongY / length;
    double least = 0;
    double most = 0;
    for (int k = 2; k < corners.length; k += 2) {
      double offset = c * (corners[k + 1] - corners[1]) - s * (corners[k] - corners[0]);
      least = Math.min(least, offset);
      most = Math.max(most, offset);
    }
    double share = ROUND_ASPECT * (most - least) / length;
    for (int at = 0; share < 1 && at < jets.length; at += JET) {
      double x = jets[at + 1];
      double y = jets[at + 2];
      double xx = jets[at + 3];
      double xy = jets[at + 4];
      double yy = jets[at + 5];
      jets[at + 1] = c * x + s * y;
      jets[at + 2] = share * (c * y - s * x);
      jets[at + 3] = c * c * xx + 2 * c * s * xy + s * s * yy;
      jets[at + 4] = share * (c * s * (yy - xx) + (c * c - s * s) * xy);
      jets[at + 5] = share * share * (s * s * xx - 2 * c * s * xy + c * c * yy);
    }
  }

  /** A singularity at that distance from a cell's middle is at least this far above its ends. */
  Locus locus() {
    Tape tape = Tape.ofDerivatives(jets);
    double[] values = new double[jets.size()];
    return new Locus.Gauged(
        corners -> {
          double x = 0;
          double y = 0;
          double total = 0;
          for (int k = 0; k < corners.length / 2; k++) {
            x += WEIGHTS[k] * corners[2 * k];
            y += WEIGHTS[k] * corners[2 * k + 1];
            total += WEIGHTS[k];
          }
          x /= total;
          y /= total;
          tape.at(x, y, values);
          discountAcross(corners, values);
          double radius = Double.POSITIVE_INFINITY;
          for (int k = 0; k < gauges.size(); k++) {
            // NaN comes from an overflow, or from a branch that is not taken here.
            double own = gauges.get(k).radius(values, JET * k);
            radius = own < radius ? own : radius;
          }
          double farthest = 0;
          for (int k = 0; k < corners.length; k += 2) {
            double dx = corners[k] - x;
            double dy = corners[k + 1] - y;
            farthest = Math.max(farthest, dx * dx + dy * dy);
          }
          return Math.sqrt(Math.max(0, radius * radius - farthest));
        });
  }
}
