package org.hpbench.param;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A typed, documented, range-checked parameter of a problem or a strategy. Immutable. */
public final class Param<T> {
  private final String name;
  private final String doc;
  private final Type<T> type;
  private final Rule<T> fallback;
  private final Rule<Boolean> condition;

  private record Type<T>(
      String description,
      Function<String, Optional<T>> reader,
      Predicate<T> valid,
      Function<T, String> speller,
      List<String> options) {}

  private record Rule<V>(Function<Values, V> function, String description) {}

  private Param(String name, String doc, Type<T> type, Rule<T> fallback, Rule<Boolean> condition) {
    this.name = name;
    this.doc = doc;
    this.type = type;
    this.fallback = fallback;
    this.condition = condition;
  }

  public static Param<Double> real(String name, double byDefault, Range range, String doc) {
    return of(
        name,
        byDefault,
        doc,
        new Type<>(range.toString(), Numbers::real, range::contains, Numbers::spell, List.of()));
  }

  public static Param<Integer> integer(String name, int byDefault, int min, int max, String doc) {
    String description = "a whole number from " + min + " to " + max;
    return of(
        name,
        byDefault,
        doc,
        new Type<>(
            description, Numbers::integer, n -> n >= min && n <= max, String::valueOf, List.of()));
  }

  public static Param<Boolean> flag(String name, boolean byDefault, String doc) {
    return of(
        name,
        byDefault,
        doc,
        new Type<>("true or false", Param::readFlag, b -> true, String::valueOf, List.of()));
  }

  public static Param<String> choice(
      String name, String byDefault, List<String> options, String doc) {
    return of(name, byDefault, doc, oneOf(List.copyOf(options)));
  }

  /**
   * An option that has a version is also found without it, and hides an earlier one of that name.
   */
  private static Type<String> oneOf(List<String> all) {
    Function<String, Optional<String>> reader =
        text -> {
          String wanted = Names.normal(text);
          return all.stream()
              .filter(o -> Names.normal(o).equals(wanted) || Names.bare(o).equals(wanted))
              .reduce((earlier, later) -> later);
        };
    String description = "one of " + String.join(", ", all);
    return new Type<>(description, reader, all::contains, o -> o, all);
  }

  /** This choice with one more option, which its documentation explains. */
  @SuppressWarnings("unchecked") // Only a choice has options.
  public Param<String> withOption(String option, String summary) {
    if (options().isEmpty()) {
      throw new IllegalStateException(name + " is no choice");
    }
    return new Param<>(
        name,
        doc + "\n" + Names.bare(option) + ": " + summary,
        oneOf(Stream.concat(options().stream(), Stream.of(option)).toList()),
        (Rule<String>) fallback,
        condition);
  }

  /** Empty unless this is a choice. */
  public List<String> options() {
    return type.options();
  }

  private static <T> Param<T> of(String name, T byDefault, String doc, Type<T> type) {
    return new Param<>(name, doc, type, constant(name, type, byDefault), new Rule<>(v -> true, ""));
  }

  private static <T> Rule<T> constant(String name, Type<T> type, T value) {
    if (!type.valid().test(value)) {
      throw new IllegalArgumentException(
          "the default of " + name + " must be " + type.description() + ", not " + value);
    }
    return new Rule<>(values -> value, type.speller().apply(value));
  }

  private static Optional<Boolean> readFlag(String text) {
    return switch (Names.normal(text)) {
      case "true", "yes", "on" -> Optional.of(true);
      case "false", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  public Param<T> withDefault(T value) {
    return new Param<>(name, doc, type, constant(name, type, value), condition);
  }

  /** A default that depends on parameters which come earlier in the definition's list. */
  public Param<T> defaultFrom(Function<Values, T> rule, String description) {
    return new Param<>(name, doc, type, new Rule<>(rule, description), condition);
  }

  /**
   * Restricts this parameter to settings whose earlier parameters pass {@code test}. In others it
   * has no value, and giving it one is bad input.
   *
   * @param description completes "applies only when"
   */
  public Param<T> onlyWhen(Predicate<Values> test, String description) {
    return new Param<>(name, doc, type, fallback, new Rule<>(test::test, description));
  }

  public String name() {
    return name;
  }

  public String doc() {
    return doc;
  }

  /** The valid values, as a phrase that can follow "must be". */
  public String describeValues() {
    return type.description();
  }

  public String describeDefault() {
    return fallback.description();
  }

  /** Empty for a parameter that always applies. */
  public String describeCondition() {
    return condition.description();
  }

  /**
   * Reads a value as a user typed it.
   *
   * @throws BadInputException if it is of the wrong type or out of range
   */
  public T parse(String text) {
    Optional<T> value = type.reader().apply(Names.trim(text)).filter(type.valid());
    if (value.isPresent()) {
      return value.get();
    }
    String message = name + " must be " + type.description() + ", not " + Names.quote(text);
    if (!type.options().isEmpty()) {
      Names.refuseVersioned(text, type.options());
      message += Names.suggestion(text, type.options());
    } else if (text.matches("[-+\\d.]*\\d,\\d[-+\\d.,eE]*")) {
      message += "; write a decimal point, and no commas";
    }
    throw new BadInputException(message);
  }

  String spell(T value) {
    return type.speller().apply(value);
  }

  T defaultGiven(Values earlier) {
    return fallback.function().apply(earlier);
  }

  boolean appliesGiven(Values earlier) {
    return condition.function().apply(earlier);
  }
}
