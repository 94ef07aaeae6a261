package org.hpbench.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hpbench.mesh.Mesh;
import org.hpbench.report.svg.Svg.Anchor;

/**
 * A mesh of intervals as bars of their degrees: against x, and for each focus against the distance
 * from it on a log scale, where a geometric mesh has bars of equal width.
 */
final class IntervalPanels {
  private static final int MOST_FOCI = 3;
  private static final double HEIGHT = 200;
  private static final double GAP = 36;

  private final Svg svg;
  private final Painter painter;
  private final Mesh mesh;
  private final Box domain;

  IntervalPanels(Svg svg, Painter painter, Mesh mesh) {
    this.svg = svg;
    this.painter = painter;
    this.mesh = mesh;
    domain = Box.around(mesh);
  }

  /** As {@link MeshPanels#draw}. */
  double draw(List<Focus> foci, Box square, Box below, List<String> notes) {
    Axis position = Axis.linear(domain.x(), domain.endX(), square.x(), square.endX());
    svg.group("mesh", () -> drawBars(square, position, position::at, Text.of("x"), true));
    if (foci.size() > MOST_FOCI) {
      notes.add(
          "Log scales show the " + MOST_FOCI + " most refined of " + foci.size() + " points.");
    }
    double top = below.y();
    for (int f = 0; f < Math.min(MOST_FOCI, foci.size()); f++) {
      Focus focus = foci.get(f);
      Box row = new Box(below.x(), top + 34, below.width(), HEIGHT);
      svg.text(row.x(), row.y() - 9, Anchor.START, Text.of("About the ").then(focus.describe(1)));
      svg.group("zoom-" + (f + 1), () -> drawAbout(focus, row));
      top = row.endY() + 52;
    }
    return top;
  }

  /** Each side of the focus has a panel, and the left one is mirrored. */
  private void drawAbout(Focus focus, Box row) {
    double centre = focus.point().x();
    List<Integer> signs = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      if (reach(centre, sign) > noise(centre)) {
        signs.add(sign);
      }
    }
    double width = (row.width() - (signs.size() - 1) * GAP) / signs.size();
    // The elements at the focus would be endless, so the axis stops a little into them.
    double nearest = nearestVertex(centre) / 3;
    for (int k = 0; k < signs.size(); k++) {
      int sign = signs.get(k);
      Box panel = new Box(row.x() + k * (width + GAP), row.y(), width, row.height());
      Axis distance =
          sign > 0
              ? Axis.logarithmic(nearest, reach(centre, sign), panel.x(), panel.endX())
              : Axis.logarithmic(nearest, reach(centre, sign), panel.endX(), panel.x());
      Text title =
          Text.of("distance to the " + (sign > 0 ? "right" : "left") + " of ")
              .then(Text.number(centre, 4));
      drawBars(
          panel, distance, x -> distance.at(Math.max(nearest, sign * (x - centre))), title, k == 0);
    }
  }

  private double reach(double centre, int sign) {
    return sign > 0 ? domain.endX() - centre : centre - domain.x();
  }

  private static double noise(double centre) {
    return 8 * Math.ulp(centre);
  }

  private double nearestVertex(double centre) {
    return IntStream.range(0, 2 * mesh.size())
        .mapToDouble(k -> Math.abs(mesh.cell(k / 2).x(k % 2) - centre))
        .filter(distance -> distance > noise(centre))
        .min()
        .orElseThrow();
  }

  private void drawBars(
      Box panel, Axis level, DoubleUnaryOperator pageX, Text title, boolean named) {
    Axis degrees = Axis.counting(mesh.maxDegree() + 1, panel.endY(), panel.y());
    degrees.drawLevels(svg, panel);
    painter.paint(
        panel,
        () ->
            IntStream.range(0, mesh.size())
                .mapToObj(e -> bar(e, pageX, degrees))
                .filter(bar -> bar.outline().area() > 0));
    level.drawBelow(svg, panel.endY());
    svg.text(panel.midX(), panel.endY() + 40, Anchor.MIDDLE, title);
    if (named) {
      degrees.drawLeft(svg, panel.x());
      svg.upright(panel.x() - 36, panel.midY(), Text.of("degree"));
    }
  }

  private Patch bar(int element, DoubleUnaryOperator pageX, Axis degrees) {
    double from = pageX.applyAsDouble(mesh.cell(element).x(0));
    double to = pageX.applyAsDouble(mesh.cell(element).x(1));
    double top = degrees.at(mesh.degree(element));
    Box bar = new Box(Math.min(from, to), top, Math.abs(to - from), degrees.at(0) - top);
    return new Patch(bar.outline(), mesh.degree(element), mesh.degree(element), false);
  }
}
