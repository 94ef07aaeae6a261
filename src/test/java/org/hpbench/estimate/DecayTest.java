package org.hpbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecayTest {
  @ParameterizedTest
  @CsvSource({"1, 2, 4, 0.3", "5, 6, 8, 7", "3, 4, 5, 1.5"})
  void aPowerOfTheDegreeIsRecovered(double low, double middle, double high, double alpha) {
    double first = Math.pow(low, -2 * alpha) - Math.pow(middle, -2 * alpha);
    double second = Math.pow(middle, -2 * alpha) - Math.pow(high, -2 * alpha);
    assertThat(Decay.between(low, middle, high, first, second, 0).rate(10))
        .isCloseTo(alpha, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 10", "1, 1e-12, 10", "0, 1, 0", "1, 2, 0"})
  void otherGainsGiveAnEndOfTheRange(double first, double second, double rate) {
    assertThat(Decay.between(1, 2, 4, first, second, 0).rate(10)).isEqualTo(rate);
  }
}
