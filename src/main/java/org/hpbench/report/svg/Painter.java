package org.hpbench.report.svg;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hpbench.report.svg.Svg.Anchor;

/**
 * Draws the elements of one panel. What that takes is bounded by the panel's area, however many
 * there are: in a crowded panel, the small ones are left to a {@link Mosaic}.
 */
final class Painter {
  private static final int MOST_OUTLINES = 10_000;

  /** In square pixels, the least that keeps its outline in a crowded panel. */
  private static final double SMALL = 6;

  /** In pixels, a perimeter that the rounding of the coordinates would swallow. */
  private static final double INVISIBLE = 0.1;

  /** Parsers refuse very long attributes. */
  private static final int LONGEST_PATH = 100_000;

  private final Svg svg;
  private final DegreeScale scale;
  private boolean simplified;

  Painter(Svg svg, DegreeScale scale) {
    this.svg = svg;
    this.scale = scale;
  }

  /** Whether any panel so far has had elements without outlines. */
  boolean hasSimplified() {
    return simplified;
  }

  /** The patches are made anew for each pass, so that millions need no memory. */
  void paint(Box panel, Supplier<Stream<Patch>> patches) {
    List<Patch> drawn =
        patches
            .get()
            .filter(patch -> patch.outline().perimeter() > INVISIBLE)
            .limit(MOST_OUTLINES + 1)
            .toList();
    if (drawn.size() > MOST_OUTLINES) {
      simplified = true;
      Mosaic mosaic = new Mosaic(panel);
      patches.get().forEach(mosaic::add);
      mosaic.draw(svg, scale);
      drawn =
          patches
              .get()
              .filter(patch -> patch.outline().area() >= SMALL && patch.outline().thickness() >= 1)
              .toList();
    }
    Map<String, StringBuilder> fills = new TreeMap<>();
    Map<String, StringBuilder> halves = new TreeMap<>();
    Map<String, StringBuilder> outlines = new TreeMap<>();
    for (Patch patch : drawn) {
      String stroke = Svg.stroke(Svg.INK, lineWidth(patch.outline()));
      String fill = Svg.fill(scale.colour(patch.level()));
      if (patch.level() == patch.upright()) {
        addAndFlush(fills, stroke.replace(Svg.fill("none"), fill), patch.outline());
      } else {
        add(fills, fill, patch.outline());
        add(outlines, stroke, patch.outline());
        add(halves, Svg.fill(scale.colour(patch.upright())), patch.outline().upperLeft());
      }
    }
    Stream.of(fills, halves, outlines)
        .forEach(layer -> layer.forEach((style, path) -> svg.path(path, style)));
    drawn.stream().filter(Patch::labelled).forEach(this::label);
  }

  private static StringBuilder add(Map<String, StringBuilder> layer, String style, Polygon shape) {
    return layer.computeIfAbsent(style, key -> new StringBuilder()).append(shape.path());
  }

  private void addAndFlush(Map<String, StringBuilder> layer, String style, Polygon shape) {
    StringBuilder path = add(layer, style, shape);
    if (path.length() > LONGEST_PATH) {
      svg.path(path, style);
      path.setLength(0);
    }
  }

  /** Thinner around thin elements, whose colour would otherwise drown in ink. */
  private static double lineWidth(Polygon outline) {
    double thickness = outline.thickness();
    if (thickness < 1.5) {
      return thickness > 0.4 ? 0.08 : thickness > 0.1 ? 0.02 : 0;
    }
    return thickness > 10 ? 0.6 : thickness > 4 ? 0.4 : 0.2;
  }

  private void label(Patch patch) {
    Polygon outline = patch.outline();
    double x = outline.centre(0);
    double y = outline.centre(1);
    if (patch.level() == patch.upright()) {
      write(patch.level(), x, y, outline.clearance());
    } else {
      Polygon half = outline.upperLeft();
      write(patch.upright(), half.centre(0), half.centre(1), half.clearance());
      write(patch.level(), 2 * x - half.centre(0), 2 * y - half.centre(1), half.clearance());
    }
  }

  private void write(int degree, double x, double y, double room) {
    if (room > (degree < 10 ? 6.2 : 8.4)) {
      String colour = scale.isDark(degree) ? " " + Svg.fill("#ffffff") : "";
      svg.text(x, y + 3.5, Anchor.MIDDLE, Text.count(degree), "font-size=\"10\"" + colour);
    }
  }
}
