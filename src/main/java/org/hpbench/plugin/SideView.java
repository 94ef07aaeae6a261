package org.hpbench.plugin;

import java.util.List;
import java.util.Optional;
import org.hpbench.api.Element;
import org.hpbench.api.Point;
import org.hpbench.api.Side;
import org.hpbench.basis.GaussRule;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Contact;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Field;

/**
 * A side as plug-ins see it.
 *
 * @param contact on the boundary, the whole side with the neighbour -1
 */
record SideView(ElementView element, int side, Contact contact) implements Side {
  @Override
  public Optional<Element> neighbour() {
    return contact.neighbour() < 0 ? Optional.empty() : Optional.of(other());
  }

  private ElementView other() {
    return new ElementView(element.solution(), contact.neighbour());
  }

  @Override
  public boolean isDirichlet() {
    return contact.neighbour() < 0 && boundary().isDirichlet();
  }

  private Boundary boundary() {
    return element.solution().primary().equation().boundary(element.cell().boundary(side));
  }

  @Override
  public double length() {
    return element.cell().sideLength(side) * Math.abs(contact.to() - contact.from());
  }

  @Override
  public double[] normal() {
    Cell cell = element.cell();
    double length = cell.sideLength(side);
    return new double[] {cell.normal(side, 0) / length, cell.normal(side, 1) / length};
  }

  @Override
  public List<Point> quadrature(int n) {
    int count = ElementView.checkedPoints(n);
    GaussRule rule = GaussRule.legendre(element.cell().reference().dimension() == 1 ? 1 : count);
    Samples own = along(element, side, contact.from(), contact.to(), rule);
    double[] normal = normal();
    if (contact.neighbour() < 0) {
      return own.points((q, component) -> misfit(own.point(q), normal, component));
    }
    Samples across = along(other(), contact.itsSide(), contact.itsFrom(), contact.itsTo(), rule);
    return own.points(
        (q, component) -> {
          double flux = outward(own.point(q), normal, component);
          double jump = outward(across.point(q), normal, component) - flux;
          // The condition of a line source holds half of it.
          return element.cell().boundary(side) == Cell.INTERIOR
              ? jump
              : jump + 2 * (misfit(own.point(q), normal, component) + flux);
        });
  }

  private Samples along(ElementView owner, int itsSide, double from, double to, GaussRule rule) {
    Cell cell = owner.cell();
    Samples samples = new Samples(owner, rule.size());
    double length = length();
    for (int q = 0; q < rule.size(); q++) {
      double t = from + rule.point(q) * (to - from);
      samples.add(
          cell.reference().sidePoint(itsSide, t, 0),
          cell.reference().sidePoint(itsSide, t, 1),
          cell.sideX(itsSide, t),
          cell.sideY(itsSide, t),
          rule.weight(q) * length);
    }
    return samples;
  }

  private double misfit(Point point, double[] normal, int component) {
    Boundary boundary = boundary();
    if (boundary.isDirichlet()) {
      boolean fixed = (boundary.fixedComponents() >> component & 1) != 0;
      return fixed ? 0 : -outward(point, normal, component);
    }
    double[] values = new double[element.solution().primary().components()];
    boundary.data().at(point.x(), point.y(), values);
    double misfit = values[component] - outward(point, normal, component);
    Field transfer = boundary.transfer();
    if (transfer != null) {
      transfer.at(point.x(), point.y(), values);
      misfit -= values[0] * point.value(component);
    }
    return misfit;
  }

  private static double outward(Point point, double[] normal, int component) {
    double[] flux = point.flux(component);
    return flux[0] * normal[0] + flux[1] * normal[1];
  }
}
