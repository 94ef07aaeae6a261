package org.hpbench.param;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A named problem or strategy: its parameters, its documentation and how to make it. Immutable. */
public final class Definition<T> {
  private final String name;
  private final String keyName;
  private final List<Param<?>> params;
  private final Function<Values, T> factory;
  private final Consumer<Values> check;
  private final About about;

  /** What {@code list} and {@code describe} say of a definition. */
  public record About(
      String summary,
      String details,
      List<String> aliases,
      List<String> groups,
      Map<String, String> traits) {}

  private Definition(
      String name,
      String keyName,
      List<Param<?>> params,
      Function<Values, T> factory,
      Consumer<Values> check,
      About about) {
    this.name = name;
    this.keyName = keyName;
    this.params = params;
    this.factory = factory;
    this.check = check;
    this.about = about;
  }

  /** Parameters are resolved in the order given, so each may depend on those before it. */
  public static <T> Definition<T> of(
      String name, String summary, List<Param<?>> params, Function<Values, T> factory) {
    if (params.stream().map(p -> Names.normal(p.name())).distinct().count() < params.size()) {
      throw new IllegalArgumentException(name + " has two parameters of one name");
    }
    About about = new About(summary, "", List.of(), List.of(), Map.of());
    return new Definition<>(name, name, List.copyOf(params), factory, values -> {}, about);
  }

  public Definition<T> aliases(String... more) {
    List<String> aliases = Stream.concat(about.aliases().stream(), Stream.of(more)).toList();
    return with(
        new About(about.summary(), about.details(), aliases, about.groups(), about.traits()));
  }

  public Definition<T> groups(String... more) {
    List<String> groups = Stream.concat(about.groups().stream(), Stream.of(more)).toList();
    return with(
        new About(about.summary(), about.details(), about.aliases(), groups, about.traits()));
  }

  /** With only those aliases and groups that pass a test. */
  Definition<T> keeping(Predicate<String> kept) {
    List<String> aliases = about.aliases().stream().filter(kept).toList();
    List<String> groups = about.groups().stream().filter(kept).toList();
    return with(new About(about.summary(), about.details(), aliases, groups, about.traits()));
  }

  /** A paragraph for {@code describe}. */
  public Definition<T> details(String text) {
    return with(new About(about.summary(), text, about.aliases(), about.groups(), about.traits()));
  }

  /** Adds a column to {@code list} and a line to {@code describe}. */
  public Definition<T> trait(String column, String value) {
    Map<String, String> traits = new LinkedHashMap<>(about.traits());
    traits.put(column, value);
    return with(
        new About(
            about.summary(),
            about.details(),
            about.aliases(),
            about.groups(),
            Collections.unmodifiableMap(traits)));
  }

  /** Adds a test across parameters, which throws {@link BadInputException} to refuse a setting. */
  public Definition<T> check(Consumer<Values> test) {
    return new Definition<>(name, keyName, params, factory, check.andThen(test), about);
  }

  /** For what a user has brought, whose keys must tell one content from another. */
  public Definition<T> keyedAs(String nameInKeys) {
    return new Definition<>(name, nameInKeys, params, factory, check, about);
  }

  private Definition<T> with(About changed) {
    return new Definition<>(name, keyName, params, factory, check, changed);
  }

  public String name() {
    return name;
  }

  /** What keys begin with, and what catalogs find it by. */
  public String keyName() {
    return keyName;
  }

  public List<Param<?>> params() {
    return params;
  }

  public About about() {
    return about;
  }

  Optional<Param<?>> param(String normalName) {
    return params.stream().filter(p -> Names.normal(p.name()).equals(normalName)).findFirst();
  }

  /** This definition with other parameters and another factory. */
  public Definition<T> remade(List<Param<?>> otherParams, Function<Values, T> otherFactory) {
    return new Definition<>(name, keyName, List.copyOf(otherParams), otherFactory, check, about);
  }

  public Values defaults() {
    return resolve(Map.of()).values();
  }

  public T create(Values values) {
    return factory.apply(values);
  }

  /**
   * @param given text by normal parameter name; what does not apply is passed over, and the caller
   *     decides whether that is a fault
   */
  Setting<T> resolve(Map<String, String> given) {
    Map<String, Object> byName = new LinkedHashMap<>();
    Values values = new Values(byName);
    SortedMap<String, String> all = new TreeMap<>();
    SortedMap<String, String> changed = new TreeMap<>();
    try {
      for (Param<?> param : params) {
        if (param.appliesGiven(values)) {
          Optional<String> text = Optional.ofNullable(given.get(Names.normal(param.name())));
          byName.put(param.name(), resolve(param, text, values, all, changed));
        }
      }
      check.accept(values);
    } catch (BadInputException fault) {
      throw new BadInputException(name + ": " + fault.getMessage());
    }
    String key =
        changed.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(",", changed.isEmpty() ? keyName : keyName + ":", ""));
    return new Setting<>(this, key, values, all);
  }

  private static <V> V resolve(
      Param<V> param,
      Optional<String> text,
      Values earlier,
      Map<String, String> all,
      Map<String, String> changed) {
    V byDefault = param.defaultGiven(earlier);
    V value = text.map(param::parse).orElse(byDefault);
    String spelling = param.spell(value);
    all.put(param.name(), spelling);
    if (text.isPresent() && !spelling.equals(param.spell(byDefault))) {
      changed.put(param.name(), spelling);
    }
    return value;
  }
}
