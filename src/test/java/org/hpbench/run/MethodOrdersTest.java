package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodOrdersTest {
  /** A gentle front whose centre lies outside the square, so that the solution is analytic. */
  private static final String SMOOTH = "wave-front:alpha=4,xc=-1,yc=-1,r0=2";

  @ParameterizedTest
  @CsvSource({
    "galerkin, quad, 1",
    "galerkin, quad, 2",
    "galerkin, quad, 4",
    "fosls, quad, 1",
    "fosls, quad, 2",
    "fosls, quad, 3",
    "fosls, triangle, 2",
    "dg, quad, 1",
    "dg, quad, 2",
    "dg, quad, 3",
    "dg, triangle, 2"
  })
  void errorAndEstimateFallWithTheOrderOfTheDegree(String method, String element, int degree) {
    // It takes two bisections to halve a triangle's sides.
    int halving = element.equals("quad") ? 1 : 2;
    String problem = SMOOTH + ",cells=8,element=" + element + ",method=" + method;
    RunResult run = Runs.forSteps(problem, "uniform-h:degree=" + degree, 2 * halving);
    assertThat(run.status()).as(run.message()).isEqualTo(Status.MAX_STEPS);
    Figures coarse = run.steps().get(halving).figures();
    Figures fine = Runs.last(run);
    assertThat(fine.elements()).isEqualTo(4 * coarse.elements());
    assertThat(order(coarse.error(), fine.error())).isCloseTo(degree, within(0.1));
    assertThat(order(coarse.estimate(), fine.estimate())).isCloseTo(degree, within(0.2));
  }

  private static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }
}
