package org.hpbench.strategy.nlp;

/**
 * The terms cost + λ error² of the elements, each minimised over its degree in closed form and so a
 * convex, continuously differentiable function of its level alone.
 *
 * <p>With u = ln 2 (L - level), q = ln(P / degree), and c, r, s for the cost exponent and the rates
 * in level and degree, the logarithm of the cost is u + c q and that of the error² is -r u - s q,
 * up to constants. All products are formed in logarithms, since their factors can overflow.
 */
final class Lagrangian {
  private static final double LN2 = Math.log(2);

  /**
   * Where s = c r a term is constant along a segment, and rounding errors would choose the point.
   * Scaling the marginal cost by 1 - TILT q chooses the degree nearest the current one instead, and
   * changes the optimal cost by a relative amount of this order at most.
   */
  private static final double TILT = 1e-7;

  /** Beyond any sum of costs, yet small enough for sums over a mesh to stay finite. */
  private static final double LARGEST_EXPONENT = 600;

  private final ElementModel[] models;
  private final double costExponent;
  private final double[] degreeCost;
  private final double[] logRateRatio;
  private final double[] lowestQ;
  private final double[] highestQ;
  private final Pacer pacer;
  private double logMultiplier = Double.NEGATIVE_INFINITY;

  Lagrangian(ElementModel[] models, double costExponent, Pacer pacer) {
    this.models = models;
    this.costExponent = costExponent;
    this.pacer = pacer;
    degreeCost = new double[models.length];
    logRateRatio = new double[models.length];
    lowestQ = new double[models.length];
    highestQ = new double[models.length];
    for (int e = 0; e < models.length; e++) {
      pacer.visit();
      ElementModel model = models[e];
      degreeCost[e] = Math.pow(model.degree(), costExponent);
      logRateRatio[e] = Math.log(model.degreeRate() / (costExponent * degreeCost[e]));
      lowestQ[e] = Math.log((double) model.lowestDegree() / model.degree());
      highestQ[e] = Math.log((double) model.highestDegree() / model.degree());
    }
  }

  /** A sum of derivatives in u, as marginal cost less marginal gain, with their derivatives. */
  static final class Slope {
    double cost;
    double gain;
    double costChange;
    double gainChange;

    void clear() {
      cost = 0;
      gain = 0;
      costChange = 0;
      gainChange = 0;
    }

    double imbalance() {
      return Math.log(cost / gain);
    }

    /**
     * Newton's step in the level for {@link #imbalance}, which for one element is piecewise linear.
     * The step is infinite where the imbalance does not grow.
     */
    double newtonStep() {
      double growth = LN2 * (costChange / cost - gainChange / gain);
      return growth > 0
          ? -imbalance() / growth
          : Math.copySign(Double.POSITIVE_INFINITY, gain - cost);
    }
  }

  void setLogMultiplier(double logMultiplier) {
    this.logMultiplier = logMultiplier;
  }

  void addSlope(int e, double level, Slope sum) {
    pacer.visit();
    ElementModel model = models[e];
    double r = model.levelRate();
    double s = model.degreeRate();
    double u = LN2 * (level - model.level());
    double q = bestQ(e, level);
    double cost = cost(e, level, q);
    double tilted = cost * (1 - TILT * q);
    sum.cost += tilted;
    if (q > lowestQ[e] && q < highestQ[e]) {
      // Stationarity in q says that s λ error² = c cost.
      double gain = r * costExponent / s * cost;
      double qChange = -(1 + r) / (costExponent + s);
      double growth = 1 + costExponent * qChange;
      sum.gain += gain;
      sum.costChange += growth * tilted - TILT * qChange * cost;
      sum.gainChange += growth * gain;
    } else {
      double exponent = logMultiplier + model.logErrorSquare() - r * u - s * q;
      double gain = r * Math.exp(Math.min(exponent, LARGEST_EXPONENT));
      sum.gain += gain;
      sum.costChange += tilted;
      sum.gainChange -= r * gain;
    }
  }

  double bestQ(int e, double level) {
    ElementModel model = models[e];
    double u = LN2 * (level - model.level());
    double q =
        (logMultiplier + model.logErrorSquare() + logRateRatio[e] - (1 + model.levelRate()) * u)
            / (costExponent + model.degreeRate());
    return q < lowestQ[e] ? lowestQ[e] : q > highestQ[e] ? highestQ[e] : q;
  }

  /** A degree at a bound is that integer exactly. */
  double degree(int e, double q) {
    ElementModel model = models[e];
    if (q >= highestQ[e]) {
      return model.highestDegree();
    }
    if (q <= lowestQ[e]) {
      return model.lowestDegree();
    }
    double degree = model.degree() * Math.exp(q);
    return Math.max(model.lowestDegree(), Math.min(model.highestDegree(), degree));
  }

  double cost(int e, double level, double q) {
    return degreeCost[e] * Math.exp(LN2 * (level - models[e].level()) + costExponent * q);
  }

  double leastErrorSquare(int e, int highestLevel) {
    return errorSquare(e, highestLevel, highestQ[e]);
  }

  /**
   * The error² less {@link #leastErrorSquare}, without cancellation: one singular element may keep
   * an error that exceeds the target by more digits than a double has.
   */
  double excess(int e, double level, double q, int highestLevel) {
    ElementModel model = models[e];
    double shortfall =
        model.levelRate() * LN2 * (highestLevel - level) + model.degreeRate() * (highestQ[e] - q);
    double share = shortfall > 0.5 ? 1 - Math.exp(-shortfall) : -Math.expm1(-shortfall);
    return share * errorSquare(e, level, q);
  }

  private double errorSquare(int e, double level, double q) {
    pacer.visit();
    ElementModel model = models[e];
    double u = LN2 * (level - model.level());
    return Math.exp(model.logErrorSquare() - model.levelRate() * u - model.degreeRate() * q);
  }
}
