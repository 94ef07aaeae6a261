package org.hpbench.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hpbench.report.svg.Svg.Anchor;

/** Takes values from {@code low} to {@code high} to places from {@code start} to {@code end}. */
final class Axis {
  private record Tick(double place, Text label) {}

  private final DoubleUnaryOperator warp;
  private final double low;
  private final double high;
  private final double start;
  private final double end;
  private final List<Tick> ticks = new ArrayList<>();

  private Axis(DoubleUnaryOperator warp, double low, double high, double start, double end) {
    this.warp = warp;
    this.low = low;
    this.high = high;
    this.start = start;
    this.end = end;
  }

  static Axis linear(double low, double high, double start, double end) {
    Axis axis = new Axis(DoubleUnaryOperator.identity(), low, high, start, end);
    axis.tickEvery(axis.roundStep(high - low, 80), value -> Text.number(value, 12));
    return axis;
  }

  /** Whole numbers from 0. */
  static Axis counting(int high, double start, double end) {
    Axis axis = new Axis(DoubleUnaryOperator.identity(), 0, high, start, end);
    axis.tickEvery(Math.max(1, axis.roundStep(high, 26)), value -> Text.count(Math.round(value)));
    return axis;
  }

  static Axis logarithmic(double low, double high, double start, double end) {
    Axis axis = new Axis(Math::log10, low, high, start, end);
    double decades = Math.log10(high) - Math.log10(low);
    int stride = (int) Math.max(1, axis.roundStep(decades, 42));
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high) + 1e-9; power++) {
      if (decades < 2) {
        for (int factor : new int[] {1, 2, 5}) {
          double value = factor * Math.pow(10, power);
          axis.tick(value, Text.number(value, 1));
        }
      } else if (power % stride == 0) {
        axis.tick(Math.pow(10, power), Text.powerOfTen(power));
      }
    }
    return axis;
  }

  /** Counts on any increasing scale, with the roundest labels that have room. */
  static Axis ofCounts(
      DoubleUnaryOperator warp, double low, double high, double start, double end) {
    Axis axis = new Axis(warp, low, high, start, end);
    for (int factor : new int[] {1, 5, 2, 3, 7}) {
      for (long decade = 1_000_000_000_000L; decade > 0; decade /= 10) {
        double place = axis.at((double) (factor * decade));
        Text label = Text.count(factor * decade);
        double gap = factor == 1 ? 10 : factor == 5 || factor == 2 ? 18 : 40;
        if (axis.ticks.stream()
            .allMatch(
                tick ->
                    Math.abs(tick.place - place)
                        > gap + (tick.label.width() + label.width()) / 2)) {
          axis.tick((double) (factor * decade), label);
        }
      }
    }
    return axis;
  }

  /** The least of 1, 2 and 5 times a power of ten that spans so many pixels. */
  private double roundStep(double range, double pixels) {
    double least = range * Math.min(0.5, pixels / Math.abs(end - start));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
  }

  private void tickEvery(double step, DoubleFunction<Text> label) {
    for (long k = (long) Math.floor(low / step); k <= (long) Math.ceil(high / step); k++) {
      tick((double) k * step, label.apply((double) k * step));
    }
  }

  private void tick(double value, Text label) {
    double share = (at(value) - start) / (end - start);
    if (share > -1e-6 && share < 1 + 1e-6) {
      ticks.add(new Tick(at(value), label));
    }
  }

  double at(double value) {
    double from = warp.applyAsDouble(low);
    return start
        + (end - start) * (warp.applyAsDouble(value) - from) / (warp.applyAsDouble(high) - from);
  }

  void drawBelow(Svg svg, double y) {
    svg.line(start, y, end, y, Svg.stroke(Svg.GREY, 0.8));
    for (Tick tick : ticks) {
      svg.line(tick.place, y, tick.place, y + 4, Svg.stroke(Svg.GREY, 0.8));
      svg.text(tick.place, y + 20, Anchor.MIDDLE, tick.label);
    }
  }

  void drawLeft(Svg svg, double x) {
    svg.line(x, start, x, end, Svg.stroke(Svg.GREY, 0.8));
    for (Tick tick : ticks) {
      svg.line(x - 4, tick.place, x, tick.place, Svg.stroke(Svg.GREY, 0.8));
      svg.text(x - 7, tick.place + 4.5, Anchor.END, tick.label);
    }
  }

  /** The grid lines of a vertical axis. */
  void drawLevels(Svg svg, Box panel) {
    ticks.forEach(
        tick ->
            svg.line(panel.x(), tick.place, panel.endX(), tick.place, Svg.stroke(Svg.FAINT, 1)));
  }

  /** The grid lines of a horizontal axis. */
  void drawUprights(Svg svg, Box panel) {
    ticks.forEach(
        tick ->
            svg.line(tick.place, panel.y(), tick.place, panel.endY(), Svg.stroke(Svg.FAINT, 1)));
  }
}
