package org.hpbench.report.svg;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.basis.Order;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Locus;

/**
 * A window on a two-dimensional mesh, shown in a panel. The window is relative to an origin, and
 * cells are clipped before they are scaled, so no magnification loses digits.
 */
record MeshView(Mesh mesh, Locus.Point origin, Box window, Box panel) {
  void draw(Svg svg, Painter painter) {
    painter.paint(panel, () -> IntStream.range(0, mesh.size()).boxed().flatMap(this::patch));
    ReferenceCell reference = mesh.reference();
    StringBuilder boundary = new StringBuilder();
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      for (int side = 0; side < reference.sides(); side++) {
        if (cell.boundary(side) != Cell.INTERIOR) {
          int from = reference.sideVertex(side, 0);
          int to = reference.sideVertex(side, 1);
          Polygon line =
              show(relative(new Polygon(cell.x(from), cell.y(from), cell.x(to), cell.y(to))));
          boundary.append(isSeen(line) ? line.path() : "");
        }
      }
    }
    svg.path(boundary, Svg.stroke(Svg.INK, 1.8));
  }

  /** Of many tiny sides in a row, only those that cross a pixel's border are needed. */
  private static boolean isSeen(Polygon line) {
    return IntStream.range(1, line.size())
        .anyMatch(k -> (int) line.x(k) != (int) line.x(0) || (int) line.y(k) != (int) line.y(0));
  }

  private Stream<Patch> patch(int element) {
    Polygon cell = relative(new Polygon(mesh.cell(element).corners()));
    Polygon outline = show(cell);
    if (outline.area() == 0) {
      return Stream.empty();
    }
    int inXi = Order.along(mesh.order(element), 0);
    int inEta = Order.along(mesh.order(element), 1);
    boolean xiIsLevel = Math.abs(cell.x(1) - cell.x(0)) >= Math.abs(cell.y(1) - cell.y(0));
    return Stream.of(new Patch(outline, xiIsLevel ? inXi : inEta, xiIsLevel ? inEta : inXi, true));
  }

  private Polygon relative(Polygon shape) {
    return shape.map(x -> x - origin.x(), y -> y - origin.y());
  }

  /** What the panel shows of a shape that is given relative to the origin. */
  private Polygon show(Polygon shape) {
    // The margin keeps rounding from cutting off a boundary that runs along the window's edge.
    double margin = 1e-6 * window.extent();
    return shape
        .clip(
            new Box(
                window.x() - margin,
                window.y() - margin,
                window.width() + 2 * margin,
                window.height() + 2 * margin))
        .map(this::pageX, this::pageY);
  }

  double pageX(double x) {
    return panel.x() + (x - window.x()) / window.width() * panel.width();
  }

  double pageY(double y) {
    return panel.endY() - (y - window.y()) / window.height() * panel.height();
  }
}
