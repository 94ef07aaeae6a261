package org.hpbench.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All strategies at one accuracy, on all problems or on one class of them. */
public final class Comparison {
  public static final String ALL_CLASSES = "all";

  private final double accuracy;
  private final String problemClass;
  private final List<Ranking> rankings;
  private final List<Subject> problems;
  private final List<Subject> counted;
  private final List<Tally> tallies;
  private final Set<String> overstated;
  private final Map<String, Integer> families = new HashMap<>();

  /**
   * @param rankings by problem and then by strategy, with every strategy for each problem
   */
  Comparison(double accuracy, String problemClass, List<Ranking> rankings, int strategies) {
    this.accuracy = accuracy;
    this.problemClass = problemClass;
    this.rankings = rankings;
    problems = ofStrategy(0, strategies).map(one -> one.cost().problem()).toList();
    tallies =
        IntStream.range(0, strategies)
            .mapToObj(
                strategy ->
                    new Tally(
                        rankings.get(strategy).cost().strategy(),
                        accuracy,
                        ofStrategy(strategy, strategies).filter(Ranking::counts).toList()))
            .toList();
    counted = tallies.get(0).rankings().stream().map(one -> one.cost().problem()).toList();
    overstated =
        rankings.stream()
            .map(Ranking::cost)
            .filter(Cost::mayBeOverstated)
            .map(cost -> cost.strategy().key())
            .collect(toSet());
    problems.forEach(problem -> families.putIfAbsent(problem.family(), families.size()));
  }

  private Stream<Ranking> ofStrategy(int strategy, int strategies) {
    return IntStream.range(0, rankings.size() / strategies)
        .mapToObj(problem -> rankings.get(problem * strategies + strategy));
  }

  public double accuracy() {
    return accuracy;
  }

  public String problemClass() {
    return problemClass;
  }

  /** Those that nobody has solved too. */
  public List<Subject> problems() {
    return problems;
  }

  /** The number of problems that nobody has solved. */
  public int leftOut() {
    return problems.size() - counted.size();
  }

  /** By strategy key. */
  List<Tally> tallies() {
    return tallies;
  }

  /** As the column {@code measure} has it for several problems. */
  String measure() {
    return Caveats.measure(problems);
  }

  /** Why this comparison is less than fair, a sentence each. */
  public List<String> caveats(Currency currency) {
    return Caveats.of(problems, overstated, currency == Currency.CPU_SECONDS);
  }

  /** The same for the column {@code caveat}; null if there is none. */
  @Nullable String caveat(Currency currency) {
    return Caveats.labels(problems, overstated, currency == Currency.CPU_SECONDS);
  }

  /** The mean of the logarithms of a strategy's charges. */
  FamilySample logCharges(Tally tally, Currency currency) {
    FamilySample mean = new FamilySample(families.size());
    tally
        .answered()
        .forEach(one -> mean.add(family(one.cost().problem()), Math.log(one.charge(currency))));
    return mean;
  }

  private int family(Subject problem) {
    return Objects.requireNonNull(families.get(problem.family()));
  }

  /** Best first, and then those without a rank. */
  public List<Standing> standings(Currency currency) {
    return Standing.of(this, currency);
  }

  public Duels duels(Currency currency) {
    double[][] logCosts = new double[tallies.size()][];
    Arrays.setAll(
        logCosts,
        strategy ->
            ofStrategy(strategy, tallies.size())
                .mapToDouble(one -> Duels.logCost(one.cost(), currency))
                .toArray());
    return new Duels(
        new Duels.Heading(accuracy, problemClass, currency, measure(), caveat(currency)),
        tallies.stream().map(tally -> tally.strategy().key()).toList(),
        problems.stream().mapToInt(this::family).toArray(),
        logCosts);
  }
}
