package org.hpbench.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Runs of one revision, compared. The SQL views and the report both read this. */
public final class Study {
  private final int revision;
  private final List<Trial> trials;
  private final List<Subject> problems = new ArrayList<>();
  private final List<Contender> strategies;
  private final List<Ladder> ladders = new ArrayList<>();
  private final SortedMap<Double, List<Ranking>> rankings =
      new TreeMap<>(Comparator.reverseOrder());

  /** The order of the trials does not matter. */
  public Study(int revision, Collection<Trial> trials) {
    if (trials.stream().anyMatch(trial -> trial.outcome().revision() != revision)) {
      throw new IllegalArgumentException("a study must not mix revisions");
    }
    this.revision = revision;
    this.trials = trials.stream().sorted(Comparator.comparing(t -> t.outcome().runId())).toList();
    strategies = by(Pair::strategyKey, this.trials).values().stream().map(Contender::of).toList();
    by(Pair::problemKey, this.trials).values().forEach(this::addProblem);
  }

  private static SortedMap<String, List<Trial>> by(Function<Pair, String> key, List<Trial> trials) {
    return trials.stream()
        .collect(groupingBy(trial -> key.apply(trial.outcome().pair()), TreeMap::new, toList()));
  }

  private void addProblem(List<Trial> runs) {
    Subject problem = Subject.of(runs);
    problems.add(problem);
    Map<String, List<Trial>> byStrategy = by(Pair::strategyKey, runs);
    List<Ladder> rivals =
        strategies.stream()
            .map(one -> new Ladder(problem, one, byStrategy.getOrDefault(one.key(), List.of())))
            .toList();
    rivals.stream().filter(ladder -> !ladder.trials().isEmpty()).forEach(ladders::add);
    for (double accuracy : problem.accuracies()) {
      rankings
          .computeIfAbsent(accuracy, unused -> new ArrayList<>())
          .addAll(Ranking.among(rivals.stream().map(ladder -> ladder.cost(accuracy)).toList()));
    }
  }

  public int revision() {
    return revision;
  }

  public List<Trial> trials() {
    return trials;
  }

  public List<Subject> problems() {
    return problems;
  }

  public List<Contender> strategies() {
    return strategies;
  }

  /** One for each pair that has a run. */
  public List<Ladder> ladders() {
    return ladders;
  }

  /** For each problem and each of its accuracies, a row for every strategy. */
  public List<Ranking> rankings() {
    return rankings.values().stream().flatMap(List::stream).toList();
  }

  /** The rankings of each accuracy, loosest first, each by problem and strategy. */
  Collection<List<Ranking>> rankingsByAccuracy() {
    return rankings.values();
  }

  /** As the table {@code fits}, but of these runs alone, and also while a job is running. */
  public List<Fit> fits() {
    return Fits.of(
        trials.stream().map(Trial::outcome).toList(),
        ids ->
            trials.stream()
                .filter(trial -> ids.contains(trial.outcome().runId()))
                .collect(
                    toMap(
                        trial -> trial.outcome().runId(),
                        trial -> trial.stages().stream().map(Stage::point).toList())));
  }
}
