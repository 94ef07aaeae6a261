package org.hpbench.strategy;

import java.util.List;
import java.util.Optional;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;

/**
 * The hp versions of MWEE and MACE, section 5.1 of De Sterck et al. An element at a singular point
 * is graded into linear ones until its squared error is a quarter, or {@code graded-reduction}. Any
 * other doubles its degree if {@code max-degree} allows, and is split if not.
 *
 * <p>Doubling is expected to lower the squared error by (h/2)^(2p), which is (23) and {@code
 * factor=general}, or by (θ^p / 2^α)² with θ = (√b - √a) / (√b + √a) on an interval from distance a
 * to b of a singularity x^α, which is (21) and {@code factor=babuska}. The paper prints (21) as a
 * ratio of errors; (20) shows that it is one of their squares.
 *
 * <p>The paper takes every other element as smooth. We split one that touches a singular line, and
 * forecast no gain where (23) is above 1, as on an element wider than 2.
 */
record EfficientDoubling(boolean babuska, double gradedReduction) implements Strategy {
  private static final Param<String> FACTOR =
      Param.choice(
          "factor",
          "general",
          List.of("general", "babuska"),
          "The forecast for doubling a degree.");
  private static final Param<Double> GRADED_REDUCTION =
      Param.real(
          "graded-reduction",
          0.25,
          Range.open(0, 1),
          "The factor on the squared error that grading aims at.");

  static final Definition<Scheme> HP_MWEE =
      define("hp-mwee", "As mwee, but doubles the degree of smooth elements.", "wee");
  static final Definition<Scheme> HP_MACE =
      define("hp-mace", "As mace, but doubles the degree of smooth elements.", "ace");

  private static Definition<Scheme> define(String name, String summary, String marker) {
    return EfficientSplitting.paper(name, summary)
        .parameters(FACTOR, GRADED_REDUCTION)
        .marker(marker)
        .runsOn("interval; triangle, quad (factor=general)")
        .define(
            values ->
                new EfficientDoubling(
                    values.get(FACTOR).equals("babuska"), values.get(GRADED_REDUCTION)))
        .groups("de-sterck");
  }

  @Override
  public Optional<String> objection(String problem, Mesh initial, List<Feature> declared) {
    boolean applies =
        initial.reference().dimension() == 1 && declared.stream().anyMatch(Feature::isSingular);
    return babuska && !applies
        ? Optional.of(
            "factor=babuska holds only in one dimension, beside a singularity x^α; use factor=general")
        : Optional.empty();
  }

  @Override
  public Plan plan(Step step) {
    Singularities singularities = new Singularities(step);
    return singularities.refineMarked(
        e -> {
          Cell cell = step.mesh().cell(e);
          int p = step.mesh().degree(e);
          if (singularities.touchesPoint(cell)) {
            return singularities.graded(e, 1, gradedReduction);
          }
          if (2 * p > step.maxDegree() || Double.isFinite(singularities.regularity(cell))) {
            return singularities.split(e);
          }
          double reduction =
              babuska ? babuska(step, cell, p) : Math.pow(cell.diameter() / 2, 2 * p);
          return Move.toDegree(2 * p)
              .expecting(1 << cell.reference().dimension(), Math.min(1, reduction));
        });
  }

  private static double babuska(Step step, Cell cell, int p) {
    double slowest = 0;
    for (Feature feature : step.declaredFeatures()) {
      if (feature.isSingular()) {
        double near = feature.locus().distance(cell.corners());
        double theta =
            cell.diameter() / Math.pow(Math.sqrt(near + cell.diameter()) + Math.sqrt(near), 2);
        slowest = Math.max(slowest, Math.pow(theta, p) / Math.pow(2, feature.exponent()));
      }
    }
    return slowest * slowest;
  }
}
