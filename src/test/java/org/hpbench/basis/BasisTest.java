package org.hpbench.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.hpbench.linalg.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisTest {
  static List<ReferenceCell> cells() {
    return List.of(Interval.CELL, Triangle.CELL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 30, 100})
  void gaussRulesAreExactToTheirDegree(int points) {
    GaussRule plain = GaussRule.legendre(points);
    GaussRule tapered = GaussRule.tapered(points);
    for (int power = 0; power < 2 * points; power++) {
      double plainSum = 0;
      double taperedSum = 0;
      for (int q = 0; q < points; q++) {
        plainSum += plain.weight(q) * Math.pow(plain.point(q), power);
        taperedSum += tapered.weight(q) * Math.pow(tapered.point(q), power);
      }
      assertThat(plainSum * (power + 1)).isCloseTo(1, within(1e-12));
      assertThat(taperedSum * (power + 1) * (power + 2)).isCloseTo(2, within(1e-11));
    }
  }

  @ParameterizedTest
  @MethodSource("cells")
  void modesAreOrthonormalAndBothTransformsAgreeWithTheirRecurrence(ReferenceCell cell) {
    int degree = 22;
    Sampling rule = cell.gauss(degree + 1);
    double[] modes = new Random(1).doubles(cell.size(degree), -1, 1).toArray();
    double[] values = new double[rule.size()];
    double[] work = new double[Sampling.CAPACITY];
    rule.evaluate(modes, degree, values, work);
    double[][] table = rule.modeRows(degree);
    for (int q = 0; q < rule.size(); q++) {
      double direct = 0;
      for (int m = 0; m < modes.length; m++) {
        direct += modes[m] * table[m][q];
      }
      assertThat(values[q]).isCloseTo(direct, within(1e-10));
      values[q] *= rule.weight(q);
    }
    double[] back = new double[modes.length];
    rule.accumulate(values, degree, back, work);
    assertThat(back).containsExactly(modes, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void derivativesAgreeWithDifferences(ReferenceCell cell) {
    double step = 1e-6;
    ScatteredPoints points = new ScatteredPoints(cell);
    points.add(0.3, 0.2, 1);
    points.add(0.3 - step, 0.2, 1);
    points.add(0.3 + step, 0.2, 1);
    points.add(0.3, 0.2 - step, 1);
    points.add(0.3, 0.2 + step, 1);
    Matrix values = points.shapeTable(0, 12);
    for (int derivative = 1; derivative <= 2; derivative++) {
      Matrix slopes = points.shapeTable(derivative, 12);
      for (int f = 0; f < values.rows(); f++) {
        double rise = values.get(f, 2 * derivative) - values.get(f, 2 * derivative - 1);
        assertThat(slopes.get(f, 0)).isCloseTo(rise / (2 * step), within(1e-7));
      }
    }
  }

  @Test
  void onlyASidesOwnFunctionsLiveOnItAndTheyAreLobattos() {
    ReferenceCell cell = Triangle.CELL;
    int degree = 21;
    double[] lobatto = new double[degree + 1];
    Lobatto.values(0.37, degree, lobatto);
    for (int side = 0; side < 3; side++) {
      ScatteredPoints point = new ScatteredPoints(cell);
      point.add(cell.sidePoint(side, 0.37, 0), cell.sidePoint(side, 0.37, 1), 1);
      double[] expected = new double[cell.size(degree)];
      for (int k = 0; k <= degree; k++) {
        expected[cell.sideFunction(side, k)] = lobatto[k];
      }
      assertThat(point.shapeTable(0, degree).data()).containsExactly(expected, within(1e-12));
    }
  }

  @Test
  void interiorFunctionsStayWellConditioned() {
    ShapeFunctions shapes = Triangle.CELL.shapes();
    int[] interior = shapes.interior(21);
    Matrix stiffness = shapes.products(1, 1, 21).select(interior, interior);
    stiffness.addScaled(1, shapes.products(2, 2, 21).select(interior, interior));
    DMatrixRMaj scaled = new DMatrixRMaj(interior.length, interior.length);
    for (int i = 0; i < interior.length; i++) {
      for (int j = 0; j < interior.length; j++) {
        scaled.set(
            i, j, stiffness.get(i, j) / Math.sqrt(stiffness.get(i, i) * stiffness.get(j, j)));
      }
    }
    assertThat(NormOps_DDRM.conditionP2(scaled)).isLessThan(1e3);
  }

  @Test
  void szaboBabuskaFunctionsAreTheTextbooksAndConvertToUnitVectors() {
    // The interior function of degree 6 with i = 2 and j = 1.
    double xi = 0.25;
    double eta = 0.45;
    double apex = 1 - xi - eta;
    double expected = apex * xi * eta * (1.5 * (eta - xi) * (eta - xi) - 0.5) * (2 * apex - 1);
    ReferenceCell cell = Triangle.CELL;
    ScatteredPoints point = new ScatteredPoints(cell);
    point.add(xi, eta, 1);
    Matrix functions = cell.szaboBabuska().functions(6);
    assertThat(functions.times(point.shapeTable(0, 6)).get(5, 0))
        .isCloseTo(expected, within(1e-15));
    double[] unit = new double[cell.size(6)];
    unit[cell.first(6) + 5] = 1;
    double[] converted = new double[unit.length];
    cell.szaboBabuska().conversion(6).multiply(functions.data(), 5 * unit.length, converted, 0);
    assertThat(converted).containsExactly(unit, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void aChildHasItsParentsPolynomialAndMergingLosesNothingOfIt(ReferenceCell cell) {
    int degree = 9;
    int size = cell.size(degree);
    double[] parent = new Random(2).doubles(size, -1, 1).toArray();
    double[] children = new double[cell.childCount() * size];
    for (int child = 0; child < cell.childCount(); child++) {
      cell.children().restriction(child, degree).multiply(parent, 0, children, child * size);
      double[] centre = new double[4];
      for (int v = 0; v < cell.sides(); v++) {
        for (int axis = 0; axis < 2; axis++) {
          centre[axis] += cell.children().vertex(child, v, axis) / cell.sides();
          centre[2 + axis] += cell.vertex(v, axis) / cell.sides();
        }
      }
      assertThat(value(cell, degree, children, child * size, centre[2], centre[3]))
          .isCloseTo(value(cell, degree, parent, 0, centre[0], centre[1]), within(1e-13));
    }
    double[] lost = new double[children.length];
    cell.children().detail(degree).multiply(children, 0, lost, 0);
    assertThat(lost).containsExactly(new double[lost.length], within(1e-10));
  }

  private static double value(
      ReferenceCell cell, int degree, double[] u, int offset, double xi, double eta) {
    ScatteredPoints point = new ScatteredPoints(cell);
    point.add(xi, eta, 1);
    double[] value = new double[1];
    point.shapeTable(0, degree).transposed().multiply(u, offset, value, 0);
    return value[0];
  }
}
