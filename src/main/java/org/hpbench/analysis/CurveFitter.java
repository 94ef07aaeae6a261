package org.hpbench.analysis;

import static java.lang.Double.NaN;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Fits log e = log A - B N^C.
 *
 * <p>A, B and C lie along a curved, nearly flat valley, in which a general optimiser stops wherever
 * it was started. But for a fixed C the model is a straight line, so only C is searched, on a grid
 * and then by Brent's method. The abscissa is ((N/M)^C - 1)/C, with M the largest N: it spans the
 * same lines as N^C, and tends to log(N/M) as C tends to 0, so algebraic convergence is the
 * ordinary point C = 0 and not a singularity.
 *
 * <p>The interval for C is the profile-likelihood interval: all C whose residual an F test at 95%
 * cannot tell from the least.
 */
final class CurveFitter {
  private static final double MAX_C = 3;
  private static final int GRID = 150;
  private static final int MAX_EVALUATIONS = 1000;

  /** Below this, A and B cancel each other to all digits, and the curve is algebraic. */
  private static final double SMALLEST_C = 1e-6;

  private final double largest;
  private final double[] logSize;
  private final double[] logError;

  private CurveFitter(double[] dofs, double[] errors) {
    largest = Arrays.stream(dofs).max().orElseThrow();
    logSize = Arrays.stream(dofs).map(n -> Math.log(n / largest)).toArray();
    logError = Arrays.stream(errors).map(Math::log).toArray();
  }

  /**
   * @param errors positive and finite
   * @param heldC the exponent at which {@code slope} is taken
   */
  static Curve fit(double[] dofs, double[] errors, double heldC) {
    long sizes = Arrays.stream(dofs).distinct().count();
    if (sizes < 2) {
      return Curve.UNKNOWN;
    }
    CurveFitter fitter = new CurveFitter(dofs, errors);
    double slope = fitter.rate(heldC);
    double order = -fitter.line(0).getSlope();
    double c = sizes < 4 ? NaN : fitter.bestExponent();
    if (Double.isNaN(c)) {
      return new Curve(NaN, NaN, NaN, NaN, NaN, NaN, slope, order);
    }
    SimpleRegression line = fitter.line(c);
    int freedom = dofs.length - 3;
    double t = new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
    double bound = fitter.residual(c) * (1 + t * t / freedom);
    double low = fitter.residual(0) <= bound ? 0 : fitter.crossing(0, c, bound);
    double high = fitter.residual(MAX_C) <= bound ? NaN : fitter.crossing(MAX_C, c, bound);
    double a = c == 0 ? NaN : Math.exp(line.getIntercept() - line.getSlope() / c);
    double b = c == 0 ? NaN : fitter.rate(c);
    return new Curve(a, b, c, low, high, line.getRSquare(), slope, order);
  }

  /** NaN where the errors do not fall, or fall more abruptly than any C in range describes. */
  private double bestExponent() {
    double spacing = MAX_C / GRID;
    int best = 0;
    double least = residual(0);
    for (int i = 1; i <= GRID; i++) {
      double residual = residual(i * spacing);
      if (residual < least) {
        best = i;
        least = residual;
      }
    }
    if (best == GRID || !(line(best * spacing).getSlope() < 0)) {
      return NaN;
    }
    double c =
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(MAX_EVALUATIONS),
                new UnivariateObjectiveFunction(this::residual),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.max(0, best - 1) * spacing, (best + 1) * spacing, best * spacing))
            .getPoint();
    return c < SMALLEST_C ? 0 : c;
  }

  /** The first C within the bound on the way from {@code outside} to {@code best}. */
  private double crossing(double outside, double best, double bound) {
    double previous = outside;
    for (int i = 1; ; i++) {
      double next = i == GRID ? best : outside + (best - outside) * i / GRID;
      if (residual(next) <= bound) {
        return new BrentSolver(1e-14, 1e-10, 0)
            .solve(
                MAX_EVALUATIONS,
                c -> residual(c) - bound,
                Math.min(previous, next),
                Math.max(previous, next));
      }
      previous = next;
    }
  }

  private double rate(double c) {
    return -line(c).getSlope() / (c * Math.pow(largest, c));
  }

  private SimpleRegression line(double c) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < logSize.length; i++) {
      line.addData(abscissa(i, c), logError[i]);
    }
    return line;
  }

  /** Summed point by point: the regression's own figure is a difference that cancels near 0. */
  private double residual(double c) {
    SimpleRegression line = line(c);
    double sum = 0;
    for (int i = 0; i < logSize.length; i++) {
      double miss = logError[i] - line.predict(abscissa(i, c));
      sum += miss * miss;
    }
    return sum;
  }

  private double abscissa(int i, double c) {
    return c == 0 ? logSize[i] : Math.expm1(c * logSize[i]) / c;
  }
}
