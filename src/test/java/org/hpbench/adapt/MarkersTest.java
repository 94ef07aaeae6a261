package org.hpbench.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.hpbench.estimate.Indicators;
import org.junit.jupiter.api.Test;

class MarkersTest {
  /** Linear elements on an interval. */
  private static final Marker.Forecast HALVING =
      new Marker.Forecast() {
        @Override
        public Step step() {
          throw new AssertionError("these markers go by the indicators alone");
        }

        @Override
        public double work(int element) {
          return 1;
        }

        @Override
        public double growth(int element) {
          return 2;
        }

        @Override
        public double reduction(int element) {
          return 0.25;
        }
      };

  private static int[] marked(Marker marker, double target, double... values) {
    Indicators indicators =
        Indicators.ofSquares(Arrays.stream(values).map(v -> v * v).toArray(), 1);
    return marker.mark(indicators, () -> target, HALVING).stream().toArray();
  }

  @Test
  void thresholds() {
    assertThat(marked(Markers.tolerance(), 5, 1, 4, 2, 3)).containsExactly(1, 3);
    assertThat(marked(Markers.maximum(0.5), 0, 1, 4, 2, 3)).containsExactly(1, 2, 3);
    assertThat(marked(Markers.all(), 9, 0, 4)).containsExactly(0, 1);
  }

  @Test
  void shortestPrefixes() {
    assertThat(marked(Markers.doerfler(0.5), 0, 1, 4, 2, 3)).containsExactly(1);
    assertThat(marked(Markers.doerfler(0.6), 0, 1, 4, 2, 3)).containsExactly(1, 3);
    assertThat(marked(Markers.fixedFraction(0.3), 0, 1, 4, 2, 3)).containsExactly(1, 3);
    assertThat(marked(Markers.fixedFraction(0.01), 0, 1, 4, 2, 3)).containsExactly(1);
  }

  @Test
  void tiesToTenDigitsGoByPosition() {
    assertThat(marked(Markers.doerfler(0.5), 0, 1, 1 + 1e-12, 1 + 3e-12, 1 - 1e-12))
        .containsExactly(0, 1);
    assertThat(marked(Markers.fixedFraction(0.25), 0, 1, 1, 1 + 1e-8, 1)).containsExactly(2);
    assertThat(marked(Markers.maximum(1), 0, 1, 1 + 1e-12, 0.5)).containsExactly(0, 1);
  }

  @Test
  void efficiencyMarkersMinimiseTheirMeasures() {
    // For 1 to 4 elements, growth is 1.25 to 2 and reduction 0.6, 0.375, 0.275 and 0.25. So work
    // times error is 0.968, 0.919, 0.918, 1, and log(reduction) / growth -0.41, -0.65, -0.74,
    // -0.69.
    assertThat(marked(Markers.workTimesError(), 0, 1, 4, 2, 3)).containsExactly(1, 2, 3);
    assertThat(marked(Markers.accuracyPerCost(), 0, 1, 4, 2, 3)).containsExactly(1, 2, 3);
    assertThat(marked(Markers.accuracyPerCost(), 0, 1.6, 1, 0.96, 0.99))
        .containsExactly(0, 1, 2, 3);
    assertThat(marked(Markers.workTimesError(), 0, 4, 1, 1, 1)).containsExactly(0);
  }

  @Test
  void theRankingIsSortedOverAllMagnitudes() {
    double[] squares =
        new Random(1).doubles(10_000).map(u -> Math.pow(10, 200 * u - 150)).toArray();
    int[] ranking = Indicators.ofSquares(squares, 0).ranking();
    assertThat(Arrays.stream(ranking).mapToDouble(e -> -squares[e]).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
