package org.hpbench.param;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All problems, or all strategies, by name. Reads the spelling {@code name:key=value,...}. */
public final class Catalog<T> {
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
      register(definition.name(), definition);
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
    String name = spelling.split(":", 2)[0];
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
    String[] parts = spelling.split(":", 2);
    List<Definition<T>> members = find(parts[0]).map(List::of).orElseGet(() -> group(parts[0]));
    if (members.isEmpty()) {
      throw Names.unknown(kind, parts[0], names());
    }
    String name = find(parts[0]).map(Definition::name).orElse(Names.normal(parts[0]));
    Grid<T> grid = new Grid<>(name, members);
    if (parts.length == 2 && !parts[1].isBlank()) {
      List<String> pairs = List.of(parts[1].split(",", -1));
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
