package org.hpbench.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeTransferTest {
  private static ReferenceCell cell(int dimension) {
    return dimension == 1 ? Interval.CELL : Triangle.CELL;
  }

  private static double[] random(int size, long seed) {
    return new Random(seed).doubles(size, -1, 1).toArray();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 7", "1, 66", "2, 0", "2, 1", "2, 6", "2, 23"})
  void downIsTheRestrictionToEachChild(int dimension, int degree) {
    double[] parent = random(cell(dimension).size(degree), 1);
    double[][] children = new double[2][parent.length];
    new ModeTransfer(dimension).down(parent, children[0], children[1]);
    for (int child = 0; child < 2; child++) {
      double[][] modes = cell(dimension).children().modesOn(child, degree);
      double[] expected = new double[parent.length];
      for (int m = 0; m < parent.length; m++) {
        for (int k = 0; k < parent.length; k++) {
          expected[k] += parent[m] * modes[m][k];
        }
      }
      assertThat(children[child]).containsExactly(expected, within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 5, 4", "1, 2, 2, 9", "2, 3, 5, 4", "2, 4, 1, 7", "2, 6, 6, 0"})
  void upLeavesAnOrthogonalRestOfTheSizeThatItReports(
      int dimension, int one, int other, int degree) {
    ReferenceCell cell = cell(dimension);
    ModeTransfer transfer = new ModeTransfer(dimension);
    double[][] given = {random(cell.size(one), 2), random(cell.size(other), 3)};
    double[] parent = new double[cell.size(degree)];
    double lost = transfer.up(given[0], given[1], parent);
    double[][] rest = new double[2][cell.size(9)];
    transfer.down(Arrays.copyOf(parent, cell.size(9)), rest[0], rest[1]);
    double distance = 0;
    for (int child = 0; child < 2; child++) {
      for (int k = 0; k < rest[child].length; k++) {
        rest[child][k] -= k < given[child].length ? given[child][k] : 0;
        distance += rest[child][k] * rest[child][k] / 2;
      }
    }
    assertThat(lost).isCloseTo(distance, withinPercentage(1e-8));
    transfer.up(rest[0], rest[1], parent);
    assertThat(parent).containsExactly(new double[parent.length], within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void aLossFarBelowTheRootOfRoundingIsStillRight(int dimension) {
    ModeTransfer transfer = new ModeTransfer(dimension);
    double[] parent = random(cell(dimension).size(5), 4);
    double[][] children = new double[2][parent.length];
    transfer.down(parent, children[0], children[1]);
    double[] bump = new double[parent.length];
    bump[bump.length - 1] = 1;
    double unit = transfer.up(bump, new double[1], parent);
    children[0][bump.length - 1] += 1e-11;
    assertThat(transfer.up(children[0], children[1], parent))
        .isCloseTo(1e-22 * unit, withinPercentage(1));
  }
}
