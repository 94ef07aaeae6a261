package org.hpbench.plugin;

import java.util.BitSet;
import java.util.Collection;
import org.hpbench.adapt.Marker;
import org.hpbench.adapt.Strategy;
import org.hpbench.api.Element;
import org.hpbench.api.Rule;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.Indicators;

/** Puts a plug-in's objects in the place of the solver's own, and checks what they return. */
final class Adapters {
  private record ForecastView(Marker.Forecast forecast, StepView view)
      implements org.hpbench.api.Marker.Forecast {
    @Override
    public double work(Element element) {
      return forecast.work(view.indexOf(element));
    }

    @Override
    public double growth(Element element) {
      return forecast.growth(view.indexOf(element));
    }

    @Override
    public double reduction(Element element) {
      return forecast.reduction(view.indexOf(element));
    }
  }

  private Adapters() {}

  static Strategy rule(Rule rule) {
    return step -> {
      StepView view = StepView.forStrategy(step);
      rule.observe(view);
      org.hpbench.adapt.Rule own =
          (same, e) ->
              present(rule.choose(view, view.element(e)), "the rule") == Rule.Choice.H
                  ? org.hpbench.adapt.Rule.Choice.H
                  : org.hpbench.adapt.Rule.Choice.P;
      return own.plan(step);
    };
  }

  static Strategy strategy(org.hpbench.api.Strategy strategy) {
    return step -> {
      StepView view = StepView.forStrategy(step);
      PlanView plan = new PlanView(step, view);
      strategy.plan(view, plan);
      return plan.finish();
    };
  }

  static Marker marker(org.hpbench.api.Marker marker) {
    return (indicators, target, forecast) -> {
      StepView view = StepView.forMarker(forecast.step(), indicators, target);
      Collection<Element> chosen = marker.mark(view, new ForecastView(forecast, view));
      BitSet marked = new BitSet(indicators.size());
      present(chosen, "the marker").forEach(element -> marked.set(view.indexOf(element)));
      return marked;
    };
  }

  static Estimator estimator(org.hpbench.api.Estimator estimator) {
    return solution -> {
      double[] values = present(estimator.indicators(new SolutionView(solution)), "the estimator");
      double[] squares = new double[solution.mesh().size()];
      if (values.length != squares.length) {
        throw new IllegalArgumentException(
            "the estimator gave %s indicators for %s elements"
                .formatted(values.length, squares.length));
      }
      for (int e = 0; e < squares.length; e++) {
        squares[e] = values[e] * values[e];
        if (values[e] < 0 || !Double.isFinite(squares[e])) {
          throw new IllegalArgumentException(
              "the estimator gave element " + e + " the indicator " + values[e]);
        }
      }
      return Indicators.ofSquares(squares, solution.norm());
    };
  }

  static <T> T present(T result, String source) {
    if (result == null) {
      throw new IllegalArgumentException(source + " returned null");
    }
    return result;
  }
}
