package org.hpbench.report.svg;

import java.util.List;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Locus;
import org.hpbench.report.svg.Svg.Anchor;

/** A two-dimensional mesh as a whole, and rows of zooms below it. */
final class MeshPanels {
  private static final int COLUMNS = 4;
  private static final int MOST_FOCI = 4;
  private static final double GAP = 20;
  private static final double HEADING = 24;
  private static final double CAPTION = 32;
  private static final String MARK = "#d7191c";

  private final Svg svg;
  private final Painter painter;
  private final Mesh mesh;
  private final Box domain;

  MeshPanels(Svg svg, Painter painter, Mesh mesh) {
    this.svg = svg;
    this.painter = painter;
    this.mesh = mesh;
    domain = Box.around(mesh);
  }

  /**
   * Returns the y at which the drawing ends.
   *
   * @param below where the zooms start, and how wide they are together
   * @param notes gets what the reader must be told
   */
  double draw(List<Focus> foci, Box square, Box below, List<String> notes) {
    List<Focus> hidden =
        foci.stream().filter(focus -> !Zoom.series(focus, domain, 1).isEmpty()).toList();
    int each = hidden.size() <= 2 ? COLUMNS : COLUMNS / 2;
    List<List<Zoom>> series =
        hidden.stream().limit(MOST_FOCI).map(focus -> Zoom.series(focus, domain, each)).toList();
    if (hidden.size() > MOST_FOCI) {
      notes.add("Zooms show the " + MOST_FOCI + " most refined of " + hidden.size() + " points.");
    }
    svg.group("mesh", () -> drawWhole(square, series));
    double side = (below.width() - (COLUMNS - 1) * GAP) / COLUMNS;
    double rowHeight = HEADING + side + CAPTION;
    int slot = 0;
    for (int f = 0; f < series.size(); f++) {
      List<Zoom> zooms = series.get(f);
      if (slot % COLUMNS + zooms.size() > COLUMNS) {
        slot += COLUMNS - slot % COLUMNS;
      }
      int row = slot / COLUMNS;
      double left = below.x() + (slot % COLUMNS) * (side + GAP);
      double top = below.y() + row * rowHeight + HEADING;
      svg.text(left, top - 9, Anchor.START, letter(f), "font-weight=\"bold\" " + Svg.fill(MARK));
      svg.text(left + 16, top - 9, Anchor.START, zooms.get(0).focus().describe(2));
      for (int k = 0; k < zooms.size(); k++) {
        Box panel = new Box(left + k * (side + GAP), top, side, side);
        List<Zoom> rest = zooms.subList(k, zooms.size());
        svg.group("zoom-" + (f + 1) + "-" + (k + 1), () -> drawZoom(rest, panel));
      }
      slot += zooms.size();
    }
    int rows = (slot + COLUMNS - 1) / COLUMNS;
    return below.y() + rows * rowHeight;
  }

  private static Text letter(int focus) {
    return Text.of(Character.toString('A' + focus));
  }

  private void drawWhole(Box square, List<List<Zoom>> series) {
    double width = square.width() * domain.width() / domain.extent();
    double height = square.height() * domain.height() / domain.extent();
    Box panel = new Box(square.midX() - width / 2, square.midY() - height / 2, width, height);
    MeshView view = new MeshView(mesh, new Locus.Point(0, 0), domain, panel);
    view.draw(svg, painter);
    Axis.linear(domain.x(), domain.endX(), panel.x(), panel.endX())
        .drawBelow(svg, panel.endY() + 6);
    Axis.linear(domain.y(), domain.endY(), panel.endY(), panel.y()).drawLeft(svg, panel.x() - 6);
    for (int f = 0; f < series.size(); f++) {
      Zoom first = series.get(f).get(0);
      Locus.Point point = first.focus().point();
      Polygon window = first.window(domain).outline().map(x -> x + point.x(), y -> y + point.y());
      Box mark = mark(view, window);
      double x = mark.endX() + 20 > square.endX() ? mark.x() - 10 : mark.endX() + 10;
      double y = Math.max(mark.y() - 2, panel.y() + 10);
      svg.circle(x, y, 8, Svg.fill("#ffffff") + " stroke=\"" + MARK + "\"");
      String style = "font-size=\"11\" font-weight=\"bold\" " + Svg.fill(MARK);
      svg.text(x, y + 4, Anchor.MIDDLE, letter(f), style);
    }
  }

  /** Draws the first of the zooms, and marks the second in it. */
  private void drawZoom(List<Zoom> zooms, Box panel) {
    Zoom zoom = zooms.get(0);
    Box window = zoom.window(domain);
    MeshView view = new MeshView(mesh, zoom.focus().point(), window, panel);
    view.draw(svg, painter);
    svg.path(panel.outline().path(), Svg.stroke("#888888", 0.8));
    if (zooms.size() > 1) {
      mark(view, zooms.get(1).window(domain).outline());
    }
    double y = panel.endY() + 18;
    svg.text(panel.x(), y, Anchor.START, Text.of("× ").then(Text.number(zoom.magnification(), 4)));
    Text width = Text.of("width ").then(Text.number(window.width(), 3));
    svg.text(panel.endX(), y, Anchor.END, width, Svg.fill(Svg.GREY));
  }

  /** Frames a square, or rings it if it is too small for that, and returns the space taken. */
  private Box mark(MeshView view, Polygon square) {
    Polygon shown = square.map(view::pageX, view::pageY);
    double side = shown.x(1) - shown.x(0);
    double x = shown.centre(0);
    double y = shown.centre(1);
    for (String style : List.of(Svg.stroke("#ffffff", 2.4), Svg.stroke(MARK, 1.4))) {
      if (side < 6) {
        svg.circle(x, y, 6, style);
      } else {
        svg.path(shown.path(), style);
      }
    }
    double taken = Math.max(side, 12);
    return new Box(x - taken / 2, y - taken / 2, taken, taken);
  }
}
