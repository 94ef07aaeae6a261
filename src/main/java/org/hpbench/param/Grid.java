package org.hpbench.param;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One definition or a group of them, with a list of values for some parameters. Each value is
 * checked as it is added, so that the caller can say where in a file a bad one stands.
 */
public final class Grid<T> {
  private final String name;
  private final List<Definition<T>> members;
  private final Map<String, Set<String>> axes = new LinkedHashMap<>();

  Grid(String name, List<Definition<T>> members) {
    this.name = name;
    this.members = members;
  }

  /** Whether any member has it. */
  public boolean hasParameter(String parameter) {
    return members.stream().anyMatch(member -> member.param(Names.normal(parameter)).isPresent());
  }

  /** Starts the list of values of a parameter, which at least one member must have. */
  public void addAxis(String parameter) {
    String axis = Names.normal(parameter);
    if (!hasParameter(parameter)) {
      List<String> valid =
          members.stream().flatMap(m -> m.params().stream()).map(Param::name).distinct().toList();
      throw named(Names.unknown("parameter", parameter, valid));
    }
    if (axes.putIfAbsent(axis, new LinkedHashSet<>()) != null) {
      throw new BadInputException(name + ": " + Names.quote(parameter) + " is given twice");
    }
  }

  public void addValue(String parameter, String text) {
    String axis = Names.normal(parameter);
    Set<String> values = axes.get(axis);
    if (values == null) {
      throw new IllegalStateException("no axis " + parameter);
    }
    for (Definition<T> member : members) {
      try {
        member.param(axis).ifPresent(param -> param.parse(text));
      } catch (BadInputException fault) {
        throw new BadInputException(member.name() + ": " + fault.getMessage());
      }
    }
    values.add(text);
  }

  /** The number of combinations, before equal ones merge. A double, since it may be vast. */
  public double size() {
    double size = members.size();
    for (Set<String> values : axes.values()) {
      size *= values.size();
    }
    return size;
  }

  /**
   * The distinct settings, the last axis varying fastest. A parameter is dropped from combinations
   * to which it does not apply, but it must apply to at least one.
   */
  public List<Setting<T>> settings() {
    Map<String, Setting<T>> byKey = new LinkedHashMap<>();
    Set<String> used = new HashSet<>();
    for (Definition<T> member : members) {
      expand(member, new ArrayList<>(axes.entrySet()), new HashMap<>(), byKey, used);
    }
    for (String axis : axes.keySet()) {
      if (!used.contains(axis)) {
        Param<?> param =
            members.stream().flatMap(m -> m.param(axis).stream()).findFirst().orElseThrow();
        throw new BadInputException(
            name + ": " + param.name() + " applies only when " + param.describeCondition());
      }
    }
    return List.copyOf(byKey.values());
  }

  private void expand(
      Definition<T> member,
      List<Map.Entry<String, Set<String>>> rest,
      Map<String, String> chosen,
      Map<String, Setting<T>> byKey,
      Set<String> used) {
    if (rest.isEmpty()) {
      Setting<T> setting = member.resolve(chosen);
      byKey.putIfAbsent(setting.key(), setting);
      setting.parameters().keySet().forEach(parameter -> used.add(Names.normal(parameter)));
      return;
    }
    for (String value : rest.get(0).getValue()) {
      chosen.put(rest.get(0).getKey(), value);
      expand(member, rest.subList(1, rest.size()), chosen, byKey, used);
    }
  }

  private BadInputException named(BadInputException fault) {
    return new BadInputException(name + ": " + fault.getMessage());
  }
}
