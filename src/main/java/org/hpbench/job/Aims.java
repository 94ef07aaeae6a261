package org.hpbench.job;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;

/** What a job file asks of each pair of problem and strategy: tolerances, accuracies, or both. */
final class Aims {
  /** To judge a job's size by. Bracketing an accuracy takes two runs, and a few more to aim. */
  private static final int RUNS_PER_ACCURACY = 4;

  private static final Range RUNG = Range.closed(1e-100, 1e100);
  private static final Range ERROR = Range.closed(1e-15, 1);
  private static final Param<Double> ACCURACY =
      Param.real("accuracy", 1e-4, ERROR, "A true error to reach, relative");
  private static final Param<Integer> PER_DECADE =
      Param.integer("per-decade", 1, 1, 100, "Rungs per factor of ten");
  private static final Param<Boolean> ABSOLUTE =
      Param.flag("absolute", false, "Whether tolerances are absolute");

  private final YamlFile yaml;
  private final List<Double> tolerances;
  private final List<Double> accuracies;
  private final boolean absolute;

  Aims(YamlFile yaml, Node root, Map<String, Node> fields) {
    this.yaml = yaml;
    tolerances = numbers(fields.get("tolerances"), "tolerances", RunParams.TOLERANCE, RUNG);
    accuracies = numbers(fields.get("accuracies"), "accuracies", ACCURACY, ERROR);
    absolute = yaml.optional(fields, ABSOLUTE, false);
    if (tolerances.isEmpty() && accuracies.isEmpty()) {
      throw yaml.fault(root, "the key 'tolerances' is missing; give it, 'accuracies', or both");
    }
    if (absolute && !accuracies.isEmpty()) {
      throw yaml.fault(
          fields.getOrDefault("absolute", root),
          "accuracies are relative errors; put absolute tolerances into a job of their own");
    }
  }

  /** Falling, and each once. */
  private List<Double> numbers(@Nullable Node list, String key, Param<Double> one, Range ends) {
    if (list == null) {
      return List.of();
    }
    Set<Double> numbers = new TreeSet<>(Comparator.reverseOrder());
    int given = 0;
    for (Node item : yaml.list(list, key)) {
      List<Double> rungs =
          item instanceof MappingNode ? ladder(item, ends) : List.of(yaml.value(item, one));
      given += rungs.size();
      if (given > JobFile.MAX_SETTINGS) {
        throw yaml.fault(
            item, JobFile.tooMany("up to here there are", given, key, JobFile.MAX_SETTINGS));
      }
      numbers.addAll(rungs);
    }
    return List.copyOf(numbers);
  }

  private List<Double> ladder(Node item, Range ends) {
    Map<String, Node> ladder = yaml.fields(item, "a ladder", List.of("from", "to", "per-decade"));
    return Ladder.between(
        yaml.value(yaml.required(item, ladder, "from"), Param.real("from", 1, ends, "One end")),
        yaml.value(yaml.required(item, ladder, "to"), Param.real("to", 1, ends, "The other")),
        yaml.optional(ladder, PER_DECADE, 1));
  }

  List<Double> tolerances() {
    return tolerances;
  }

  List<Double> accuracies() {
    return accuracies;
  }

  boolean absolute() {
    return absolute;
  }

  int runsPerPair() {
    return tolerances.size() + RUNS_PER_ACCURACY * accuracies.size();
  }
}
