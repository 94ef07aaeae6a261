package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Indicators;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.jspecify.annotations.Nullable;

/**
 * SMOOTH_PRED, section 4.9 of Mitchell and McClain's survey, after Melenk and Wohlmuth. Refining an
 * element with indicator η predicts γp η for it if it is raised, and γh η (h'/h)^p for each child
 * if it is split; h'/h is 1/√2 for one bisection of a triangle and 1/2 for an interval. An element
 * whose indicator is at most its prediction is p-refined, and any other is h-refined.
 *
 * <p>Our choices: the first prediction is 0, so the first refinement is by h; splits for conformity
 * predict like others; an element that is left alone keeps its prediction; a coarsened one has
 * shown itself smooth, and is raised when it is next refined.
 */
final class SmoothPrediction implements Rule {
  private static final Param<Double> GAMMA_H =
      Param.real("gamma-h", 4, Range.above(0), "The allowance in the prediction for a split.");
  private static final Param<Double> GAMMA_P =
      Param.real(
          "gamma-p", Math.sqrt(0.4), Range.open(0, 1), "The predicted factor of one more degree.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("smooth-pred", "Splits where the error fell less than smoothness predicts.")
          .parameters(GAMMA_H, GAMMA_P)
          .define(values -> new SmoothPrediction(values.get(GAMMA_H), values.get(GAMMA_P)))
          .groups("survey");

  private final double gammaH;
  private final double gammaP;
  private @Nullable Mesh lastMesh;
  private @Nullable Indicators lastIndicators;
  private double[] predictions = new double[0];

  private SmoothPrediction(double gammaH, double gammaP) {
    this.gammaH = gammaH;
    this.gammaP = gammaP;
  }

  @Override
  public void observe(Step step) {
    Mesh mesh = step.mesh();
    double[] next = new double[mesh.size()];
    for (int e = 0; lastMesh != null && lastIndicators != null && e < next.length; e++) {
      int origin = mesh.origin(e);
      int degree = lastMesh.degree(origin);
      int generations = mesh.cell(e).level() - lastMesh.cell(origin).level();
      if (generations > 0) {
        double shrinking = mesh.cell(e).measure() / lastMesh.cell(origin).measure();
        double factor = Math.pow(shrinking, (double) degree / mesh.reference().dimension());
        next[e] = gammaH * factor * lastIndicators.get(origin);
      } else if (generations < 0 || mesh.degree(e) < degree) {
        next[e] = Double.POSITIVE_INFINITY;
      } else if (mesh.degree(e) > degree) {
        next[e] = gammaP * lastIndicators.get(origin);
      } else {
        next[e] = predictions[origin];
      }
    }
    predictions = next;
    lastMesh = mesh;
    lastIndicators = step.indicators();
  }

  @Override
  public Choice choose(Step step, int element) {
    return step.indicators().get(element) <= predictions[element] ? Choice.P : Choice.H;
  }
}
