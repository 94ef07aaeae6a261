package org.hpbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexPowerTest {
  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.99, -0.5, -1.0 / 3, 0, 0.6, 1, 2.5, 3})
  void agreesWithThePolarFormAtAnyScaleAndOnTheAxes(double beta) {
    ComplexPower power = new ComplexPower(beta);
    Random random = new Random(1);
    double[] parts = new double[2];
    for (int k = 0; k < 20_000; k++) {
      double scale = Math.pow(10, k % 2 == 0 ? 1 - 3 * random.nextDouble() : -k % 100);
      double x = k % 7 == 0 ? 0 : scale * random.nextGaussian();
      double y = k % 7 == 1 ? 0 : scale * random.nextGaussian();
      power.at(x, y, parts);
      double size = Math.pow(Math.hypot(x, y), beta);
      double angle = beta * Sector.theta(x, y);
      double miss =
          Math.hypot(parts[0] / size - Math.cos(angle), parts[1] / size - Math.sin(angle));
      assertThat(miss).as("at (%s, %s)", x, y).isLessThan(1e-14);
    }
  }
}
