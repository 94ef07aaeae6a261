package org.hpbench.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static double[] jet(String formula, double x, double y) {
    Scope scope = new Scope(2);
    double[] values = new double[6];
    Tape.ofDerivatives(scope.algebra().jet(scope.parse(formula))).at(x, y, values);
    return values;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -x^2                          | -9
          -x**2                         | -9
          2^3^2                         | 512
          2^-x                          | 0.125
          x - y - 1                     | 6
          24 / x / y                    | -2
          1.0D-1 * X + .5e1             | 5.3
          r                             | 5
          theta + atan(4/3)             | 6.283185307179586
          atan2(y, x) + atan(4/3)       | 0
          min(x, y, 0) * max(x, y)      | -12
          if(y < 0 < x, 1, log(y))      | 1
          if(x <= 3 and y >= 0, 1, 2)   | 2
          if(x > 3 or y < 0, 1, 2)      | 1
          (x >= 3) + (x > 3) + sign(y)  | 0
          abs(y)^x + y^5                | -960
          acos(x / 6) * 3 / π           | 1
          log10(1000) * tan(pi / 4)     | 3
          """)
  void meansWhatMathematicsDoes(String formula, double value) {
    assertThat(jet(formula, 3, -4)[0]).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x*y) / (1 + x^2)",
        "r^0.75 * sin(theta)",
        "x^y + y^-3 + x^7",
        "exp(-x*y) * log(x + y)",
        "sinh(x) * cosh(x*y) + tanh(x - y)",
        "atan(x/y) * asin(x*y) + acos(y)",
        "erf(x - y^2) * tan(x)",
        "atan2(x^2, y - 1) + hypot(x, y^2)",
        "max(x^2, y) * abs(x - 1) + if(x < y, cos(x*y), 0)"
      })
  void derivativesAgreeWithDifferences(String formula) {
    double h = 1e-6;
    double[] at = jet(formula, 0.4, 0.7);
    double[][] ahead = {jet(formula, 0.4 + h, 0.7), jet(formula, 0.4, 0.7 + h)};
    double[][] behind = {jet(formula, 0.4 - h, 0.7), jet(formula, 0.4, 0.7 - h)};
    // Each row: the entry, the entry that it is a derivative of, and the axis.
    for (int[] row :
        new int[][] {{1, 0, 0}, {2, 0, 1}, {3, 1, 0}, {4, 1, 1}, {4, 2, 0}, {5, 2, 1}}) {
      double quotient = (ahead[row[2]][row[1]] - behind[row[2]][row[1]]) / (2 * h);
      assertThat(at[row[0]]).isCloseTo(quotient, within(1e-7));
    }
  }

  @Test
  void flatPartsHaveZeroDerivatives() {
    assertThat(jet("max(0, x)^2.5", -1, 0)).containsOnly(new double[] {0}, within(0.0));
    assertThat(jet("1 / (1 + exp(1000*x))", 1, 0)).containsOnly(new double[] {0}, within(0.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2x             | 1 | an operator such as *
          sin(x          | 5 | expected ')'
          x + * y        | 4 | not '*'
          x + y)         | 5 | not ')'
          1 + sine(x)    | 4 | unknown function 'sine'; the nearest is 'sin
          e^x            | 0 | exp(1)
          sin x          | 4 | in ( )
          atan2(x)       | 0 | must be 2, not 1
          0,5*x          | 1 | decimal point
          x + 1e999      | 4 | out of range
          x; exit(1)     | 1 | the character ';'
          """)
  void aFaultHasItsPlace(String formula, int offset, String message) {
    assertThatThrownBy(() -> new Scope(2).parse(formula))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            FormulaException.class, fault -> assertThat(fault.offset()).isEqualTo(offset));
  }

  @Test
  void lengthAndDepthAreLimitedButALongSumIsNotDeep() {
    assertThatThrownBy(() -> jet("(".repeat(5000), 0, 0)).hasMessageContaining("limit of 100");
    assertThatThrownBy(() -> jet("x+".repeat(5000) + "x", 0, 0))
        .hasMessageContaining("limit of 10000");
    assertThat(jet("x+".repeat(4999) + "y", 1, 1)).startsWith(5000, 4999, 1);
  }

  @Provide
  Arbitrary<String> scraps() {
    Arbitrary<String> known =
        Arbitraries.of(
            "x", "theta", "2", ".5e", "-", "+", "**", "/", "^", "(", ")", ",", "<", "if(", "min(",
            "sqrt(", " or ", " ");
    return Arbitraries.frequencyOf(
            Tuple.of(20, known), Tuple.of(1, Arbitraries.strings().ofMaxLength(2)))
        .list()
        .ofMaxSize(9)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 5000)
  void anyTextIsAFormulaWithANormalSpellingOrAFaultInsideIt(@ForAll("scraps") String text) {
    Scope scope = new Scope(2);
    Term term;
    try {
      term = scope.parse(text);
    } catch (FormulaException fault) {
      assertThat(fault.offset()).isBetween(0, text.length());
      return;
    }
    assertThat(scope.parse(Scope.normal(text))).isSameAs(term);
  }

  @Provide
  Arbitrary<String> formulas() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("x", "y", "r", "theta", "0", "1", "2.5"),
        part ->
            Combinators.combine(
                    Arbitraries.of(
                        "(%s + %s)",
                        "(%s - %s)",
                        "%s * %s",
                        "%s / (%s)",
                        "(%s)^(%s)",
                        "max(%s, %s)",
                        "sin(%s) * -%s",
                        "exp(%s) + log(%s)"),
                    part,
                    part)
                .as((form, a, b) -> form.formatted(a, b)),
        0,
        4);
  }

  @Property(seed = "2", tries = 300)
  void manyPointsAtOnceGiveWhatEachDoesAlone(@ForAll("formulas") String formula) {
    Scope scope = new Scope(2);
    List<Term> terms = scope.algebra().jet(scope.parse(formula));
    double[] x = new Random(3).doubles(150, 0.1, 1).toArray();
    double[] y = new Random(4).doubles(150, 0.1, 1).toArray();
    double[][] rows = new double[6][150];
    int bad = Tape.ofDerivatives(terms).at(150, x, y, rows);
    Tape alone = Tape.ofDerivatives(terms);
    double[] values = new double[6];
    if (bad >= 0) {
      assertThat(alone.at(x[bad], y[bad], values)).isFalse();
    }
    for (int q = 0; q < 150 && bad < 0; q += 7) {
      assertThat(alone.at(x[q], y[q], values)).isTrue();
      assertThat(values)
          .containsExactly(rows[0][q], rows[1][q], rows[2][q], rows[3][q], rows[4][q], rows[5][q]);
    }
  }
}
