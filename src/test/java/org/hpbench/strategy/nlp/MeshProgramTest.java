package org.hpbench.strategy.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.hpbench.strategy.nlp.Instance.Cell;
import org.hpbench.strategy.nlp.MeshProgram.Optimum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshProgramTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithABarrierMethod(boolean degenerate) {
    int changedByNeighbours = 0;
    for (int seed = 0; seed < 80; seed++) {
      Instance instance = Instance.random(seed, degenerate);
      double least = instance.leastError();
      double target = least + (instance.currentError() - least) * Math.pow(0.3, seed % 6);
      Optimum optimum = instance.solve(target);
      assertThat(optimum.isFeasible()).isTrue();
      assertOptimal(instance, optimum, target);
      if (optimum.cost() > 1.01 * instance.withoutNeighbours().solve(target).cost()) {
        changedByNeighbours++;
      }
    }
    assertThat(changedByNeighbours).isGreaterThan(40);
  }

  @Test
  void addsAnUnreachableTargetToTheLeastError() {
    for (int seed = 100; seed < 140; seed++) {
      Instance instance = Instance.random(seed, seed % 2 == 0);
      double least = instance.leastError();
      double target = least * Math.pow(0.4, 1 + seed % 5);
      Optimum optimum = instance.solve(target);
      assertThat(optimum.isFeasible()).isFalse();
      assertOptimal(instance, optimum, least + target);
    }
  }

  @Test
  void resolvesATargetFarBelowTheRoundingOfTheLeastError() {
    Cell singular = Cell.usual(3, 2, 1e6, 0.1, 0.2);
    Cell smooth = new Cell(3, 2, 1e-60, 2, 0, 2, 20, 1, 4);
    Optimum optimum = new Instance(List.of(singular, smooth), List.of(), 2).solve(1e-60 / 8);
    assertThat(optimum.isFeasible()).isFalse();
    assertThat(optimum.level(0)).isEqualTo(8);
    assertThat(optimum.degree(0)).isEqualTo(4);
    assertThat(optimum.level(1)).isCloseTo(4.5, within(1e-4));
    assertThat(optimum.degree(1)).isEqualTo(1);
  }

  @Test
  void aTargetOfZeroRefinesOnlyWhatLowersTheError() {
    List<Cell> cells = List.of(Cell.usual(3, 2, 1e-60, 1, 200), Cell.usual(3, 2, 0, 1, 1));
    Optimum optimum = new Instance(cells, List.of(new int[] {0, 1}), 2).solve(0);
    assertThat(List.of(optimum.level(0), optimum.degree(0), optimum.level(1), optimum.degree(1)))
        .containsExactly(8.0, 4.0, 7.0, 1.0);
  }

  @Test
  void aLooseTargetCoarsensAsFarAsNeighboursAllow() {
    List<Cell> cells =
        List.of(new Cell(4, 3, 1, 1, 1, 4, 4, 3, 3), new Cell(3, 2, 1, 1, 1, 0, 9, 1, 4));
    Optimum optimum = new Instance(cells, List.of(new int[] {0, 1}), 2).solve(100);
    assertThat(optimum.level(1)).isEqualTo(3);
    assertThat(optimum.degree(1)).isEqualTo(1);
    assertThat(optimum.cost()).isCloseTo(10, within(1e-12));
  }

  @Test
  void aSteepDegreeRateNeedsOnlyASliverOfADegree() {
    Optimum optimum =
        new Instance(List.of(Cell.usual(3, 2, 1e6, 1, 200)), List.of(), 2).solve(1e-6);
    assertThat(optimum.level(0)).isEqualTo(2);
    assertThat(optimum.degree(0)).isCloseTo(2 * Math.pow(2e12, 1 / 200.0), within(1e-6));
  }

  @Test
  void aTieKeepsTheDegree() {
    Optimum optimum =
        new Instance(List.of(Cell.usual(3, 4, 1, 2, 4)), List.of(), 2).solve(1 / 32.0);
    assertThat(optimum.level(0)).isCloseTo(5.5, within(1e-5));
    assertThat(optimum.degree(0)).isCloseTo(4, within(1e-5));
  }

  @Test
  void treatsMirrorImagesAlike() {
    int width = 40;
    Instance instance = Instance.graded(60, width, 0.5, 0);
    Optimum optimum = instance.solve(instance.currentError() / 16);
    for (int e = 0; e < instance.size(); e++) {
      int mirror = e - e % width + (width - e % width) % width;
      assertThat(optimum.level(e)).isCloseTo(optimum.level(mirror), within(1e-6));
      assertThat(optimum.degree(e)).isCloseTo(optimum.degree(mirror), within(1e-6));
    }
  }

  @Test
  void canBeSolvedAgainAfterTheCheckpointThrows() {
    Instance instance = Instance.graded(100, 40, 0.5, 1);
    double target = instance.currentError() / 16;
    MeshProgram program = instance.program();
    AtomicInteger calls = new AtomicInteger();
    Runnable impatient =
        () -> {
          if (calls.incrementAndGet() == 5) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> program.solve(2, target, impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(program.solve(2, target, () -> {}))
        .usingRecursiveComparison()
        .isEqualTo(instance.solve(target));
  }

  @Test
  void rejectsBadInput() {
    MeshProgram program = new MeshProgram(2);
    assertThatThrownBy(() -> program.setElement(0, 1, 1, Double.NaN, 1, 1, 0, 2, 1, 2))
        .hasMessageContaining("errorSquare");
    assertThatThrownBy(() -> program.setElement(0, 7, 1, 1, 1, 1, 0, 2, 1, 2))
        .hasMessageContaining("level 7");
    program.setElement(0, 1, 1, 1, 1, 1, 0, 2, 1, 2);
    assertThatThrownBy(() -> program.solve(2, 1, () -> {})).hasMessage("element 1 is not set");
    program.setElement(1, 3, 1, 1, 1, 1, 0, 4, 1, 2);
    program.addNeighbours(0, 1);
    assertThatThrownBy(() -> program.solve(2, 1, () -> {})).hasMessageContaining("one level apart");
  }

  private static void assertOptimal(Instance instance, Optimum optimum, double target) {
    assertAdmissible(instance, optimum, target);
    assertThat(optimum.cost() / Barrier.leastCost(instance, target)).isCloseTo(1, within(3e-7));
  }

  static void assertAdmissible(Instance instance, Optimum optimum, double target) {
    double cost = 0;
    double error = 0;
    for (int e = 0; e < instance.size(); e++) {
      Cell c = instance.cells().get(e);
      assertThat(optimum.level(e)).isBetween((double) c.lowestLevel(), (double) c.highestLevel());
      assertThat(optimum.degree(e))
          .isBetween((double) c.lowestDegree(), (double) c.highestDegree());
      cost += c.cost(optimum.level(e), optimum.degree(e), instance.costExponent());
      error += c.error(optimum.level(e), optimum.degree(e));
    }
    for (int[] pair : instance.pairs()) {
      assertThat(optimum.level(pair[0])).isCloseTo(optimum.level(pair[1]), within(1 + 1e-12));
    }
    assertThat(error).isLessThanOrEqualTo(target * (1 + 1e-12));
    assertThat(optimum.errorSquare() / error).isCloseTo(1, within(1e-11));
    assertThat(optimum.cost() / cost).isCloseTo(1, within(1e-11));
  }
}
