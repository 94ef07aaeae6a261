package org.hpbench.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RankUpdateTest {
  private final Random random = new Random(3);

  static Stream<RankUpdate> kernels() {
    return Stream.of(Kernel.UPDATE, new PlainRankUpdate());
  }

  /** The fallback is silent, so a broken build of the vector class would show nowhere else. */
  @Test
  void theVectorKernelRunsWhereItCan() {
    boolean available = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    boolean forbidden = "plain".equals(System.getProperty("hpbench.kernel"));
    assertThat(Kernel.name()).isEqualTo(available && !forbidden ? "vector" : "plain");
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void agreesWithEjmlOnAnyBlock(RankUpdate kernel) {
    for (int trial = 0; trial < 100; trial++) {
      boolean large = trial % 25 == 24;
      int rows = large ? 280 + random.nextInt(20) : 1 + random.nextInt(40);
      int columns = large ? 530 + random.nextInt(40) : 1 + random.nextInt(40);
      int depth = large ? 65 + random.nextInt(20) : 1 + random.nextInt(20);
      checkPanels(kernel, rows, columns, depth);
      checkTriangle(kernel, rows, Math.max(rows, columns), large ? 2 * depth : depth);
    }
  }

  private void checkPanels(RankUpdate kernel, int rows, int columns, int depth) {
    int i0 = random.nextInt(Math.min(9, rows));
    int j0 = random.nextInt(Math.min(9, columns));
    Matrix a = Dense.random(depth, rows, random);
    Matrix b = Dense.random(depth, columns, random);
    Matrix c = Dense.random(rows, columns, random);
    DMatrixRMaj expected = Dense.ejml(c);
    CommonOps_DDRM.multAddTransA(-1, Dense.ejml(a), Dense.ejml(b), expected);
    Panel result = panel(c, 0);
    steps(kernel).subtract(result, panel(a, 2), panel(b, 2), i0, rows, j0, columns, 2, 2 + depth);
    double error = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double wanted = i < i0 || j < j0 ? c.get(i, j) : expected.get(i, j);
        error = Math.max(error, Math.abs(result.data[i * result.stride + j] - wanted));
      }
    }
    assertThat(error).as("%d x %d x %d", rows, columns, depth).isLessThan(1e-13);
  }

  private void checkTriangle(RankUpdate kernel, int rows, int order, int depth) {
    int i0 = random.nextInt(Math.min(13, rows)) & -Tiles.STRIP;
    Matrix u = Dense.random(depth, order, random);
    DMatrixRMaj product = CommonOps_DDRM.multTransA(Dense.ejml(u), Dense.ejml(u), null);
    Tiles operand = new Tiles();
    operand.pack(u.data(), 0, order, 1, depth, order);
    Tiles result = new Tiles();
    result.resetTriangle(order);
    steps(kernel).subtract(result, operand, operand, i0, rows, order, 0, depth, true);
    double error = 0;
    for (int i = 0; i < order; i++) {
      for (int j = i; j < order; j++) {
        double wanted = i < i0 || i >= Tiles.wholeStrips(rows) ? 0 : -product.get(i, j);
        double found = result.data[result.column(j) + i * Tiles.WIDTH];
        error = Math.max(error, i < rows || wanted == 0 ? Math.abs(found - wanted) : 0);
      }
    }
    assertThat(error).as("%d x %d x %d", rows, order, depth).isLessThan(2e-15 * (depth + 1));
  }

  private static BlockSteps steps(RankUpdate kernel) {
    return new BlockSteps(kernel, new WorkMeter(() -> {}));
  }

  private static Panel panel(Matrix matrix, int firstRow) {
    Panel panel = new Panel();
    int n = matrix.columns();
    panel.reset(firstRow + matrix.rows(), n);
    for (int i = 0; i < matrix.rows(); i++) {
      System.arraycopy(matrix.data(), i * n, panel.data, (firstRow + i) * panel.stride, n);
    }
    return panel;
  }
}
