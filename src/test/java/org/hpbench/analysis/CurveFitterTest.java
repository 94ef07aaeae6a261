package org.hpbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveFitterTest {
  private static final double[] DOFS =
      IntStream.range(0, 12).mapToDouble(i -> Math.rint(30 * Math.pow(2, i))).toArray();

  private static Curve fit(double[] dofs, DoubleUnaryOperator error) {
    return CurveFitter.fit(dofs, Arrays.stream(dofs).map(error).toArray(), 1.0 / 3);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.4, 0.3333333333333333", "1e3, 3, 0.11", "0.5, 0.01, 0.61", "1, 1e-5, 1.27"})
  void recoversAnExactLaw(double a, double b, double c) {
    Curve curve = fit(DOFS, n -> a * Math.exp(-b * Math.pow(n, c)));
    assertThat(curve.a()).isCloseTo(a, withinPercentage(1e-3));
    assertThat(curve.b()).isCloseTo(b, withinPercentage(1e-3));
    assertThat(curve.c()).isCloseTo(c, within(1e-7)).isBetween(curve.cLow(), curve.cHigh());
    assertThat(curve.cHigh() - curve.cLow()).isLessThan(1e-6);
    assertThat(curve.r2()).isCloseTo(1, within(1e-12));
  }

  @Test
  void slopeIsTheRateAtTheHeldExponent() {
    assertThat(fit(DOFS, n -> 7 * Math.exp(-0.4 * Math.cbrt(n))).slope())
        .isCloseTo(0.4, within(1e-12));
  }

  @Test
  void algebraicConvergenceHasExponentZeroAndItsOrder() {
    Curve curve = fit(DOFS, n -> 3 * Math.pow(n, -1.5));
    assertThat(curve.c()).isZero();
    assertThat(curve.cLow()).isZero();
    assertThat(curve.a()).isNaN();
    assertThat(curve.b()).isNaN();
    assertThat(curve.algebraicOrder()).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void theIntervalCoversTheTruthNineteenTimesInTwenty() {
    Random random = new Random(7);
    int covered = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Curve curve = fit(DOFS, n -> Math.exp(-0.4 * Math.cbrt(n) + 0.3 * random.nextGaussian()));
      covered += curve.cLow() <= 1.0 / 3 && 1.0 / 3 <= curve.cHigh() ? 1 : 0;
    }
    // Three standard deviations of a binomial count about 1900.
    assertThat(covered).isBetween(1871, 1929);
  }

  @Test
  void claimsNothingThatTheDataDoNotDetermine() {
    Curve three = fit(new double[] {10, 100, 1000}, n -> 1 / n);
    assertThat(three.c()).isNaN();
    assertThat(three.algebraicOrder()).isCloseTo(1, within(1e-12));
    assertThat(fit(new double[] {10, 10}, n -> 1 / n)).isEqualTo(Curve.UNKNOWN);
    assertThat(fit(DOFS, n -> 0.5).c()).isNaN();
    assertThat(fit(DOFS, Math::sqrt).c()).isNaN();
    assertThat(fit(DOFS, n -> n == DOFS[11] ? 1e-9 : 1).c()).isNaN();
  }
}
