package org.hpbench.plugin.samples;

import java.util.List;
import org.hpbench.api.Element;
import org.hpbench.api.Marker;
import org.hpbench.api.Parameter;
import org.hpbench.api.Plan;
import org.hpbench.api.Plugin;
import org.hpbench.api.Point;
import org.hpbench.api.Refinement;
import org.hpbench.api.Registry;
import org.hpbench.api.Rule;
import org.hpbench.api.Rule.Choice;
import org.hpbench.api.Side;
import org.hpbench.api.Solution;
import org.hpbench.api.Step;

/** Built-in strategies, markers and an estimator, written again against the API. */
public final class Twins implements Plugin {
  private static final Parameter<Double> GAMMA =
      Parameter.real("gamma", 0.3, 0, Double.POSITIVE_INFINITY, "The type parameter.");
  private static final Parameter<Double> SHARE =
      Parameter.real("share", 0.5, 0, 1, "Of the largest indicator.");

  private static final class Prediction implements Rule {
    private record Past(int level, int degree, double measure, double indicator, double bound) {}

    private List<Past> past = List.of();

    @Override
    public void observe(Step step) {
      past =
          step.elements().stream()
              .map(
                  e ->
                      new Past(
                          e.level(), e.degree(), e.measure(), step.indicator(e), bound(step, e)))
              .toList();
    }

    private double bound(Step step, Element e) {
      if (e.origin() < 0) {
        return 0;
      }
      Past was = past.get(e.origin());
      if (e.level() > was.level) {
        return 4
            * Math.pow(e.measure() / was.measure, (double) was.degree / step.dimension())
            * was.indicator;
      }
      if (e.level() < was.level || e.degree() < was.degree) {
        return Double.POSITIVE_INFINITY;
      }
      return e.degree() > was.degree ? Math.sqrt(0.4) * was.indicator : was.bound;
    }

    @Override
    public Choice choose(Step step, Element e) {
      return step.indicator(e) <= past.get(e.index()).bound ? Choice.P : Choice.H;
    }
  }

  @Override
  public void register(Registry registry) {
    registry.rule(
        "my-type",
        "As typeparam.",
        settings ->
            (step, e) ->
                e.topDegreeNorm() > 0 && step.indicator(e) > settings.get(GAMMA) * e.topDegreeNorm()
                    ? Choice.H
                    : Choice.P,
        GAMMA);
    // One instance outside the factory: runs must not share it all the same.
    Prediction prediction = new Prediction();
    registry.rule("my-pred", "As smooth-pred.", settings -> prediction);
    registry.rule("my-decay", "As coef-decay on two.", settings -> Twins::byDecay);
    registry
        .rule(
            "my-apriori",
            "As apriori.",
            settings ->
                (step, e) -> e.degree() <= step.declaredRegularity(e) - 1 ? Choice.P : Choice.H)
        .usesSingularities();
    registry
        .strategy("my-gain", "As predicted-reduction.", settings -> Twins::byGain)
        .byDefault("estimator", "predicted")
        .byDefault("marker", "doerfler");
    registry.marker(
        "my-max",
        "As maximum.",
        settings ->
            (step, forecast) -> {
              double bound =
                  (1 - 1e-10) * settings.get(SHARE) * step.indicator(step.ranking().get(0));
              return step.elements().stream().filter(e -> step.indicator(e) >= bound).toList();
            },
        SHARE);
    registry.marker("my-ace", "As ace.", settings -> Twins::mostAccuracyPerCost);
    registry.estimator("my-residual", "As residual in 2D.", settings -> Twins::residuals);
  }

  private static Choice byDecay(Step step, Element e) {
    double[] a = e.hierarchicalSpectrum();
    int p = e.degree();
    return p == 1 || a[p] == 0 || a[p - 1] == 0 || a[p - 1] > Math.E * a[p] ? Choice.P : Choice.H;
  }

  private static void byGain(Step step, Plan plan) {
    plan.refineMarked(
        e ->
            e.degree() < step.maxDegree()
                    && e.gainOfRaising() >= (1 - 1e-10) * e.gainOfSplitting().value()
                ? Refinement.toDegree(e.degree() + 1)
                : e.gainOfSplitting().refinement());
  }

  private static List<Element> mostAccuracyPerCost(Step step, Marker.Forecast forecast) {
    List<Element> ranking = step.ranking();
    double work = ranking.stream().mapToDouble(forecast::work).sum();
    double total = ranking.stream().mapToDouble(e -> Math.pow(step.indicator(e), 2)).sum();
    double growth = 1;
    double reduction = 1;
    double best = Double.POSITIVE_INFINITY;
    int count = 0;
    for (int k = 0; k < ranking.size(); k++) {
      Element e = ranking.get(k);
      growth += forecast.work(e) * (forecast.growth(e) - 1) / work;
      reduction -= Math.pow(step.indicator(e), 2) * (1 - forecast.reduction(e)) / total;
      if (Math.log(reduction) / growth < best) {
        best = Math.log(reduction) / growth;
        count = k + 1;
      }
    }
    return ranking.subList(0, count);
  }

  private static double[] residuals(Solution solution) {
    return solution.elements().stream()
        .mapToDouble(e -> residual(e, solution.components()))
        .toArray();
  }

  private static double residual(Element e, int components) {
    int p = e.degree();
    List<Point> inside = e.quadrature(p + 2);
    double a = inside.get(0).diffusion();
    double sum = Math.pow(e.diameter() / p, 2) * squaredResidual(inside, components) / a;
    for (Side side : e.sides()) {
      int highest = Math.max(p, side.neighbour().map(Element::degree).orElse(p));
      double share = side.neighbour().isPresent() ? 0.5 : 1;
      sum +=
          share
              * side.length()
              * squaredResidual(side.quadrature(highest + 2), components)
              / (a * highest);
    }
    return Math.sqrt(sum);
  }

  private static double squaredResidual(List<Point> points, int components) {
    double sum = 0;
    for (Point point : points) {
      for (int i = 0; i < components; i++) {
        sum += point.weight() * Math.pow(point.residual(i), 2);
      }
    }
    return sum;
  }
}
