package org.hpbench.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Rule.Choice;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.EquilibratedResidual;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Locus;
import org.hpbench.problem.Problems;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.hpbench.strategy.Trial.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The h-or-p rules, on both sides of thresholds that follow from their papers' formulas. */
class RulesTest {
  private static Step onOneInterval(Polynomial solution, int degree) {
    return Trial.of(solution, Trial.intervals(1), "uniform-p:degree=" + degree, 0).steps().get(0);
  }

  private static Choice choice(String strategy, Step step) {
    Rule rule = (Rule) Strategies.CATALOG.parse(strategy).create().strategy();
    rule.observe(step);
    return rule.choose(step, 0);
  }

  /** The choice on (-1, 1) for a solution with these Legendre coefficients. */
  private static Choice choice(String strategy, double... a) {
    return choice(strategy, onOneInterval(Polynomial.legendre(a), a.length - 1));
  }

  private static double[] geometric(double ratio, int degree) {
    return IntStream.rangeClosed(0, degree).mapToDouble(j -> Math.pow(ratio, j)).toArray();
  }

  @ParameterizedTest
  @CsvSource({"1.01, P", "0.99, H"})
  void coefDecayFitsTheLastFourCoefficients(double sigma, Choice expected) {
    double[] a = geometric(-Math.exp(-sigma), 6);
    // The fifth from the end would reverse the choice, and so would a fit of only three.
    a[2] *= expected == Choice.P ? 0.1 : 10;
    double bend = expected == Choice.P ? 1.2 : 1 / 1.2;
    a[3] *= bend;
    a[6] *= bend;
    assertThat(choice("coef-decay", a)).isEqualTo(expected);
    assertThat(choice("coef-decay:coefficients=5", a)).isNotEqualTo(expected);
    assertThat(choice("coef-decay:coefficients=3", a)).isNotEqualTo(expected);
  }

  @Test
  void coefRootNeedsARegularityOfOneAboveTheDegree() {
    // log(9 / (2a²)) / (2 log 4) = 5 at a = 2.0716e-3.
    assertThat(choice("coef-root", 1, 1, 1, 1, 2.06e-3)).isEqualTo(Choice.P);
    assertThat(choice("coef-root", 1, 1, 1, 1, 2.08e-3)).isEqualTo(Choice.H);
  }

  @Test
  void coefRatioWeighsTheLastTwoCoefficients() {
    // log(7 r² / 5) / (2 log 1.5) = 4 at r = 4.2786.
    assertThat(choice("coef-ratio", 1, 1, 4.29, 1)).isEqualTo(Choice.P);
    assertThat(choice("coef-ratio", 1, 1, 4.27, 1)).isEqualTo(Choice.H);
  }

  @Test
  void prior2pComparesTheTopTermsInTheFullNorm() {
    // P2 - P0 and P3 - P1 have the squared norms 42/5 and 230/21. With c times the second,
    // η(2) / η(1) = 1/8 and so m = 4 at c = 0.11034.
    assertThat(choice("prior2p", -1, -0.110, 1, 0.110)).isEqualTo(Choice.P);
    assertThat(choice("prior2p", -1, -0.111, 1, 0.111)).isEqualTo(Choice.H);
  }

  @Test
  void houstonAndSulisTestsHaveTheirThresholds() {
    assertThat(choice("analyticity", geometric(0.49, 5))).isEqualTo(Choice.P);
    assertThat(choice("analyticity", geometric(0.51, 5))).isEqualTo(Choice.H);
    // ℓ - 1/2 = 5 at a(4) = 1.0358e-3.
    assertThat(choice("sobolev", 1, 1, 1, 1, 1.03e-3)).isEqualTo(Choice.P);
    assertThat(choice("sobolev", 1, 1, 1, 1, 1.04e-3)).isEqualTo(Choice.H);
  }

  /** Coefficients for which the numerator of (19) rises with the slope ℓ; a(0) has no part. */
  private static double[] algebraic(double scale, double ell, int degree) {
    return IntStream.rangeClosed(0, degree)
        .mapToDouble(i -> i == 0 ? scale : scale * Math.sqrt(i + 0.5) * Math.pow(i, -ell))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"1e-4, P", "1e4, H"})
  void sobolevsFitFindsTheIndexAtAnyScale(double scale, Choice byTheLast) {
    // At degree 4, ℓ - 1/2 must reach 5.
    for (double ell : new double[] {5.49, 5.51}) {
      double[] a = algebraic(scale, ell, 4);
      Choice expected = ell > 5.5 ? Choice.P : Choice.H;
      assertThat(choice("sobolev", a)).isEqualTo(byTheLast);
      assertThat(choice("sobolev:index=fit", a)).isEqualTo(expected);
      assertThat(choice("analyticity-sobolev:index=fit,theta=1e-9", a)).isEqualTo(expected);
      a[2] = 0;
      assertThat(choice("sobolev:index=fit", a)).isEqualTo(expected);
    }
  }

  @Test
  void theOrthogonalSpectrumSavesDofsOnAFront() {
    RunResult published = Runs.toTolerance("wave-front-mild", "coef-decay", 1e-4);
    RunResult orthogonal =
        Runs.toTolerance("wave-front-mild", "coef-decay:spectrum=orthogonal", 5e-5);
    assertThat(Runs.last(orthogonal).error()).isLessThan(Runs.last(published).error());
    assertThat(Runs.last(orthogonal).dofs()).isLessThan(Runs.last(published).dofs() * 2 / 3);
  }

  @ParameterizedTest
  @CsvSource({
    "coef-decay",
    "coef-root",
    "coef-ratio",
    "prior2p",
    "typeparam",
    "sobolev",
    "sobolev:index=fit"
  })
  void linearElementsAndVanishingCoefficientsLeadToARaise(String strategy) {
    assertThat(choice(strategy, 1, 5)).isEqualTo(Choice.P);
    assertThat(choice(strategy, 0, 0, 0, 0, 0)).isEqualTo(Choice.P);
  }

  @ParameterizedTest
  @CsvSource({"0.73, p", "0.74, h"})
  void typeparamDividesByTheEnergyOfTheTopTerm(double indicator, String expected) {
    // That of P2 is √6, and 0.3 √6 = 0.7348.
    Trial trial = Trial.scripted(Trial.intervals(1), "typeparam:degree=2", 1, (s, e) -> indicator);
    assertThat(trial.choices(0)).isEqualTo(expected);
  }

  @Test
  void typeparamsExtremesArePureHAndPureP() {
    Mesh split = Trial.of("l-shape", "typeparam:gamma=0,coarsen=false", 5).lastMesh();
    assertThat(split.maxDegree()).isEqualTo(2);
    assertThat(split.maxLevel()).isEqualTo(5);
    Mesh raised = Trial.of("l-shape", "typeparam:gamma=1e12,coarsen=false", 5).lastMesh();
    assertThat(raised.maxDegree()).isEqualTo(6);
    assertThat(raised.maxLevel()).isEqualTo(1);
  }

  @Test
  void aprioriIsLinearAtACornerAndCubicOnAFront() {
    assertThat(degreesOn("l-shape", new Locus.Point(0, 0))).containsOnly(1);
    Locus front = new Locus.Circle(new Locus.Point(-0.05, -0.05), 0.7);
    assertThat(degreesOn("wave-front", front)).containsOnly(3);
  }

  private static List<Integer> degreesOn(String problem, Locus locus) {
    Mesh mesh = Trial.of(problem, "apriori:coarsen=false", 7).lastMesh();
    assertThat(mesh.maxDegree()).as("away from the feature").isGreaterThan(4);
    List<Integer> degrees = new ArrayList<>();
    for (int e = 0; e < mesh.size(); e++) {
      if (locus.distance(mesh.cell(e).corners()) == 0) {
        degrees.add(mesh.degree(e));
      }
    }
    return degrees;
  }

  @ParameterizedTest
  @CsvSource({"1, 0.4, H", "1, 1.02, P", "3, 2.98, H", "3, 3.02, P"})
  void next3pRecoversTheRate(int degree, double alpha, Choice expected) {
    Step step = onOneInterval(Polynomial.converging(degree, alpha), degree);
    assertThat(EquilibratedResidual.of(step.solution()).convergenceRate(0, 10))
        .isCloseTo(alpha, within(1e-8));
    assertThat(choice("next3p", step)).isEqualTo(expected);
  }

  @Test
  void next3pMeetsItsToleranceAtASingularCorner() {
    RunResult run = Runs.limited("l-shape", "next3p", 1e-3, new Limits(20_000, 100, 120));
    assertThat(run.status()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).error()).isLessThan(1e-3);
  }

  @Test
  void hpErrestComparesTheTwoLocalProblems() {
    // On P2, a second degree gains the energy 6 and a split 4.5; √(4.5/6) = 0.866.
    Step step = onOneInterval(Polynomial.legendre(0, 0, 1), 1);
    assertThat(choice("hp-errest:bias=0.87", step)).isEqualTo(Choice.P);
    assertThat(choice("hp-errest:bias=0.86", step)).isEqualTo(Choice.H);
  }

  @Test
  void smoothPredSplitsFirstAndThenHoldsElementsToItsPredictions() {
    // A split predicts 4 · 2^-p η and a raise 0.6325 η: first 2, then 1.2586 and 4.02, then 1.27
    // for the halves of degree 2.
    double[][] script = {{1}, {1.99, 2.01}, {1.27, 4.01, 4.03}, {1.26, 1.28, 2.53, 1, 9}};
    Trial trial =
        Trial.scripted(
            Trial.intervals(1), "smooth-pred", 4, (step, e) -> step < 4 ? script[step][e] : 1);
    assertThat(IntStream.range(0, 4).mapToObj(trial::choices))
        .containsExactly("h", "ph", "hph", "phpph");
  }

  @Test
  void smoothPredExpectsLessOfABisection() {
    // 4 / √2 = 2.828.
    Mesh mesh = Problems.CATALOG.parse("analytic:cells=1").create().mesh();
    Trial trial =
        Trial.scripted(mesh, "smooth-pred", 2, (step, e) -> step == 0 ? 1 : e < 2 ? 2.82 : 2.84);
    assertThat(trial.choices(1)).isEqualTo("pphh");
  }
}
