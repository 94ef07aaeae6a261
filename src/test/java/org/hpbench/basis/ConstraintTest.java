package org.hpbench.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hpbench.linalg.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintTest {
  @Property(tries = 200, seed = "1")
  void restrictsEveryFunctionToAnyPart(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 21) int degree) {
    Random random = new Random(seed);
    assertRestricts(random.nextDouble(), random.nextDouble(), degree);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0", "0, 0.5", "1, 0.5", "0.15, 0", "0, 1e-12", "0.3, 0.3000000001"})
  void restrictsToWholeReversedAndTinyParts(double from, double to) {
    assertRestricts(from, to, 21);
  }

  /** Agreement at degree + 1 points is agreement as polynomials. */
  private static void assertRestricts(double from, double to, int degree) {
    Matrix coefficients = Constraint.coefficients(from, to, degree);
    double[] onPart = new double[degree + 1];
    double[] onEdge = new double[degree + 1];
    double[] restricted = new double[degree + 1];
    for (int q = 0; q <= degree; q++) {
      double t = (1 - Math.cos(Math.PI * q / degree)) / 2;
      Lobatto.values(t, degree, onPart);
      Lobatto.values(from + t * (to - from), degree, onEdge);
      coefficients.transposed().multiply(onPart, 0, restricted, 0);
      assertThat(restricted).containsExactly(onEdge, within(1e-13));
    }
  }
}
