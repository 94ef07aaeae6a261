package org.hpbench.api;

import java.util.List;

/**
 * A tuning constant. It can be set as {@code name:key=value} and be an axis of a job; its value is
 * checked, and lands in the tables. A parameter is immutable, so it may be a static constant. Its
 * name, range and default are checked when it is registered. Names and options are spelled as
 * {@link Registry} says.
 *
 * @param <T> Double, Integer, Boolean or String
 */
public final class Parameter<T> {
  private final String name;
  private final T byDefault;
  private final List<T> values;
  private final String doc;

  private Parameter(String name, T byDefault, List<T> values, String doc) {
    this.name = name;
    this.byDefault = byDefault;
    this.values = values;
    this.doc = doc;
  }

  /**
   * A finite number from min to max, both included. Min is below max, and either may be infinite.
   */
  public static Parameter<Double> real(
      String name, double byDefault, double min, double max, String doc) {
    return new Parameter<>(name, byDefault, List.of(min, max), doc);
  }

  /** A whole number from min to max, both included. */
  public static Parameter<Integer> integer(
      String name, int byDefault, int min, int max, String doc) {
    return new Parameter<>(name, byDefault, List.of(min, max), doc);
  }

  /** True or false. */
  public static Parameter<Boolean> flag(String name, boolean byDefault, String doc) {
    return new Parameter<>(name, byDefault, List.of(false, true), doc);
  }

  /** One of some words. */
  public static Parameter<String> choice(
      String name, String byDefault, List<String> options, String doc) {
    return new Parameter<>(name, byDefault, List.copyOf(options), doc);
  }

  /** The key in {@code name:key=value}. */
  public String name() {
    return name;
  }

  /** The value where none is given; keys leave it out. */
  public T byDefault() {
    return byDefault;
  }

  /** The least and the greatest value of a number, or else all the values. */
  public List<T> values() {
    return values;
  }

  /** The sentence that {@code hpbench describe} shows. */
  public String doc() {
    return doc;
  }
}
