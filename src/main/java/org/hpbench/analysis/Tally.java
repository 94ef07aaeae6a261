package org.hpbench.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * One strategy's rankings at one accuracy, on a set of problems.
 *
 * @param rankings one for each problem, and at least one
 */
public record Tally(List<Ranking> rankings) {
  static final String ALL_CLASSES = "all";

  /** A tally for each strategy, by key. All have the same problems in the same order. */
  static List<Tally> byStrategy(List<Ranking> ofOneAccuracy) {
    return ofOneAccuracy.stream()
        .collect(groupingBy(ranking -> ranking.cost().strategy().key(), TreeMap::new, toList()))
        .values()
        .stream()
        .map(Tally::new)
        .toList();
  }

  /** Visits, for each accuracy, all problems together and then each class. */
  static void forEachClass(Study study, BiConsumer<String, List<Tally>> visitor) {
    for (List<Ranking> rankings : study.rankingsByAccuracy()) {
      visitor.accept(ALL_CLASSES, byStrategy(rankings));
      TreeMap<String, List<Ranking>> classes = new TreeMap<>();
      for (Ranking ranking : rankings) {
        String label = ranking.cost().problem().problemClass();
        classes.computeIfAbsent(label, unused -> new ArrayList<>()).add(ranking);
      }
      classes.forEach((label, members) -> visitor.accept(label, byStrategy(members)));
    }
  }

  Contender strategy() {
    return rankings.get(0).cost().strategy();
  }

  double accuracy() {
    return rankings.get(0).cost().accuracy();
  }

  int count(Verdict verdict) {
    return (int) rankings.stream().filter(ranking -> ranking.cost().verdict() == verdict).count();
  }

  /** The problems for which there is an answer, good or bad. */
  int tried() {
    return rankings.size() - count(Verdict.NOT_RUN);
  }

  String measure() {
    List<String> measures =
        rankings.stream().map(ranking -> ranking.cost().problem().measure()).distinct().toList();
    return measures.size() == 1 ? measures.get(0) : "mixed";
  }

  /** The logarithm of the charge for each problem that was tried. */
  double[] logCharges(Currency currency) {
    return rankings.stream()
        .filter(ranking -> ranking.cost().verdict() != Verdict.NOT_RUN)
        .mapToDouble(ranking -> Math.log(ranking.charge(currency)))
        .toArray();
  }

  /** The geometric mean of the charges; NaN if no problem was tried. */
  double factor(Currency currency) {
    return Math.exp(Arrays.stream(logCharges(currency)).average().orElse(Double.NaN));
  }
}
