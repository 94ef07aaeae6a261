package org.hpbench.problem;

import java.util.List;
import java.util.stream.Stream;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/** The sum of the L-shape's singular function, a front through its corner, a peak and a layer. */
final class MultipleDifficulties implements Manufactured {
  private static final Param<Double> FRONT =
      Param.real("front", 200, Range.openClosed(0, 1e6), "The α of the front.");
  private static final Param<Double> PEAK =
      Param.real("peak", 1000, Range.openClosed(0, 1e12), "The α of the peak.");
  private static final Param<Double> EPSILON =
      Param.real("epsilon", 0.01, Range.closed(1e-9, 1e3), "The width of the layer.");

  static final Definition<Problem> DEFINITION =
      new Family(
              "sector",
              "-Δu = f on the L-shape; u = r^(2/3) sin(2θ/3) + a front of radius 3/4 about (0, -3/4) + a peak at (-√5/4, -1/4) + e^(-(1+y)/ε).",
              (values, cells) ->
                  new MultipleDifficulties(values.get(FRONT), values.get(PEAK), values.get(EPSILON))
                      .on(Sector.mesh(1.5, cells)))
          .withEvenCells()
          .preset(
              "multiple-difficulties",
              "A corner, a front, a peak and a layer at once.",
              FRONT,
              PEAK,
              EPSILON)
          .groups("nist");

  private final WaveFront front;
  private final Peak peak;
  private final List<Manufactured> terms;
  private final double epsilon;

  private MultipleDifficulties(double frontAlpha, double peakAlpha, double epsilon) {
    front = new WaveFront(frontAlpha, 0, -0.75, 0.75);
    peak = new Peak(peakAlpha, -Math.sqrt(5) / 4, -0.25);
    terms = List.of(new ReentrantCorner(2.0 / 3), front, peak);
    this.epsilon = epsilon;
  }

  private double layer(double y) {
    return BoundaryLayer.decay((1 + y) / epsilon);
  }

  @Override
  public void value(double x, double y, double[] values) {
    double sum = layer(y);
    for (Manufactured term : terms) {
      term.value(x, y, values);
      sum += values[0];
    }
    values[0] = sum;
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double byX = 0;
    double byY = -layer(y) / epsilon;
    for (Manufactured term : terms) {
      term.gradient(x, y, gradient);
      byX += gradient[0];
      byY += gradient[1];
    }
    gradient[0] = byX;
    gradient[1] = byY;
  }

  @Override
  public Field source() {
    Field ofFront = front.source();
    Field ofPeak = peak.source();
    return (x, y, f) -> {
      ofFront.at(x, y, f);
      double sum = f[0] - layer(y) / (epsilon * epsilon);
      ofPeak.at(x, y, f);
      f[0] += sum;
    };
  }

  @Override
  public List<Feature> features() {
    Stream<Feature> layer = Stream.of(BoundaryLayer.layer(Locus.Line.horizontal(-1), epsilon));
    return Stream.concat(terms.stream().flatMap(term -> term.features().stream()), layer).toList();
  }
}
