package org.hpbench.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Coarsening;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Markers;
import org.hpbench.adapt.Scheme;
import org.hpbench.api.Element;
import org.hpbench.api.Point;
import org.hpbench.api.Refinement;
import org.hpbench.api.Side;
import org.hpbench.api.Step;
import org.hpbench.api.Strategy;
import org.hpbench.estimate.Estimator;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Unmetered;
import org.hpbench.plugin.samples.Posed;
import org.hpbench.problem.Problem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the API shows of a step, against calculus. */
class ViewsTest {
  private static Plugins plugins;

  @BeforeAll
  static void load(@TempDir Path folder) {
    plugins = Jars.load(folder, Posed.class);
  }

  /** The indicators are all 1, so that even an exact solution is refined. */
  private static List<Step> steps(String key, int count, Strategy strategy) {
    Problem problem = plugins.problems().parse(key).create();
    Estimator ones = Adapters.estimator(s -> s.elements().stream().mapToDouble(e -> 1).toArray());
    Scheme scheme =
        new Scheme(Adapters.strategy(strategy), ones, Markers.all(), Coarsening.NONE, 2, 21, false);
    Unmetered effort = new Unmetered();
    List<Step> steps = new ArrayList<>();
    new AdaptiveLoop(problem.equation(), scheme, ones, new Goal(0, true, count, 20_000), effort)
        .run(
            new Galerkin(problem.equation(), problem.mesh().reference(), effort),
            problem.mesh(),
            (step, changes) -> steps.add(StepView.forStrategy(step)));
    assertThat(steps).hasSize(count + 1);
    return steps;
  }

  private static Step randomlyRefined(String problem) {
    Random random = new Random(3);
    Strategy strategy =
        (step, plan) -> {
          plan.refineMarked(
              e ->
                  random.nextInt(3) == 0
                      ? Refinement.split()
                      : Refinement.toDegree(2 + random.nextInt(3)));
          plan.set(step.elements().get(0), Refinement.split());
        };
    return steps(problem, 3, strategy).get(3);
  }

  private static double integral(List<Point> points, ToDoubleFunction<Point> integrand) {
    return points.stream().mapToDouble(at -> at.weight() * integrand.applyAsDouble(at)).sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"all-terms", "all-terms:element=quad", "twisted"})
  void anExactSolutionHasItsValuesAndNoResidual(String problem) {
    for (Element e : randomlyRefined(problem).elements()) {
      List<Point> points = new ArrayList<>(e.quadrature(3));
      points.add(e.at(points.get(1).x(), points.get(1).y()));
      points.addAll(e.vertices());
      e.sides().forEach(side -> points.addAll(side.quadrature(2)));
      for (Point at : points) {
        double x = at.x();
        double y = at.y();
        assertThat(at.value(0)).isCloseTo(x * x + x * y, within(1e-7));
        assertThat(at.gradient(0)).containsExactly(new double[] {2 * x + y, x}, within(1e-6));
        assertThat(at.flux(0))
            .containsExactly(new double[] {4.5 * x + 2 * y, 2 * x + 0.5 * y}, within(1e-6));
        assertThat(at.diffusion()).isEqualTo(1.5);
        // On a twisted cell Lu is only projected.
        assertThat(at.residual(0)).isCloseTo(0, within(problem.equals("twisted") ? 0.1 : 1e-7));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"kink-1d", "l-shape", "l-shape:element=quad", "elasticity-mode-1", "twisted"})
  void sidesEncloseTheirElementsAndJoinTheirNeighbours(String problem) {
    Step step = randomlyRefined(problem);
    int last = step.components() - 1;
    for (Element e : step.elements()) {
      assertThat(integral(e.quadrature(2), at -> 1)).isCloseTo(e.measure(), within(1e-13));
      double[] outflow = new double[2];
      for (Side side : e.sides()) {
        List<Point> points = side.quadrature(6);
        for (int axis = 0; axis < 2; axis++) {
          outflow[axis] += side.normal()[axis] * integral(points, at -> at.value(last));
        }
        assertThat(side.isDirichlet()).isEqualTo(side.neighbour().isEmpty());
        side.neighbour().ifPresent(other -> assertJoined(e, side, other, last));
      }
      assertThat(integral(e.quadrature(8), at -> at.gradient(last)[0]))
          .isCloseTo(outflow[0], within(1e-10));
      assertThat(integral(e.quadrature(8), at -> at.gradient(last)[1]))
          .isCloseTo(outflow[1], within(1e-10));
    }
  }

  private static void assertJoined(Element e, Side side, Element other, int component) {
    assertThat(other.neighbours()).contains(e);
    for (Point own : side.quadrature(2)) {
      Point across = other.at(own.x(), own.y());
      assertThat(across.value(component)).isCloseTo(own.value(component), within(1e-10));
      double jump = 0;
      for (int axis = 0; axis < 2; axis++) {
        jump += (across.flux(component)[axis] - own.flux(component)[axis]) * side.normal()[axis];
      }
      assertThat(own.residual(component)).isCloseTo(jump, within(1e-8));
    }
  }

  @Test
  void hashSetsOfElementsRepeatTheirOrder() {
    List<Element> first = randomlyRefined("l-shape").elements();
    List<Element> again = randomlyRefined("l-shape").elements();
    assertThat(new HashSet<>(again).stream().map(Element::index).toList())
        .isEqualTo(new HashSet<>(first).stream().map(Element::index).toList());
    assertThat(first).doesNotHaveDuplicates().doesNotContainAnyElementsOf(again);
  }

  @Test
  void listsCannotBeChangedAndArraysAreTheCallers() {
    Step step = randomlyRefined("l-shape");
    Element e = step.elements().get(0);
    Side side = e.sides().get(0);
    for (List<?> list :
        List.of(
            step.elements(),
            step.ranking(),
            e.vertices(),
            e.sides(),
            e.neighbours(),
            e.quadrature(64),
            side.quadrature(64))) {
      assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class);
    }
    Point at = side.quadrature(64).get(63);
    for (Supplier<double[]> array :
        List.<Supplier<double[]>>of(
            e::spectrum,
            e::hierarchicalSpectrum,
            side::normal,
            () -> at.gradient(0),
            () -> at.flux(0))) {
      double[] before = array.get().clone();
      Arrays.fill(array.get(), 7);
      assertThat(array.get()).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kink-1d", "l-shape", "l-shape:element=quad"})
  void gainsArePredictedAtTheHighestDegree(String problem) {
    Strategy strategy =
        (step, plan) -> plan.set(step.elements().get(0), Refinement.toDegree(step.maxDegree()));
    Element e = steps(problem, 1, strategy).get(1).elements().get(0);
    assertThat(e.degree()).isEqualTo(21);
    assertThat(e.gainOfRaising()).isFinite();
    assertThat(e.gainOfSplitting().value()).isFinite();
    assertThat(e.gainOfSplitting().refinement())
        .isEqualTo(e.gainOfSplitting().refinement())
        .hasSameHashCodeAs(e.gainOfSplitting().refinement())
        .isNotIn(Refinement.NONE, Refinement.split(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kink-1d", "l-shape", "l-shape:element=quad"})
  void theSpectrumHoldsTheMeanSquare(String problem) {
    for (Element e : randomlyRefined(problem).elements()) {
      double[] a = e.spectrum();
      double sum = IntStream.range(0, a.length).mapToDouble(j -> a[j] * a[j] / (2 * j + 1)).sum();
      assertThat(a).hasSize(e.degree() + 1);
      assertThat(e.hierarchicalSpectrum()).hasSameSizeAs(a);
      assertThat(sum * e.measure())
          .isCloseTo(
              integral(e.quadrature(e.degree() + 1), at -> Math.pow(at.value(0), 2)),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kink-1d", "l-shape", "l-shape:element=quad"})
  void childrenGetTheirOwnDegreesAndMergeBack(String problem) {
    Strategy strategy =
        (step, plan) -> {
          for (Element e : step.elements()) {
            int[] degrees =
                IntStream.range(0, e.childCount()).map(c -> e.childTouches(c, 1) ? 1 : 4).toArray();
            switch (step.number()) {
              case 0 -> plan.set(e, Refinement.split(degrees));
              case 1 -> plan.merge(e);
              default -> plan.set(e, Refinement.splitRepeatedly(2, 3));
            }
            assertThat(plan.refines(e)).isEqualTo(step.number() != 1);
          }
        };
    List<Step> steps = steps(problem, 3, strategy);
    List<Element> parents = steps.get(0).elements();
    for (Element child : steps.get(1).elements()) {
      Point corner = parents.get(child.origin()).vertices().get(1);
      boolean touches =
          child.vertices().stream().anyMatch(at -> at.x() == corner.x() && at.y() == corner.y());
      assertThat(child.degree()).isEqualTo(touches ? 1 : 4);
    }
    int children = parents.get(0).childCount();
    assertThat(steps.get(2).elements())
        .hasSameSizeAs(parents)
        .allMatch(e -> e.degree() == 4 && e.level() == 1);
    assertThat(steps.get(3).elements())
        .hasSize(parents.size() * children * children)
        .allMatch(e -> e.degree() == 3 && e.level() == 3);
  }
}
