package org.hpbench.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hpbench.reference.Hidden.NEVER_STOPS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hpbench.adapt.Goal;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.hpbench.reference.Hidden.Errors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
  private static final String MESHES = Path.of("src/test/resources/meshes").toAbsolutePath() + "/";
  private static final int MAX_DOFS = 3000;

  @TempDir Path folder;

  private Hidden file(String lines) throws IOException {
    String text = lines.replace("; ", "\n").replace("mesh: ", "mesh: " + MESHES);
    return Hidden.of(Files.writeString(folder.resolve("p.yaml"), text).toString());
  }

  private static Goal downTo(double tolerance) {
    return new Goal(tolerance, false, 40, MAX_DOFS);
  }

  /** The reference's own error is within its bound, which is what makes the 1% hold. */
  private static void assertHonest(Reference reference, Problem truth) {
    assertThat(Hidden.ownError(reference, truth)).isLessThan(reference.reach() / 100);
  }

  private static void assertMeasures(Hidden hidden, Problem truth, String strategy, double target) {
    Reference reference = hidden.reference(target, 10 * MAX_DOFS);
    assertThat(reference.reach()).isLessThanOrEqualTo(target);
    assertHonest(reference, truth);
    List<Errors> errors = hidden.errors(reference, truth, strategy, downTo(target), 3);
    assertThat(errors.stream().filter(step -> step.measured() >= reference.reach()))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            step -> assertThat(step.measured()).isCloseTo(step.exact(), withinPercentage(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          l-shape                                   | smooth-pred  | 3e-7
          l-shape                                   | t3s          | 1e-3
          l-shape                                   | adaptive-h   | 1e-3
          l-shape:element=quad                      | auto         | 1e-4
          l-shape:element=quad                      | refsoln-elem | 1e-3
          boundary-layer-mild                       | coef-decay   | 1e-6
          boundary-line:element=quad                | uniform-h    | 1e-1
          kellogg                                   | auto         | 1e-1
          elasticity-mode-1                         | smooth-pred  | 1e-2
          root-1d                                   | smooth-pred  | 1e-5
          layer-1d                                  | uniform-p    | 1e-6
          wave-front-mild:element=quad,method=dg    | analyticity  | 1e-3
          wave-front-mild:element=quad,method=fosls | adaptive-h   | 1e-3
          """)
  void measuresToOnePercentWithTheSolutionHidden(String key, String strategy, double target) {
    Hidden hidden = Hidden.of(key);
    assertMeasures(hidden, hidden.setting().create(), strategy, target);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oscillatory-severe                 | 1e-1
          boundary-layer-strong              | 1e-4
          boundary-layer-strong:element=quad | 1e-2
          kellogg                            | 1e-3
          kellogg:element=quad               | 1e-2
          elasticity-mode-2:element=quad     | 1e-4
          multiple-difficulties              | 1e-3
          """)
  void measuresHardProblems(String key, double target) {
    Hidden hidden = Hidden.of(key);
    assertMeasures(hidden, hidden.setting().create(), "auto", target);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "domain: {mesh: slit.msh}; solution: r^0.5*sin(theta/2) + x*y",
        "domain: {mesh: square-quads-41.msh}; solution: sin(5*x*y)",
        "domain: {interval: [0, 1]}; solution: x^1.3 + cos(9*x); reaction: 1 + x;"
            + " boundary: {left: dirichlet, right: {robin: {transfer: 4}}}"
      })
  void measuresProblemsFromFiles(String lines) throws IOException {
    Hidden hidden = file(lines);
    assertMeasures(hidden, hidden.setting().create(), "smooth-pred", 1e-4);
  }

  /** Nothing of the solution reaches the reference here, not even through its features. */
  @Test
  void measuresWithTheDataWrittenOut() throws IOException {
    String terms = "domain: l-shape; diffusion: 2 + x; advection: [1, y]; reaction: 3; ";
    String u = "exp(x)*sin(3*y)";
    Problem truth =
        file(terms
                + "solution: "
                + u
                + "; boundary: {top: {robin: {transfer: 5}}, default: dirichlet}")
            .setting()
            .create();
    Hidden hidden =
        file(
            terms
                + "source: exp(x)*((19 + 8*x)*sin(3*y) + 3*y*cos(3*y)); boundary: {default: {dirichlet: "
                + u
                + "}, top: {robin: {transfer: 5, data: exp(x)*(3*(2 + x)*cos(3) + 5*sin(3))}}}");
    assertMeasures(hidden, truth, "coef-decay", 1e-6);
  }

  /** It has regions, anisotropic materials and Robin sides, and its energy is known. */
  @Tag("slow")
  @Test
  void agreesWithTheGapInEnergyOnTheBattery() {
    Hidden battery = Hidden.of("battery");
    Problem problem = battery.create();
    double square = ((Truth.Energy) battery.setting().create().truth()).square();
    Reference reference = battery.reference(0.05, 100_000);
    assertThat(reference.reach()).isLessThanOrEqualTo(0.05);
    assertThat(Math.sqrt(1 - reference.norm() * reference.norm() / square))
        .isLessThan(reference.reach() / 100);
    ReferenceError error = reference.errorsOf(problem, NEVER_STOPS);
    battery.run(
        problem,
        "smooth-pred",
        downTo(1e-2),
        u ->
            assertThat(error.absolute(u))
                .isCloseTo(Math.sqrt(square - u.norm() * u.norm()), withinPercentage(1)));
  }

  @Test
  void measuresNothingWhereTheBudgetEndsFarFromTheSolution() {
    Reference reference = Hidden.of("boundary-line").reference(1e-3, MAX_DOFS);
    assertThat(reference.reach()).isGreaterThanOrEqualTo(1);
    assertThat(reference.dofs()).isBetween(20_000L, 50_000L);
  }

  @Tag("slow")
  @Test
  void admitsWhatTheBudgetLeavesAtASingularLine() throws IOException {
    admitsATargetThatItCannotReach("domain: unit-square; solution: x^1.6");
  }

  /** In turn: a singularity that doubles cannot approach, and two kinds of rounding. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "domain: {interval: [0, 1]}; solution: (1 - x)^0.8",
        "domain: {interval: [0, 1]}; solution: 1 + x^0.7",
        "domain: l-shape; solution: 1e6 + exp(x*y)"
      })
  void admitsATargetThatItCannotReach(String lines) throws IOException {
    Hidden hidden = file(lines);
    Reference reference = hidden.reference(1e-9, MAX_DOFS);
    assertThat(reference.reach()).isStrictlyBetween(1e-9, 1.0);
    assertHonest(reference, hidden.setting().create());
  }

  /** These have a thousandth of the energy norm, and nearly no moments on a coarse cell. */
  @ParameterizedTest
  @ValueSource(strings = {"1e8*((x-0.31)^2 + (y-0.77)^2)", "1e10*((x-0.31)^2 + y^2)"})
  void findsAPeakThatNoEstimateSees(String exponent) throws IOException {
    Hidden hidden =
        file("domain: unit-square; solution: sin(3*x + y) + 1e-3*exp(-" + exponent + ")");
    Reference reference = hidden.reference(1e-4, MAX_DOFS);
    assertThat(reference.reach()).isLessThanOrEqualTo(1e-4);
    assertHonest(reference, hidden.setting().create());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "3.3"})
  void aConstantHasNoRelativeErrors(String value) throws IOException {
    Hidden hidden = file("domain: l-shape; diffusion: 2 + x; boundary: {dirichlet: " + value + "}");
    Reference reference = hidden.reference(1e-3, MAX_DOFS);
    assertThat(reference.reach()).isGreaterThanOrEqualTo(1);
    assertThat(reference.norm()).isLessThan(1e-12);
  }

  @Test
  void aPolynomialIsMetAtOnce() throws IOException {
    Reference reference = file("domain: unit-square; solution: x*y").reference(1e-9, MAX_DOFS);
    assertThat(reference.reach()).isBetween(1e-12, 1e-9);
    assertThat(reference.norm()).isCloseTo(Math.sqrt(2.0 / 3), withinPercentage(1e-10));
  }

  @Test
  void givesTheSameErrorsFromItsBytesAndOnAnyThread() {
    Hidden hidden = Hidden.of("l-shape:element=quad");
    Reference reference = hidden.reference(1e-3, MAX_DOFS);
    assertThat(hidden.reference(1e-3, MAX_DOFS).toBytes()).isEqualTo(reference.toBytes());
    Reference copy = Reference.fromBytes(reference.toBytes());
    assertThat(List.of(copy.reach(), copy.norm(), copy.dofs()))
        .isEqualTo(List.of(reference.reach(), reference.norm(), reference.dofs()));
    List<Double> expected = hidden.measure(reference, "smooth-pred", downTo(1e-2));
    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .mapToObj(k -> hidden.measure(copy, "smooth-pred", downTo(1e-2))))
        .containsOnly(expected);
  }

  @Test
  void refusesDamagedBytes() {
    byte[] bytes = Hidden.of("root-1d").reference(1e-2, MAX_DOFS).toBytes();
    Random random = new Random(1);
    for (int at = 0; at < bytes.length; at++) {
      byte[] flipped = bytes.clone();
      flipped[at] ^= (byte) (1 << random.nextInt(8));
      byte[] cut = Arrays.copyOf(bytes, at);
      assertThatIllegalArgumentException().isThrownBy(() -> Reference.fromBytes(flipped));
      assertThatIllegalArgumentException().isThrownBy(() -> Reference.fromBytes(cut));
    }
  }

  @Test
  void refusesAnotherProblemsMesh() {
    Reference reference = Hidden.of("root-1d").reference(1e-2, MAX_DOFS);
    Problem other = Hidden.of("root-1d:cells=5").create();
    assertThatIllegalArgumentException().isThrownBy(() -> reference.errorsOf(other, NEVER_STOPS));
  }

  @Test
  void canBeCancelled() {
    AtomicInteger calls = new AtomicInteger();
    Runnable checkpoint =
        () -> {
          if (calls.incrementAndGet() == 1000) {
            throw new CancellationException();
          }
        };
    Problem problem = Hidden.of("l-shape").create();
    assertThatThrownBy(() -> Reference.compute(problem, 1e-6, MAX_DOFS, checkpoint))
        .isInstanceOf(CancellationException.class);
  }
}
