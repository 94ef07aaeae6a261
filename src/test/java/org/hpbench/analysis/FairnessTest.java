package org.hpbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a referee would ask of the statistics, on made-up costs. */
class FairnessTest {
  private static final double MISS = Double.POSITIVE_INFINITY;

  /** The sizes of the NIST collection's families. */
  private static final int[] FAMILIES = {1, 5, 2, 2, 1, 2, 1, 2, 4, 3, 1, 1};

  /** By strategy and problem: three decades of cost, and one miss in four. */
  private static double[][] costs(Random random) {
    double[][] costs = new double[2 + random.nextInt(5)][1 + random.nextInt(8)];
    for (double[] own : costs) {
      Arrays.setAll(
          own, p -> random.nextInt(4) == 0 ? MISS : Math.pow(10, 1 + 3 * random.nextDouble()));
    }
    return costs;
  }

  private static Comparison compare(double[]... costs) {
    MadeUpRuns runs = new MadeUpRuns();
    for (int s = 0; s < costs.length; s++) {
      for (int p = 0; p < costs[s].length; p++) {
        if (costs[s][p] == MISS) {
          runs.misses("p" + p, "s" + s);
        } else {
          runs.solves("p" + p, "s" + s, costs[s][p]);
        }
      }
    }
    return new Study(1, runs.trials).overall().get(0);
  }

  private static double[][] with(double[][] costs, double[] more) {
    return Stream.concat(Stream.of(costs), Stream.of(more)).toArray(double[][]::new);
  }

  private static List<Double> figures(Comparison comparison, int strategy) {
    Standing own =
        comparison.standings(Currency.DOFS).stream()
            .filter(standing -> standing.tally().strategy().key().equals("s" + strategy))
            .findFirst()
            .orElseThrow();
    return List.of(own.factor(), own.low(), own.high(), own.tally().solvedFactor(Currency.DOFS));
  }

  @Property(tries = 300, seed = "1")
  void aSlowerRivalChangesNobodysFigures(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] costs = costs(random);
    double[] slower = new double[costs[0].length];
    Arrays.setAll(
        slower,
        p ->
            Stream.of(costs).mapToDouble(own -> own[p]).min().orElseThrow()
                * (random.nextBoolean() ? MISS : Math.pow(10, 4 * random.nextDouble())));

    Comparison before = compare(costs);
    Comparison after = compare(with(costs, slower));
    for (int s = 0; s < costs.length; s++) {
      assertThat(figures(after, s)).isEqualTo(figures(before, s));
    }
    Duel was = before.duels(Currency.DOFS).between(0, 1);
    assertThat(after.duels(Currency.DOFS).between(0, 1))
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .ignoringFields("pValue", "result", "comparisons")
        .isEqualTo(was);
  }

  @Property(tries = 300, seed = "2")
  void aMissNeverBeatsASolution(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] costs = costs(random);
    int problem = random.nextInt(costs[0].length);
    costs[0][problem] = Math.pow(10, 1 + 8 * random.nextDouble());
    double[] quitter = costs[0].clone();
    quitter[problem] = MISS;

    Comparison comparison = compare(with(costs, quitter));
    assertThat(figures(comparison, costs.length).get(0))
        .isGreaterThanOrEqualTo(figures(comparison, 0).get(0));
    assertThat(comparison.standings(Currency.DOFS))
        .extracting(standing -> standing.tally().strategy().key())
        .containsSubsequence("s0", "s" + costs.length);
    Duel duel = comparison.duels(Currency.DOFS).between(costs.length, 0);
    assertThat(List.of(duel.wins(), duel.losses())).containsExactly(0, 1);
    assertThat(duel.result()).isNotEqualTo(Duel.Result.BETTER);
  }

  @Property(tries = 100, seed = "3")
  void theFactorIsTheAreaAboveTheProfile(@ForAll long seed) {
    Comparison comparison = compare(costs(new Random(seed)));
    for (Tally tally : comparison.tallies().stream().filter(Tally::isComplete).toList()) {
      int slices = 20_000;
      double unsolved = 0;
      for (int slice = 0; slice < slices; slice++) {
        double within = Math.pow(Ranking.CAP, (slice + 0.5) / slices);
        for (Ranking ranking : tally.rankings()) {
          unsolved += ranking.factor(Currency.DOFS) <= within ? 0 : 1;
        }
      }
      assertThat(tally.factor(Currency.DOFS))
          .isCloseTo(
              Math.pow(Ranking.CAP, unsolved / slices / tally.rankings().size()), within(1e-3));
    }
  }

  /** Each strategy's log cost is its level, plus noise for each family and for each variant. */
  private static Duels duels(
      Random random, int[] sizes, double betweenFamilies, double withinFamily, double... levels) {
    int[] families =
        IntStream.range(0, sizes.length)
            .flatMap(family -> IntStream.generate(() -> family).limit(sizes[family]))
            .toArray();
    double[][] logCosts = new double[levels.length][];
    for (int s = 0; s < levels.length; s++) {
      double level = levels[s];
      double[] shifts = DoubleStream.generate(random::nextGaussian).limit(sizes.length).toArray();
      logCosts[s] =
          IntStream.of(families)
              .mapToDouble(
                  f -> level + betweenFamilies * shifts[f] + withinFamily * random.nextGaussian())
              .toArray();
    }
    return new Duels(
        new Duels.Heading(0.1, "all", Currency.DOFS, "error", null),
        IntStream.range(0, levels.length).mapToObj(s -> "s" + s).toList(),
        families,
        logCosts);
  }

  @ParameterizedTest
  @CsvSource({"12, 0.3, 0.1", "12, 0.3, 0", "12, 0, 0.3", "5, 0.3, 0.1"})
  void thePairedIntervalCoversAKnownRatio(int families, double between, double within) {
    assertThat(coverage(families, between, within)).isBetween(0.935, 0.975);
  }

  @Test
  void withThreeUnequalFamiliesItErrsOnTheWideSide() {
    assertThat(coverage(3, 0.2, 0.2)).isBetween(0.95, 0.99);
  }

  private static double coverage(int families, double between, double within) {
    Random random = new Random(4);
    int tries = 10_000;
    int covered = 0;
    for (int i = 0; i < tries; i++) {
      Duel duel =
          duels(random, Arrays.copyOf(FAMILIES, families), between, within, Math.log(0.7), 0)
              .between(0, 1);
      covered += duel.ratioLow() <= 0.7 && 0.7 <= duel.ratioHigh() ? 1 : 0;
    }
    return (double) covered / tries;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.7})
  void norDoMissesMakeFalseVerdictsCommon(double missed) {
    Random random = new Random(6);
    int[] families =
        IntStream.range(0, FAMILIES.length)
            .flatMap(family -> IntStream.generate(() -> family).limit(FAMILIES[family]))
            .toArray();
    List<String> keys = IntStream.range(0, 20).mapToObj(s -> "s" + s).toList();
    int falseAlarms = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double[][] logCosts = new double[keys.size()][];
      for (int s = 0; s < logCosts.length; s++) {
        double[] byFamily =
            DoubleStream.generate(
                    () -> random.nextDouble() < missed ? MISS : 0.2 * random.nextGaussian())
                .limit(FAMILIES.length)
                .toArray();
        logCosts[s] = IntStream.of(families).mapToDouble(family -> byFamily[family]).toArray();
      }
      Duels duels =
          new Duels(
              new Duels.Heading(0.1, "all", Currency.DOFS, "error", null),
              keys,
              families,
              logCosts);
      falseAlarms += duels.all().anyMatch(duel -> duel.pValue() < 0.05) ? 1 : 0;
    }
    assertThat(falseAlarms).isLessThanOrEqualTo(50);
  }

  @Test
  void amongTwentyEqualStrategiesAnyVerdictIsRareAndATrueGainIsFound() {
    Random random = new Random(5);
    double[] levels = new double[20];
    long falseAlarms =
        IntStream.range(0, 1000)
            .filter(
                i ->
                    duels(random, FAMILIES, 0.2, 0.1, levels)
                        .all()
                        .anyMatch(d -> d.pValue() < 0.05))
            .count();
    levels[0] = Math.log(0.4);
    long found =
        IntStream.range(0, 1000)
            .filter(
                i ->
                    duels(random, FAMILIES, 0.2, 0.1, levels).between(0, 1).result()
                        == Duel.Result.BETTER)
            .count();

    assertThat(falseAlarms).isLessThanOrEqualTo(50);
    assertThat(found).isGreaterThan(900);
  }
}
