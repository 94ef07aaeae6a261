package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/**
 * The solution of -εu'' + u = 1 on (0, 1) with zero boundary values. With c = 1/√ε it is written as
 * 1 - (e^(-cx) + e^(-c(1-x))) / (1 + e^(-c)), which cannot overflow.
 */
record ReactionLayer(double epsilon) implements Manufactured {
  private static final Param<Double> EPSILON =
      Param.real(
          "epsilon", 1e-5, Range.closed(1e-16, 100), "The diffusion: the layers' width squared.");

  static final Definition<Problem> DEFINITION =
      new Family(
              "interval",
              "-εu'' + u = 1 on (0,1), with u = 0 at both ends. Bammer, Schröder and Wihler, section 5.1.1.",
              (values, cells) ->
                  new ReactionLayer(values.get(EPSILON)).on(Grid.interval(0, 1, cells)))
          .onIntervals()
          .preset("layer-1d", "Reaction and diffusion, with a layer at each end.", EPSILON)
          .groups("one-dimensional");

  private double layer(double distance) {
    double width = Math.sqrt(epsilon);
    return BoundaryLayer.decay(distance / width) / (1 + BoundaryLayer.decay(1 / width));
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = 1 - layer(x) - layer(1 - x);
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    gradient[0] = (layer(x) - layer(1 - x)) / Math.sqrt(epsilon);
    gradient[1] = 0;
  }

  @Override
  public Field source() {
    return Field.constant(1);
  }

  @Override
  public Field boundaryValues() {
    return Field.constant(0);
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    coefficients.diffusion(epsilon).reaction(1);
  }

  @Override
  public List<Feature> features() {
    return List.of(
        BoundaryLayer.layer(Locus.Line.vertical(0), Math.sqrt(epsilon)),
        BoundaryLayer.layer(Locus.Line.vertical(1), Math.sqrt(epsilon)));
  }
}
