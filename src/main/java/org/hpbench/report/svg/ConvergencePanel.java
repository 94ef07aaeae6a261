package org.hpbench.report.svg;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hpbench.report.svg.Svg.Anchor;
import org.hpbench.run.Figures;
import org.hpbench.run.RunResult;
import org.hpbench.run.StepRow;

/**
 * The true error and the estimate against dofs, on the scale on which the expected rate is a
 * straight line: log dofs if the highest degree never changed, and else the cube root, or in one
 * dimension the square root.
 */
final class ConvergencePanel {
  private record Curve(String name, ToDoubleFunction<Figures> value, String colour, boolean open) {
    String line() {
      return Svg.stroke(colour, 1.5) + (open ? " stroke-dasharray=\"5 3\"" : "");
    }

    /** An open dot shows around a full one where the curves agree. */
    double radius() {
      return open ? 3.2 : 1.9;
    }

    String dot() {
      return Svg.fill(open ? "#ffffff" : colour) + " stroke=\"" + colour + "\"";
    }
  }

  /** Beyond this many steps, only the last gets a dot. */
  private static final int MOST_DOTS = 100;

  private final Svg svg;
  private final Box panel;
  private final List<Figures> steps;
  private final boolean absolute;
  private final double tolerance;
  private final List<Curve> curves;

  ConvergencePanel(Svg svg, Box panel, RunResult run) {
    this.svg = svg;
    this.panel = panel;
    steps = run.steps().stream().map(StepRow::figures).toList();
    absolute = run.spec().absolute();
    tolerance = run.spec().tolerance();
    curves =
        Stream.of(
                new Curve(
                    "true error", absolute ? Figures::absError : Figures::error, "#0072b2", false),
                new Curve("estimate", this::estimate, "#d55e00", true))
            .filter(curve -> steps.stream().mapToDouble(curve.value).anyMatch(v -> hasLog(v)))
            .toList();
  }

  private double estimate(Figures step) {
    double scale = hasGoal() ? Math.abs(step.functional()) : step.solutionNorm();
    return step.estimate() * (absolute ? scale : 1);
  }

  private boolean hasGoal() {
    return !Double.isNaN(steps.get(0).functional());
  }

  private static boolean hasLog(double value) {
    return value > 0 && Double.isFinite(value);
  }

  void draw(int dimension) {
    if (curves.isEmpty()) {
      svg.text(panel.midX(), panel.midY(), Anchor.MIDDLE, Text.of("No error above zero to draw"));
      return;
    }
    Axis dofs = drawDofs(dimension);
    Axis errors = drawErrors();
    dofs.drawBelow(svg, panel.endY());
    double left = panel.endX();
    for (int k = curves.size() - 1; k >= 0; k--) {
      Curve curve = curves.get(k);
      svg.group(curve.name.replace(' ', '-'), () -> drawCurve(curve, dofs, errors));
      Text name = Text.of(curve.name);
      left -= name.width() + 42;
      double y = panel.y() - 14;
      svg.line(left, y, left + 30, y, curve.line());
      svg.circle(left + 15, y, curve.radius(), curve.dot());
      svg.text(left + 36, y + 4.5, Anchor.START, name);
    }
  }

  private Axis drawDofs(int dimension) {
    var range = steps.stream().mapToDouble(step -> (double) step.dofs()).summaryStatistics();
    boolean algebraic = steps.stream().mapToInt(Figures::maxDegree).distinct().count() == 1;
    double power = 1.0 / (dimension + 1);
    Axis axis =
        algebraic
            ? Axis.ofCounts(
                Math::log, range.getMin() / 1.5, range.getMax() * 1.5, panel.x(), panel.endX())
            : Axis.ofCounts(
                count -> Math.pow(count, power),
                range.getMin() / 2,
                range.getMax() * 1.1,
                panel.x(),
                panel.endX());
    axis.drawUprights(svg, panel);
    Text scale =
        algebraic ? Text.of("a log scale") : Text.of("the scale N").raised("1/" + (dimension + 1));
    svg.text(
        panel.midX(),
        panel.endY() + 42,
        Anchor.MIDDLE,
        Text.of("degrees of freedom N, on ").then(scale));
    return axis;
  }

  private Axis drawErrors() {
    var range =
        curves.stream()
            .flatMapToDouble(curve -> steps.stream().mapToDouble(curve.value))
            .filter(ConvergencePanel::hasLog)
            .summaryStatistics();
    // A tolerance that the run came nowhere near would squeeze the curves.
    boolean near = tolerance > range.getMin() / 100 && tolerance < range.getMax() * 100;
    double least = near ? Math.min(tolerance, range.getMin()) : range.getMin();
    double most = near ? Math.max(tolerance, range.getMax()) : range.getMax();
    Axis axis = Axis.logarithmic(least / 2, most * 2, panel.endY(), panel.y());
    axis.drawLevels(svg, panel);
    axis.drawLeft(svg, panel.x());
    svg.upright(
        panel.x() - 56,
        panel.midY(),
        Text.of(
            (absolute ? "absolute" : "relative")
                + " error in the "
                + (hasGoal() ? "goal" : "energy norm")));
    if (near) {
      double y = axis.at(tolerance);
      svg.line(
          panel.x(), y, panel.endX(), y, Svg.stroke(Svg.GREY, 1) + " stroke-dasharray=\"2 3\"");
      svg.text(panel.x() + 8, y - 5, Anchor.START, Text.of("tolerance"), Svg.fill(Svg.GREY));
    }
    return axis;
  }

  /** A step without a value leaves a gap. */
  private void drawCurve(Curve curve, Axis dofs, Axis errors) {
    double[] x = steps.stream().mapToDouble(step -> dofs.at((double) step.dofs())).toArray();
    double[] y = steps.stream().mapToDouble(curve.value).map(errors::at).toArray();
    StringBuilder path = new StringBuilder();
    for (int k = 0; k < x.length; k++) {
      if (Double.isFinite(y[k])) {
        path.append(k > 0 && Double.isFinite(y[k - 1]) ? 'L' : 'M');
        path.append(Svg.number(x[k])).append(' ').append(Svg.number(y[k]));
      }
    }
    svg.path(path, curve.line());
    for (int k = x.length > MOST_DOTS ? x.length - 1 : 0; k < x.length; k++) {
      if (Double.isFinite(y[k])) {
        svg.circle(x[k], y[k], curve.radius(), curve.dot());
      }
    }
  }
}
