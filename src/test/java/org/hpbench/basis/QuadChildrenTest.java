package org.hpbench.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hpbench.linalg.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadChildrenTest {
  @Property(tries = 60, seed = "2")
  void aPolynomialRestrictsToTheChildrenOfAnySplit(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int degree,
      @ForAll @IntRange(min = 0, max = 2) int wholeAxis) {
    Random random = new Random(seed);
    double[] xs = {0, wholeAxis == 0 ? 1 : random.nextDouble(0.01, 0.99), 1};
    double[] ys = {0, wholeAxis == 1 ? 1 : random.nextDouble(0.01, 0.99), 1};
    Children cut = Quad.cut(xs[1], ys[1]);
    assertThat(cut.count()).isEqualTo(wholeAxis < 2 ? 2 : 4);
    double[] onParent = random.doubles(Quad.CELL.size(degree), -1, 1).toArray();
    double[] onChild = new double[onParent.length];
    int columns = wholeAxis == 0 ? 1 : 2;
    for (int child = 0; child < cut.count(); child++) {
      cut.restriction(child, degree).multiply(onParent, 0, onChild, 0);
      double xi = random.nextDouble();
      double eta = random.nextDouble();
      int i = child % columns;
      int j = child / columns;
      double x = xs[i] + xi * (xs[i + 1] - xs[i]);
      double y = ys[j] + eta * (ys[j + 1] - ys[j]);
      assertThat(value(onChild, degree, xi, eta))
          .isCloseTo(value(onParent, degree, x, y), within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "0.5, -0.1", "1.5, 0.5", "1, 1", "NaN, 0.5"})
  void aSplitMustMakeChildrenInsideTheCell(double xi, double eta) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quad.cut(xi, eta))
        .withMessageContaining("cannot split at");
  }

  private static double value(double[] coefficients, int degree, double xi, double eta) {
    ScatteredPoints point = new ScatteredPoints(Quad.CELL);
    point.add(xi, eta, 1);
    Matrix table = point.shapeTable(0, degree);
    double sum = 0;
    for (int f = 0; f < coefficients.length; f++) {
      sum += table.get(f, 0) * coefficients[f];
    }
    return sum;
  }
}
