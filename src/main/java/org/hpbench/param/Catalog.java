package org.hpbench.param;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All problems, or all strategies, by name. Reads the spelling {@code name:key=value,...}. */
public final class Catalog<T> {
  private static final Pattern FILE =
      Pattern.compile("(?is).*?\\.ya?ml(@\\p{XDigit}+)?\\s*(?=:|$)");

  private final String kind;
  private final List<Definition<T>> definitions;
  private final Map<String, Definition<T>> byName = new LinkedHashMap<>();
  private final Map<String, List<Definition<T>>> groups = new LinkedHashMap<>();

  /**
   * @param kind what messages call an entry: "problem" or "strategy"
   */
  public Catalog(String kind, List<Definition<T>> definitions) {
    this.kind = kind;
    this.definitions = List.copyOf(definitions);
    groups.put("all", this.definitions);
    for (Definition<T> definition : definitions) {
      for (String group : definition.about().groups()) {
        groups.computeIfAbsent(Names.normal(group), g -> new ArrayList<>()).add(definition);
      }
    }
    for (Definition<T> definition : definitions) {
      register(definition.keyName(), definition);
      definition.about().aliases().forEach(alias -> register(alias, definition));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void register(String name, Definition<T> definition) {
    String normal = Names.normal(name);
    Definition<T> earlier = byName.put(normal, definition);
    if ((earlier != null && earlier != definition) || groups.containsKey(normal)) {
      throw new IllegalArgumentException("the " + kind + " name " + name + " is taken");
    }
  }

  /** This catalog with more entries. */
  public Catalog<T> with(List<Definition<T>> more) {
    return more.isEmpty()
        ? this
        : new Catalog<>(kind, Stream.concat(definitions.stream(), more.stream()).toList());
  }

  /** This catalog without the entries, aliases and groups that have one of these normal names. */
  public Catalog<T> without(Set<String> names) {
    Predicate<String> kept = name -> !names.contains(Names.normal(name));
    return new Catalog<>(
        kind,
        definitions.stream()
            .filter(own -> kept.test(own.name()))
            .map(own -> own.keeping(kept))
            .toList());
  }

  /** What a spelling has before its parameters. A path may hold colons of its own. */
  public static String nameIn(String spelling) {
    Matcher file = FILE.matcher(spelling);
    return file.lookingAt() ? file.group() : spelling.split(":", 2)[0];
  }

  public static boolean isFile(String name) {
    return FILE.matcher(name).matches();
  }

  public String kind() {
    return kind;
  }

  public List<Definition<T>> definitions() {
    return definitions;
  }

  /** The definition of this name or alias. */
  public Optional<Definition<T>> find(String name) {
    return Optional.ofNullable(byName.get(Names.normal(name)));
  }

  /** The members of this group; empty if there is no such group. */
  public List<Definition<T>> group(String name) {
    return List.copyOf(groups.getOrDefault(Names.normal(name), List.of()));
  }

  /** The names of all definitions and groups, without aliases. */
  public List<String> names() {
    List<String> names = new ArrayList<>(definitions.stream().map(Definition::name).toList());
    names.addAll(groups.keySet());
    return names;
  }

  /**
   * Reads one setting.
   *
   * @throws BadInputException for an unknown name, a group or a bad parameter
   */
  public Setting<T> parse(String spelling) {
    String name = nameIn(spelling);
    List<Definition<T>> members = group(name);
    if (!members.isEmpty()) {
      throw new BadInputException(
          "%s is a group, which only a job file can run; name one %s, such as '%s'"
              .formatted(Names.quote(name), kind, members.get(0).name()));
    }
    return grid(spelling).settings().get(0);
  }

  /** Like {@link #parse}, but the name may be a group's, and more parameters can be added. */
  public Grid<T> grid(String spelling) {
    String given = nameIn(spelling);
    String parameters = spelling.substring(Math.min(given.length() + 1, spelling.length()));
    List<Definition<T>> members = find(given).map(List::of).orElseGet(() -> group(given));
    if (members.isEmpty()) {
      Names.refuseVersioned(given, byName.keySet());
      throw Names.suggestion(given, names()).isEmpty()
          ? new BadInputException(
              "unknown %s %s; see 'hpbench list %ss'"
                  .formatted(kind, Names.quote(given), kind.replaceFirst("y$", "ie")))
          : Names.unknown(kind, given, names());
    }
    String name = find(given).map(Definition::name).orElse(Names.normal(given));
    Grid<T> grid = new Grid<>(name, members);
    if (!parameters.isBlank()) {
      List<String> pairs = List.of(parameters.split(",", -1));
      for (String pair : pairs) {
        if (!pair.contains("=")) {
          String hint = pair.matches("\\d.*") ? "; numbers take a decimal point, not a comma" : "";
          throw new BadInputException(
              "expected key=value, not %s, in %s%s"
                  .formatted(Names.quote(pair), Names.quote(spelling), hint));
        }
      }
      for (String pair : pairs) {
        String[] sides = pair.split("=", 2);
        grid.addAxis(sides[0]);
        grid.addValue(sides[0], sides[1]);
      }
    }
    return grid;
  }
}
