package org.hpbench.plugin.samples;

import static org.hpbench.api.Field.constant;

import java.util.List;
import org.hpbench.api.Field;
import org.hpbench.api.Parameter;
import org.hpbench.api.Place;
import org.hpbench.api.Plugin;
import org.hpbench.api.Problem;
import org.hpbench.api.Registry;

/** Problems, sound and not. */
public final class Posed implements Plugin {
  private static final Parameter<Double> ALPHA =
      Parameter.real("alpha", 1000, 1, 1e6, "Sharpness.");
  private static final Parameter<String> FAULT =
      Parameter.choice(
          "fault",
          "none",
          List.of(
              "none",
              "gradient",
              "open",
              "floating",
              "unused",
              "lid",
              "step",
              "region",
              "negative",
              "nan",
              "hanging",
              "kind",
              "throws",
              "resonant"),
          "The mistake.");
  private static final double[][] CORNERS = {{0, 0}, {2, 0}, {1.5, 1}, {0, 1.2}, {1, 0}, {0.9, 1}};

  @Override
  public void register(Registry registry) {
    registry.problem("my-peak", "As peak-mild.", (s, p) -> peak(p, s.get(ALPHA)), ALPHA);
    registry.problem("my-slit", "As slit.", (s, p) -> slit(p));
    registry.problem("all-terms", "A quadratic.", (s, p) -> allTerms(p.domain("unit-square")));
    registry.problem(
        "twisted",
        "The same on quadrilaterals that are no parallelograms.",
        (s, p) -> terms(p.mesh(CORNERS, new int[][] {{0, 4, 5, 3}, {5, 2, 1, 4}})));
    registry.problem("rod", "Two materials.", (s, p) -> rod(p));
    registry.problem("ball", "An insulated ball.", (s, p) -> ball(p));
    registry.problem("root-source", "An undeclared singularity.", (s, p) -> rootSource(p));
    registry.problem("unsound", "Fails.", (s, p) -> unsound(p, s.get(FAULT)), FAULT);
  }

  private static void peak(Problem problem, double alpha) {
    Field exponent = (x, y) -> alpha * ((x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5));
    Field u = (x, y) -> Math.exp(-exponent.at(x, y));
    problem
        .domain("unit-square")
        .solution(
            u,
            (x, y) -> -2 * alpha * (x - 0.5) * u.at(x, y),
            (x, y) -> -2 * alpha * (y - 0.5) * u.at(x, y))
        .front(0.5, 0.5, 0, 0.7 / Math.sqrt(alpha))
        .terms()
        .source((x, y) -> 4 * alpha * (1 - exponent.at(x, y)) * u.at(x, y));
  }

  private static void slit(Problem problem) {
    Field half = (x, y) -> (Math.atan2(y, x) + (y < 0 ? 2 * Math.PI : 0)) / 2;
    Field root = (x, y) -> Math.sqrt(Math.hypot(x, y));
    problem
        .domain("slit")
        .singularPoint(0, 0, 0.5)
        .solution(
            (x, y) -> root.at(x, y) * Math.sin(half.at(x, y)),
            (x, y) -> -Math.sin(half.at(x, y)) / (2 * root.at(x, y)),
            (x, y) -> Math.cos(half.at(x, y)) / (2 * root.at(x, y)));
  }

  /** With u = x² + xy, A∇u is (4.5x + 2y, 2x + 0.5y). */
  private static Problem terms(Problem problem) {
    Field u = (x, y) -> x * x + x * y;
    problem
        .terms()
        .diffusion(constant(2), constant(0.5), constant(1))
        .advection(constant(1), constant(-2))
        .reaction(constant(3))
        .source((x, y) -> -5 + y + 3 * u.at(x, y));
    return problem.solution(u, (x, y) -> 2 * x + y, (x, y) -> x);
  }

  private static void allTerms(Problem problem) {
    terms(problem)
        .neumann((x, y) -> x > 0.999, (x, y) -> 4.5 + 2 * y)
        .robin((x, y) -> y > 0.999, constant(2), (x, y) -> 2 * x + 0.5 + 2 * (x * x + x));
  }

  /** The flux is 1 throughout, so the squared norm is 1/1 + 1/4. */
  private static void rod(Problem problem) {
    problem
        .interval(0, 2)
        .neumann(Place.EVERYWHERE, constant(1))
        .dirichlet((x, y) -> x < 1, constant(0));
    problem.terms((x, y) -> x > 1).diffusion(constant(4));
  }

  /** The solution is x²/2 - x⁴/4, and its squared norm 8/315. */
  private static void ball(Problem problem) {
    problem
        .interval(0, 1)
        .neumann(Place.EVERYWHERE, constant(0))
        .terms()
        .diffusion((x, y) -> x * x)
        .source((x, y) -> x * x * (5 * x * x - 3));
  }

  /** The flux is 2x - 2√x, and the squared norm 2/15. */
  private static void rootSource(Problem problem) {
    problem
        .interval(0, 1)
        .neumann(Place.EVERYWHERE, constant(0))
        .terms()
        .source((x, y) -> 1 / Math.sqrt(x) - 2);
  }

  private static void unsound(Problem problem, String fault) {
    problem.mesh(CORNERS, new int[][] {{0, 4, 3}, {4, 5, 3}});
    if (!fault.equals("open")) {
      problem.dirichlet((x, y) -> !fault.equals("floating") || y < 0.001, constant(1));
    }
    switch (fault) {
      case "gradient" -> problem.solution((x, y) -> x * y, (x, y) -> y, (x, y) -> -x);
      case "floating" ->
          problem
              .mesh(
                  new double[][] {{0, 0}, {1, 0}, {0, 1}, {2, 1}, {3, 1}, {2, 2}},
                  new int[][] {{0, 1, 2}, {3, 4, 5}})
              .neumann((x, y) -> y > 0.001, constant(1));
      case "unused" -> problem.neumann((x, y) -> x > 9, constant(0));
      case "lid" -> problem.dirichlet((x, y) -> y < 0.001, constant(2));
      case "step" ->
          problem.dirichlet((x, y) -> y < 0.001, (x, y) -> Math.abs(x - 0.3) < 0.1 ? 3 : 1);
      case "region" -> problem.terms((x, y) -> x > 9);
      case "negative" -> problem.terms().diffusion((x, y) -> x - 0.5);
      case "nan" -> problem.terms().source((x, y) -> Math.sqrt(x - 0.5));
      case "hanging" ->
          problem.mesh(
              new double[][] {{0, 0}, {2, 0}, {1, 1}, {1, 0}, {1, -1}},
              new int[][] {{0, 1, 2}, {0, 3, 4}, {3, 1, 4}});
      case "resonant" ->
          problem
              .mesh(new double[][] {{0, 0}, {1, 0}, {0, 1}}, new int[][] {{0, 1, 2}})
              .terms()
              .reaction(constant(-5 * Math.PI * Math.PI));
      case "kind" -> problem.interval(0, 1);
      case "throws" -> throw new AssertionError("my own");
      default -> {}
    }
  }
}
