package org.hpbench.param;

import java.util.Collections;
import java.util.SortedMap;

/** A definition with a value for each of its parameters. Immutable. */
public final class Setting<T> {
  private final Definition<T> definition;
  private final String key;
  private final Values values;
  private final SortedMap<String, String> parameters;

  Setting(
      Definition<T> definition, String key, Values values, SortedMap<String, String> parameters) {
    this.definition = definition;
    this.key = key;
    this.values = values;
    this.parameters = Collections.unmodifiableSortedMap(parameters);
  }

  public String name() {
    return definition.name();
  }

  /** The name with the parameters that differ from their defaults, sorted. It parses back. */
  public String key() {
    return key;
  }

  public Values values() {
    return values;
  }

  /** Every parameter that applies, defaults included, in canonical spelling. */
  public SortedMap<String, String> parameters() {
    return parameters;
  }

  /** Calls the definition's factory, anew each time. */
  public T create() {
    return definition.create(values);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Setting<?> setting
        && setting.definition == definition
        && setting.key.equals(key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key;
  }
}
