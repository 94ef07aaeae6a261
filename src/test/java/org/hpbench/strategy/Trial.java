package org.hpbench.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.Galerkin;
import org.hpbench.fem.Unmetered;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;

/** A run that keeps its steps and plans, on data for which a rule can be worked out by hand. */
record Trial(List<Step> steps, List<Plan> plans) {
  /** -u'' = f, for a polynomial u that is declared to have the regularity 3 everywhere. */
  record Polynomial(PolynomialFunction u) implements Equation {
    /** The sum of a[j] P(j). */
    static Polynomial legendre(double... a) {
      PolynomialFunction sum = new PolynomialFunction(new double[] {0});
      for (int j = 0; j < a.length; j++) {
        PolynomialFunction factor = new PolynomialFunction(new double[] {a[j]});
        sum = sum.add(PolynomialsUtils.createLegendrePolynomial(j).multiply(factor));
      }
      return new Polynomial(sum);
    }

    /** A solution on (-1, 1) whose errors in degrees k up to p + 3 fit k^-α exactly. */
    static Polynomial converging(int p, double alpha) {
      double[] a = new double[p + 4];
      for (int k = p + 1; k <= p + 3; k++) {
        // P(k) - P(k-2) has the energy 2(2k-1), and is orthogonal to its like.
        double gain = Math.pow(k - 1, -2 * alpha) - Math.pow(k, -2 * alpha);
        a[k] += Math.sqrt(gain / (4 * k - 2));
        a[k - 2] -= Math.sqrt(gain / (4 * k - 2));
      }
      return legendre(a);
    }

    @Override
    public void coefficients(int region, double x, double y, Coefficients coefficients) {
      coefficients.diffusion(1);
    }

    @Override
    public Field source(int region) {
      PolynomialFunction curvature = u.polynomialDerivative().polynomialDerivative();
      return (x, y, f) -> f[0] = -curvature.value(x);
    }

    @Override
    public Boundary boundary(int part) {
      return Boundary.dirichlet((x, y, g) -> g[0] = u.value(x));
    }

    @Override
    public List<Feature> features() {
      return List.of(new Feature(new Locus.Everywhere(), 3, distance -> 1));
    }
  }

  static Trial of(String problem, String strategy, int refinements) {
    Problem created = Problems.CATALOG.parse(problem).create();
    return of(created.equation(), created.mesh(), strategy, refinements);
  }

  static Trial of(Equation equation, Mesh mesh, String strategy, int refinements) {
    Scheme scheme = Strategies.CATALOG.parse(strategy).create();
    return run(equation, mesh, scheme, Objects.requireNonNull(scheme.estimator()), refinements);
  }

  /** A run on u = P(2) that gets its indicators from a script, by step and element. */
  static Trial scripted(
      Mesh mesh, String strategy, int refinements, ToDoubleBiFunction<Integer, Integer> script) {
    int[] number = {0};
    Estimator estimator =
        solution -> {
          double[] squares = new double[solution.mesh().size()];
          Arrays.setAll(squares, e -> Math.pow(script.applyAsDouble(number[0], e), 2));
          number[0]++;
          return Indicators.ofSquares(squares, solution.norm());
        };
    Scheme scheme = Strategies.CATALOG.parse(strategy).create();
    return run(Polynomial.legendre(0, 0, 1), mesh, scheme, estimator, refinements);
  }

  /** Equal intervals on (-1, 1). */
  static Mesh intervals(int cells) {
    return Problems.CATALOG.parse("kink-1d:cells=" + cells).create().mesh();
  }

  private static Trial run(
      Equation equation, Mesh mesh, Scheme scheme, Estimator estimator, int refinements) {
    Trial trial = new Trial(new ArrayList<>(), new ArrayList<>());
    Scheme recording =
        new Scheme(
            step -> {
              Plan plan = scheme.strategy().plan(step);
              trial.plans.add(plan);
              return plan;
            },
            estimator,
            scheme.marker(),
            scheme.coarsening(),
            scheme.degree(),
            scheme.maxDegree(),
            scheme.usesSingularities());
    Goal goal = new Goal(1e-9, true, refinements, 20_000);
    Unmetered effort = new Unmetered();
    new AdaptiveLoop(equation, recording, estimator, goal, effort)
        .run(
            new Galerkin(equation, mesh.reference(), effort),
            mesh,
            (step, changes) -> trial.steps.add(step));
    return trial;
  }

  Mesh mesh(int step) {
    return steps.get(step).mesh();
  }

  Mesh lastMesh() {
    return mesh(steps.size() - 1);
  }

  <T> List<T> byElement(int step, IntFunction<T> figure) {
    return IntStream.range(0, mesh(step).size()).mapToObj(figure).toList();
  }

  List<Integer> splits(int step) {
    return byElement(step, plans.get(step)::splits);
  }

  List<Integer> degrees(int step) {
    return byElement(step, plans.get(step)::degree);
  }

  /** For each element, h if it is to be split, p if raised, and - if neither. */
  String choices(int step) {
    Plan plan = plans.get(step);
    return String.join(
        "", byElement(step, e -> plan.splits(e) > 0 ? "h" : plan.refines(e) ? "p" : "-"));
  }
}
