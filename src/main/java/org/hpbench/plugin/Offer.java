package org.hpbench.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hpbench.api.Registry;
import org.hpbench.api.Settings;
import org.hpbench.param.Names;

/** One thing that a plug-in has registered, with a factory of the solver's own type. */
final class Offer<T> implements Registry.Options {
  private static final List<String> SHARED =
      List.of("estimator", "marker", "fraction", "coarsen", "degree", "max-degree");

  final String name;
  final String summary;
  final Parameters parameters;
  final Function<Settings, T> factory;
  final Map<String, String> defaults = new LinkedHashMap<>();
  boolean usesSingularities;

  Offer(String name, String summary, Parameters parameters, Function<Settings, T> factory) {
    this.name = Parameters.word(name);
    this.summary = Objects.requireNonNull(summary, "a summary is null");
    this.parameters = parameters;
    this.factory = factory;
  }

  @Override
  public Registry.Options byDefault(String parameter, String value) {
    if (!SHARED.contains(parameter)) {
      throw Names.unknown("shared parameter", parameter, SHARED);
    }
    defaults.put(parameter, Objects.requireNonNull(value, "a default is null"));
    return this;
  }

  @Override
  public Registry.Options usesSingularities() {
    usesSingularities = true;
    return this;
  }
}
