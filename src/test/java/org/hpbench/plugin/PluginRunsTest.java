package org.hpbench.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.hpbench.plugin.samples.Faulty;
import org.hpbench.plugin.samples.Posed;
import org.hpbench.plugin.samples.Twins;
import org.hpbench.run.Figures;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginRunsTest {
  private static Plugins plugins;

  @BeforeAll
  static void load(@TempDir Path folder) {
    plugins = Jars.load(folder, Twins.class, Faulty.class, Posed.class);
  }

  private static RunResult builtIn(String problem, String strategy, int steps) {
    return Runs.limited(problem, strategy, 1e-5, new Limits(3000, steps, 60));
  }

  private static List<Figures> figures(RunResult run) {
    assertThat(run.status())
        .as(run.message())
        .isIn(Status.CONVERGED, Status.MAX_STEPS, Status.MAX_DOFS);
    return run.steps().stream().map(StepRow::figures).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          my-type:gamma=0.2 | typeparam:gamma=0.2 | l-shape kink-1d l-shape:element=quad l-shape:method=dg
          my-pred | smooth-pred | l-shape kink-1d l-shape:element=quad
          my-decay | coef-decay:coefficients=2 | elasticity-mode-1 kink-1d analytic:method=fosls
          my-apriori | apriori | l-shape kink-1d
          my-gain | predicted-reduction | kink-1d l-shape:element=quad
          coef-decay:marker=my-max,my-max-share=0.3 | coef-decay:marker=maximum,fraction=0.3 | l-shape
          refsoln-edge:marker=my-max | refsoln-edge:fraction=0.5 | l-shape
          mace:marker=my-ace | mace | l-shape power-1d
          """)
  void whatIsWrittenAgainstTheApiRepeatsTheBuiltIn(String mine, String theirs, String problems) {
    for (String problem : problems.split(" ", -1)) {
      RunResult run = Jars.run(plugins, problem, mine, 8);
      RunResult twin = builtIn(problem, theirs, 8);
      assertThat(figures(run)).as(problem).hasSizeGreaterThan(3).isEqualTo(figures(twin));
      assertThat(run.usesSingularities()).isEqualTo(twin.usesSingularities());
      assertThat(run.work().localSolves()).isEqualTo(twin.work().localSolves());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "l-shape,coef-decay",
    "elasticity-mode-1,coef-decay",
    "l-shape:element=quad,uniform-p",
    "all-terms,uniform-h"
  })
  void pointwiseResidualsGiveTheResidualEstimator(String problem, String strategy) {
    List<Figures> mine =
        figures(Jars.run(plugins, problem, strategy + ":estimator=my-residual", 3));
    List<Figures> theirs = figures(Jars.run(plugins, problem, strategy + ":estimator=residual", 3));
    assertThat(mine).hasSameSizeAs(theirs);
    for (int k = 0; k < mine.size(); k++) {
      assertThat(mine.get(k).estimate())
          .isCloseTo(theirs.get(k).estimate(), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"my-peak,peak-mild", "my-slit,slit", "my-slit:element=quad,slit:element=quad"})
  void aProblemInJavaRepeatsTheBuiltIn(String mine, String theirs) {
    Figures figures = Runs.last(Jars.run(plugins, mine, "smooth-pred", 7));
    Figures expected = Runs.last(builtIn(theirs, "smooth-pred", 7));
    assertThat(figures.dofs()).isEqualTo(expected.dofs());
    assertThat(figures.error()).isCloseTo(expected.error(), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({"all-terms", "all-terms:element=quad", "twisted", "twisted:element=triangle"})
  void allTermsAndConditionsReproduceAQuadratic(String problem) {
    Figures figures = Runs.last(Jars.run(plugins, problem, "uniform-p:degree=2", 0));
    assertThat(figures.error()).isLessThan(1e-7);
  }

  @Test
  void pureNeumannDataIsSolvedAlsoOnAnAxisAndWithAnUndeclaredSingularity() {
    assertThat(Runs.last(Jars.run(plugins, "ball", "next3p", 20)).solutionNorm())
        .isCloseTo(Math.sqrt(8.0 / 315), withinPercentage(1e-6));
    assertThat(Runs.last(Jars.run(plugins, "root-source", "auto", 20)).solutionNorm())
        .isCloseTo(Math.sqrt(2.0 / 15), withinPercentage(1));
  }

  @Test
  void regionsHaveTheirOwnTermsAndAnUnknownErrorIsAbsent() {
    Figures figures = Runs.last(Jars.run(plugins, "rod", "uniform-p", 0));
    assertThat(figures.solutionNorm()).isCloseTo(Math.sqrt(1.25), withinPercentage(1e-10));
    assertThat(figures.error()).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gradient | the solution's gradient is not that of its values at (
          open | the boundary has no condition at (
          floating | the part of the domain at (2.0, 1.0) has only Neumann data
          resonant | the system is singular: the negative reaction
          unused | boundary condition 2 holds on no side
          lid | the Dirichlet data jumps by 1.0 at (
          step | the Dirichlet data jumps by 2.0 at (0.2,
          region | region 1 holds no cell
          negative | the diffusion is not positive at (
          nan | the source is not finite at (
          hanging | the mesh: element
          kind | the kind of domain or of element changes
          throws | AssertionError: my own at org.hpbench.plugin.samples.Posed
          """)
  void anUnsoundProblemFails(String fault, String message) {
    RunResult run = Jars.run(plugins, "unsound:fault=" + fault, "uniform-h", 1);
    assertThat(run.status()).isEqualTo(Status.FAILED);
    assertThat(run.message()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bad | 2 | ArithmeticException: my own at org.hpbench.plugin.samples.Faulty
          bad:how=error | 2 | AssertionError: my own
          bad:how=cancels | 2 | CancellationException: my own
          bad:how=internals | 2 | NoClassDefFoundError: org/hpbench/param/Digest
          bad:how=degree | 2 | degree 22 is above max-degree 21 at org.hpbench.plugin.samples.Faulty
          bad:how=children | 2 | 3 degrees for 2 children
          bad:how=stale | 2 | not one of this step's
          bad:how=late | 2 | must be the first change
          bad:how=nested | 2 | must not use the plan
          bad:how=peeks | 2 | does not declare that it uses singularities
          bad:how=unregistered | 2 | the parameter value was not registered
          null-rule | 1 | the rule returned null
          null-factory | 0 | the factory returned null
          apriori:marker=null-marker | 1 | the marker returned null
          apriori:marker=peeking | 1 | a marker may not read declared singularities
          apriori:estimator=short | 0 | 1 indicators for 6 elements
          apriori:estimator=flat | 0 | element 0 the indicator -1.0
          apriori:estimator=flat,flat-value=1e200 | 0 | element 0 the indicator 1.0E200
          """)
  void aFaultGivesAFailedRowWithTheFinishedSteps(String strategy, int steps, String message) {
    RunResult run = Jars.run(plugins, "l-shape", strategy, 5);
    assertThat(run.status()).isEqualTo(Status.FAILED);
    assertThat(run.message()).contains(message);
    assertThat(run.steps()).hasSize(steps);
  }

  @Test
  void aLoopOverElementsEndsAtTheTimeLimit() {
    RunResult run = Jars.run(plugins, "l-shape", "bad:how=loops", 1e-5, new Limits(3000, 5, 0.2));
    assertThat(run.status()).isEqualTo(Status.MAX_SECONDS);
  }

  @ParameterizedTest
  @CsvSource({
    "analytic:method=fosls,my-gain:estimator=functional",
    "l-shape:method=dg,my-gain",
    "l-shape:method=dg,apriori:estimator=my-residual"
  })
  void whatHoldsOnlyForGalerkinIsUnsupportedElsewhere(String problem, String strategy) {
    assertThat(Jars.run(plugins, problem, strategy, 3).status()).isEqualTo(Status.UNSUPPORTED);
  }
}
