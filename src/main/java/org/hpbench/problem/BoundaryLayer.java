package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/** Advection towards the corner (1, 1), with a layer of width ε on both sides that meet there. */
record BoundaryLayer(double epsilon) implements Manufactured {
  private static final Param<Double> EPSILON =
      Param.real("epsilon", 0.1, Range.closed(1e-9, 1e3), "The diffusion, and the layers' width.");

  private static final Family FAMILY =
      new Family(
          "square",
          "-εΔu + 2u_x + u_y = f on (-1,1)²; u = (1 - e^(-(1-x)/ε)) (1 - e^(-(1-y)/ε)) cos(π(x+y)).",
          (values, cells) -> new BoundaryLayer(values.get(EPSILON)).on(Grid.square(-1, 1, cells)));

  static final List<Definition<Problem>> PRESETS =
      List.of(
          FAMILY
              .preset("boundary-layer-mild", "Advection with wide layers.", EPSILON)
              .groups("nist"),
          FAMILY
              .preset(
                  "boundary-layer-strong", "Advection with thin layers.", EPSILON.withDefault(1e-3))
              .groups("nist"));

  /** Exactly 0 far from the layer, where subnormal numbers would be slow. */
  static double decay(double distanceOverWidth) {
    return distanceOverWidth > 200 ? 0 : Math.exp(-distanceOverWidth);
  }

  /** The declaration of a layer exp(-distance / width), which is felt for some 25 widths. */
  static Feature layer(Locus.Line line, double width) {
    return Feature.steep(line, 2 * width, 25 * width);
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] =
        (1 - decay((1 - x) / epsilon))
            * (1 - decay((1 - y) / epsilon))
            * Math.cos(Math.PI * (x + y));
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double ex = decay((1 - x) / epsilon);
    double ey = decay((1 - y) / epsilon);
    double cos = Math.cos(Math.PI * (x + y));
    double wave = -Math.PI * (1 - ex) * (1 - ey) * Math.sin(Math.PI * (x + y));
    gradient[0] = wave - ex / epsilon * (1 - ey) * cos;
    gradient[1] = wave - ey / epsilon * (1 - ex) * cos;
  }

  @Override
  public Field source() {
    return (x, y, f) -> {
      double ex = decay((1 - x) / epsilon);
      double ey = decay((1 - y) / epsilon);
      double both = (1 - ex) * (1 - ey);
      double byCos = 2 * epsilon * Math.PI * Math.PI * both - ex * (1 - ey) / epsilon;
      double bySin = -Math.PI * (3 * both + 2 * ex * (1 - ey) + 2 * ey * (1 - ex));
      f[0] = byCos * Math.cos(Math.PI * (x + y)) + bySin * Math.sin(Math.PI * (x + y));
    };
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    coefficients.diffusion(epsilon).advection(2, 1);
  }

  @Override
  public List<Feature> features() {
    return List.of(
        layer(Locus.Line.vertical(1), epsilon),
        layer(Locus.Line.horizontal(1), epsilon),
        Feature.smooth(0.5));
  }
}
