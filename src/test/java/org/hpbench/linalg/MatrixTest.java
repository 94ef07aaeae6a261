package org.hpbench.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private final Random random = new Random(1);

  @Test
  void productsAgreeWithEjml() {
    for (int trial = 0; trial < 100; trial++) {
      int bound = trial % 10 == 0 ? 200 : 40;
      Matrix a = Dense.random(1 + random.nextInt(bound), 1 + random.nextInt(bound), random);
      Matrix b = Dense.random(a.columns(), 1 + random.nextInt(bound), random);
      double[] expected = CommonOps_DDRM.mult(Dense.ejml(a), Dense.ejml(b), null).data;
      assertThat(Dense.distance(a.times(b).data(), expected)).isLessThan(1e-13);
      assertThat(Dense.distance(a.timesTransposed(b.transposed()).data(), expected))
          .isLessThan(1e-13);
    }
  }

  @Test
  void vectorProductsTouchOnlyTheirRange() {
    for (int rows = 0; rows < 11; rows++) {
      for (int columns = 0; columns < 11; columns++) {
        Matrix a = Dense.random(rows, columns, random);
        double[] x = Dense.vector(columns + 3, random);
        double[] product = Dense.vector(rows + 4, random);
        double[] sum = product.clone();
        double[] expectedProduct = product.clone();
        double[] expectedSum = product.clone();
        for (int i = 0; i < rows; i++) {
          expectedProduct[2 + i] = 0;
          for (int j = 0; j < columns; j++) {
            expectedProduct[2 + i] += a.get(i, j) * x[3 + j];
          }
          expectedSum[2 + i] -= 3 * expectedProduct[2 + i];
        }
        a.multiply(x, 3, product, 2);
        a.multiplyAdd(-3, x, 3, sum, 2);
        assertThat(Dense.distance(product, expectedProduct)).isLessThan(1e-14);
        assertThat(Dense.distance(sum, expectedSum)).isLessThan(1e-14);
      }
    }
  }

  @Test
  void quadraticFormOfAGramMatrixIsASquaredNorm() {
    for (int n = 0; n < 12; n++) {
      Matrix root = Dense.random(5, n, random);
      double[] x = Dense.vector(n + 1, random);
      double[] image = new double[5];
      root.multiply(x, 1, image, 0);
      assertThat(root.transposed().times(root).quadraticForm(x, 1))
          .isCloseTo(Arrays.stream(image).map(v -> v * v).sum(), within(1e-13));
    }
  }

  @Test
  void selectsAndAdds() {
    Matrix a = Dense.square(1, 2, 3, 4, 5, 6, 7, 8, 9).select(new int[] {2, 0}, new int[] {1, 2});
    a.addScaled(10, Dense.square(1, 2, 3, 4));
    a.add(1, 0, 0.5);
    assertThat(a.data()).containsExactly(18, 29, 32.5, 43);
  }

  @Test
  void emptyDimensionsAreLegal() {
    assertThat(new Matrix(2, 0).times(new Matrix(0, 2)).data()).containsExactly(0, 0, 0, 0);
    assertThat(new Matrix(0, 3).timesTransposed(new Matrix(5, 3)).columns()).isEqualTo(5);
    assertThat(new Matrix(0, 0).inverse().rows()).isZero();
  }

  @Test
  void refusesShapesThatDoNotFit() {
    Matrix a = new Matrix(2, 3);
    assertThatThrownBy(() -> a.times(a)).hasMessage("Cannot multiply: 2 x 3 and 2 x 3");
    assertThatThrownBy(() -> a.addScaled(1, a.transposed())).hasMessageContaining("3 x 2");
    assertThatThrownBy(a::inverse).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void inverseIsAccurateHoweverRowsAndColumnsAreScaled() {
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + random.nextInt(30);
      Matrix a = Dense.random(n, n, random);
      if (trial % 2 == 0) {
        Arrays.setAll(a.data(), k -> random.nextInt(n) < 3 ? a.data()[k] : 0);
        for (int i = 0; i < n; i++) {
          a.set(i, (i + trial) % n, 3 + random.nextDouble());
        }
      }
      DMatrixRMaj expected = Dense.ejml(a);
      CommonOps_DDRM.invert(expected);
      double[] rows = random.doubles(n, -50, 50).map(e -> Math.pow(10, e)).toArray();
      double[] columns = random.doubles(n, -50, 50).map(e -> Math.pow(10, e)).toArray();
      Arrays.setAll(a.data(), k -> a.data()[k] * rows[k / n] * columns[k % n]);
      double[] inverse = a.inverse().data();
      Arrays.setAll(inverse, k -> inverse[k] * columns[k / n] * rows[k % n]);
      assertThat(Dense.distance(inverse, expected.data))
          .as("trial %d", trial)
          .isLessThan(1e-11 * Dense.norm(expected.data));
    }
  }

  @Test
  void singularMatricesAreRefused() {
    for (Matrix a :
        new Matrix[] {
          Dense.square(0),
          Dense.square(1, 0, 2, 0),
          Dense.square(1, 2, 3, Double.NaN),
          Dense.square(.1, .2, .3, .4, .5, .6, .7, .8, .9)
        }) {
      assertThatThrownBy(a::inverse).isInstanceOf(SingularMatrixException.class);
    }
  }
}
