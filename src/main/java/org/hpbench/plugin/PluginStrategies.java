package org.hpbench.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hpbench.adapt.Marker;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Strategy;
import org.hpbench.estimate.Estimator;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Values;
import org.hpbench.strategy.Recipe;
import org.hpbench.strategy.Strategies;

/** Adds the plug-ins' strategies to the built-in ones, and their markers and estimators to all. */
final class PluginStrategies {
  /** The plug-ins' values of {@code marker} or of {@code estimator}, by their names in keys. */
  private static final class Slot<T> {
    private final Param<String> param;
    private final Function<Offers, Map<String, Offer<T>>> kind;
    private final Map<String, LoadedJar> jars = new LinkedHashMap<>();
    private final Map<String, Offer<T>> offers = new LinkedHashMap<>();

    Slot(
        Param<String> param,
        Function<Offers, Map<String, Offer<T>>> kind,
        List<LoadedJar> all,
        Claims claims) {
      this.param = param;
      this.kind = kind;
      for (LoadedJar jar : all) {
        for (Offer<T> offer : kind.apply(jar.offers).values()) {
          claims.claim(offer.name, jar);
          jars.put(jar.keyName(offer), jar);
          offers.put(jar.keyName(offer), offer);
        }
      }
    }

    /** Widens the choice in a strategy's parameters, and appends those of the new options. */
    void addTo(List<Param<?>> params, String strategy) {
      offers.forEach(
          (key, offer) -> {
            params.replaceAll(
                own -> own.name().equals(param.name()) ? own.withOption(key, offer.summary) : own);
            for (Param<?> own : offer.parameters.params()) {
              if (params.stream().anyMatch(other -> other.name().equals(own.name()))) {
                throw new BadInputException(
                    "%s: the parameter name '%s' is taken in the strategy %s"
                        .formatted(jar(key).path, own.name(), strategy));
              }
              params.add(
                  own.onlyWhen(
                      values -> values.get(param).equals(key), param.name() + " is " + offer.name));
            }
          });
    }

    LoadedJar jar(String key) {
      return Objects.requireNonNull(jars.get(key));
    }

    boolean isChosen(Values values) {
      return offers.containsKey(values.get(param));
    }

    /** The built-in factory knows no plug-in's option, so it is shown one of its own. */
    Values hide(Values values) {
      return isChosen(values) ? values.with(param, param.options().get(0)) : values;
    }

    T create(Values values) {
      String key = values.get(param);
      return jar(key).create(kind, Objects.requireNonNull(offers.get(key)).name, values);
    }

    /** A key leaves its defaults out, so their content must be part of the strategy's version. */
    void requireOwnDefault(Values defaults, LoadedJar jar) {
      if (isChosen(defaults) && jar(defaults.get(param)) != jar) {
        throw new BadInputException(
            "the default " + param.name() + " must be built in or come from the same jar");
      }
    }
  }

  private final Slot<Marker> markers;
  private final Slot<Estimator> estimators;

  private PluginStrategies(List<LoadedJar> jars, Function<String, Claims> names) {
    markers = new Slot<>(Recipe.MARKER, offers -> offers.markers, jars, names.apply("marker"));
    estimators =
        new Slot<>(Recipe.ESTIMATOR, offers -> offers.estimators, jars, names.apply("estimator"));
  }

  static Catalog<Scheme> catalog(List<LoadedJar> jars, Function<String, Claims> names) {
    PluginStrategies parts = new PluginStrategies(jars, names);
    List<Definition<Scheme>> builtIn =
        Strategies.CATALOG.definitions().stream().map(own -> parts.widened(own, Map.of())).toList();
    List<Definition<Scheme>> more = new ArrayList<>();
    Claims claims = names.apply(Strategies.CATALOG.kind());
    for (LoadedJar jar : jars) {
      for (Offer<Strategy> offer : jar.offers.strategies.values()) {
        claims.claim(offer.name, jar);
        more.add(jar.guarded(() -> parts.define(jar, offer)));
      }
    }
    return new Catalog<>(Strategies.CATALOG.kind(), builtIn).without(claims.claimed()).with(more);
  }

  private Definition<Scheme> define(LoadedJar jar, Offer<Strategy> offer) {
    Recipe recipe =
        Recipe.named(offer.name, offer.summary)
            .parameters(offer.parameters.params().toArray(Param<?>[]::new));
    Definition<Scheme> plain =
        (offer.usesSingularities ? recipe.usingSingularities() : recipe)
            .define(values -> jar.create(offers -> offers.strategies, offer.name, values));
    Definition<Scheme> definition =
        widened(plain, offer.defaults)
            .keyedAs(jar.keyName(offer))
            .aliases(offer.name)
            .groups(Plugins.GROUP);
    Values defaults = definition.defaults();
    markers.requireOwnDefault(defaults, jar);
    estimators.requireOwnDefault(defaults, jar);
    return definition;
  }

  private Definition<Scheme> widened(Definition<Scheme> plain, Map<String, String> defaults) {
    List<Param<?>> params = new ArrayList<>(plain.params());
    markers.addTo(params, plain.name());
    estimators.addTo(params, plain.name());
    defaults.forEach(
        (name, text) ->
            params.replaceAll(own -> own.name().equals(name) ? withDefault(own, text) : own));
    return plain.remade(
        params,
        values -> {
          Scheme scheme = plain.create(markers.hide(estimators.hide(values)));
          return new Scheme(
              scheme.strategy(),
              estimators.isChosen(values) ? estimators.create(values) : scheme.estimator(),
              markers.isChosen(values) ? markers.create(values) : scheme.marker(),
              scheme.coarsening(),
              scheme.degree(),
              scheme.maxDegree(),
              scheme.usesSingularities());
        });
  }

  private static <T> Param<T> withDefault(Param<T> param, String text) {
    return param.withDefault(param.parse(text));
  }
}
