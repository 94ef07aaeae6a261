package org.hpbench.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The runs that hold as of one revision, compared. Views, rankings and the report read this. */
public final class Study {
  /** Where fewer problems are solved than this share of the most, misses decide the ranking. */
  private static final double MOSTLY_SOLVED = 0.75;

  private final int revision;
  private final List<Trial> trials;
  private final List<Subject> problems = new ArrayList<>();
  private final List<Contender> strategies;
  private final List<Ladder> ladders = new ArrayList<>();
  private final SortedMap<Double, List<Ranking>> rankings =
      new TreeMap<>(Comparator.reverseOrder());
  private final List<Comparison> comparisons = new ArrayList<>();

  /** The order of the trials does not matter. */
  public Study(int revision, Collection<Trial> trials) {
    if (!trials.stream().allMatch(trial -> trial.outcome().holdsAsOf(revision))) {
      throw new IllegalArgumentException("a study must not mix revisions");
    }
    this.revision = revision;
    this.trials = trials.stream().sorted(Comparator.comparing(t -> t.outcome().runId())).toList();
    strategies = by(Pair::strategyKey, this.trials).values().stream().map(Contender::of).toList();
    by(Pair::problemKey, this.trials).values().forEach(this::addProblem);
    rankings.forEach(this::addComparisons);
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
          .addAll(
              Ranking.among(
                  rivals.stream().map(ladder -> ladder.cost(accuracy, revision)).toList()));
    }
  }

  private void addComparisons(double accuracy, List<Ranking> all) {
    comparisons.add(new Comparison(accuracy, Comparison.ALL_CLASSES, all, strategies.size()));
    all.stream()
        .collect(groupingBy(one -> one.cost().problem().problemClass(), TreeMap::new, toList()))
        .forEach(
            (label, members) ->
                comparisons.add(new Comparison(accuracy, label, members, strategies.size())));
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

  /** For each accuracy, loosest first, all problems together and then each class. */
  public List<Comparison> comparisons() {
    return comparisons;
  }

  List<Comparison> overall() {
    return ofClass(Comparison.ALL_CLASSES);
  }

  /** Loosest first; empty for a class that no problem has. */
  public List<Comparison> ofClass(String problemClass) {
    return comparisons.stream().filter(one -> one.problemClass().equals(problemClass)).toList();
  }

  /**
   * The comparison to show unless another is asked for. Of those that rank the most strategies, it
   * is the tightest at which costs decide, and not misses.
   *
   * @param choices loosest first, and at least one
   */
  public static Comparison headline(List<Comparison> choices) {
    ToIntFunction<Comparison> ranked =
        one -> (int) one.tallies().stream().filter(Tally::isComplete).count();
    ToIntFunction<Comparison> solved =
        one -> one.tallies().stream().mapToInt(tally -> tally.count(Verdict.REACHED)).sum();
    return keepingBest(keepingBest(choices, ranked, 1), solved, MOSTLY_SOLVED).stream()
        .reduce((looser, tighter) -> tighter)
        .orElseThrow();
  }

  private static List<Comparison> keepingBest(
      List<Comparison> choices, ToIntFunction<Comparison> score, double share) {
    int best = choices.stream().mapToInt(score).max().orElse(0);
    return choices.stream().filter(one -> score.applyAsInt(one) >= share * best).toList();
  }

  /** Those of every comparison, in their order, and for each those of every kind of cost. */
  public List<Duels> duels() {
    return comparisons.stream()
        .flatMap(one -> Arrays.stream(Currency.values()).map(one::duels))
        .toList();
  }

  /** Why its comparisons are less than fair, whatever their accuracy, a sentence each. */
  public List<String> caveats() {
    return Caveats.of(problems, Set.of(), /* timed= */ true);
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
