package org.hpbench.plugin;

import static org.hpbench.plugin.Adapters.present;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hpbench.api.Estimator;
import org.hpbench.api.Marker;
import org.hpbench.api.Parameter;
import org.hpbench.api.Problem;
import org.hpbench.api.Registry;
import org.hpbench.api.Rule;
import org.hpbench.api.Settings;
import org.hpbench.api.Strategy;
import org.hpbench.param.BadInputException;

/** All that new instances of one jar's plug-ins have registered, by name. */
final class Offers implements Registry {
  final Map<String, Offer<org.hpbench.adapt.Strategy>> strategies = new LinkedHashMap<>();
  final Map<String, Offer<org.hpbench.adapt.Marker>> markers = new LinkedHashMap<>();
  final Map<String, Offer<org.hpbench.estimate.Estimator>> estimators = new LinkedHashMap<>();
  final Map<String, Offer<ProblemDraft>> problems = new LinkedHashMap<>();

  @Override
  public Options rule(
      String name, String summary, Function<Settings, Rule> factory, Parameter<?>... parameters) {
    return add(
        strategies,
        new Offer<>(name, summary, new Parameters("", parameters), made(factory, Adapters::rule)));
  }

  @Override
  public Options strategy(
      String name,
      String summary,
      Function<Settings, Strategy> factory,
      Parameter<?>... parameters) {
    Parameters own = new Parameters("", parameters);
    return add(strategies, new Offer<>(name, summary, own, made(factory, Adapters::strategy)))
        .byDefault("coarsen", "false");
  }

  @Override
  public void marker(
      String name, String summary, Function<Settings, Marker> factory, Parameter<?>... parameters) {
    Parameters own = new Parameters(name + "-", parameters);
    add(markers, new Offer<>(name, summary, own, made(factory, Adapters::marker)));
  }

  @Override
  public void estimator(
      String name,
      String summary,
      Function<Settings, Estimator> factory,
      Parameter<?>... parameters) {
    Parameters own = new Parameters(name + "-", parameters);
    add(estimators, new Offer<>(name, summary, own, made(factory, Adapters::estimator)));
  }

  @Override
  public void problem(
      String name,
      String summary,
      BiConsumer<Settings, Problem> poser,
      Parameter<?>... parameters) {
    Function<Settings, ProblemDraft> factory =
        settings -> {
          ProblemDraft draft = new ProblemDraft();
          poser.accept(settings, draft);
          return draft;
        };
    add(problems, new Offer<>(name, summary, new Parameters("", parameters), factory));
  }

  private static <P, T> Function<Settings, T> made(
      Function<Settings, P> factory, Function<P, T> adapter) {
    return settings -> adapter.apply(present(factory.apply(settings), "the factory"));
  }

  private static <T> Offer<T> add(Map<String, Offer<T>> offers, Offer<T> offer) {
    if (offers.putIfAbsent(offer.name, offer) != null) {
      throw new BadInputException("the name '" + offer.name + "' is registered twice");
    }
    return offer;
  }

  boolean isEmpty() {
    return strategies.size() + markers.size() + estimators.size() + problems.size() == 0;
  }
}
