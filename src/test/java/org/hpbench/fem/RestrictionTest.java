package org.hpbench.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.hpbench.basis.Children;
import org.hpbench.basis.Quad;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shortcuts on quadrilaterals against the whole matrices. */
class RestrictionTest {
  @ParameterizedTest
  @CsvSource({"l-shape, 1", "l-shape, 6", "boundary-layer-mild, 9", "elasticity-mode-1, 7"})
  void shortcutsEqualTheWholeMatrices(String name, int degree) {
    Problem problem = Problems.CATALOG.parse(name + ":element=quad").create();
    Form form = Unmetered.solve(problem.equation(), problem.mesh()).element(0).form();
    double[] u = new Random(degree).doubles(form.size(degree), -1, 1).toArray();
    double[] expected = new double[u.length];
    for (Children cut : List.of(Quad.CELL.children(), Quad.halves(0), Quad.halves(1))) {
      for (int child = 0; child < cut.count(); child++) {
        form.perComponent(cut.restriction(child, degree)).multiply(u, 0, expected, 0);
        assertThat(Restriction.down(form, cut, child, degree, u))
            .containsExactly(expected, within(1e-12));
      }
    }
    for (int child = 0; child < 4; child++) {
      double[] sum = u.clone();
      Restriction.addUp(form, child, degree, u, sum);
      expected = u.clone();
      form.restrictionTransposed(child, degree).multiplyAdd(1, u, 0, expected, 0);
      assertThat(sum).containsExactly(expected, within(1e-12));
    }

    double[] product = new double[u.length];
    Operator.stiffness(form, degree).multiplyAdd(1, u, product);
    form.stiffness(degree).multiply(u, 0, expected, 0);
    assertThat(product).containsExactly(expected, within(1e-12));
    assertThat(Operator.energy(form, degree).square(u))
        .isCloseTo(form.energy(degree).quadraticForm(u, 0), within(1e-11));
  }
}
