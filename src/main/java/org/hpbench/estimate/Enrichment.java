package org.hpbench.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.hpbench.fem.Part;
import org.hpbench.fem.Patch;
import org.hpbench.fem.PieceLoad;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;

/** The functions that a refinement of one element adds, on the patch that it changes. */
final class Enrichment {
  final Patch patch = new Patch();
  final List<Part> parts = new ArrayList<>();
  final List<Integer> orders = new ArrayList<>();

  private Enrichment() {}

  /**
   * A triangle and its mate, unless its side 0 is on the boundary. The mate is the neighbour across
   * that side, or the neighbour's child that has it as its own side 0.
   */
  static List<Part> pair(Solution solution, int e) {
    return pair(solution.mesh(), solution::part, e);
  }

  private static List<Part> pair(Mesh mesh, IntFunction<Part> source, int e) {
    int neighbour = mesh.neighbour(e, 0);
    if (neighbour < 0) {
      return List.of(source.apply(e));
    }
    int side = mesh.neighbourSide(e, 0);
    Part whole = source.apply(neighbour);
    return List.of(source.apply(e), side == 0 ? whole : whole.child(2 - side));
  }

  /**
   * A split with unchanged degrees: of an interval or a quadrilateral, or of a triangle and its
   * mate.
   */
  static Enrichment bySplitting(Solution solution, int e) {
    return bySplitting(solution, solution::part, e);
  }

  /** The same, from a source of the solution's parts that may keep them. */
  static Enrichment bySplitting(Solution solution, IntFunction<Part> source, int e) {
    Mesh mesh = solution.mesh();
    if (mesh.reference().dimension() == 1) {
      return ofHalves(source.apply(e), mesh.degree(e), mesh.degree(e));
    }
    if (mesh.mayHang()) {
      return ofCut(source.apply(e), mesh.reference().children(), mesh.order(e));
    }
    Enrichment enrichment = new Enrichment();
    Patch patch = enrichment.patch;
    pair(mesh, source, e).forEach(enrichment::addChildren);
    if (mesh.neighbour(e, 0) >= 0) {
      patch.freeVertex(0, 0, 1, 0, 2, 0, 3, 0);
      patch.joinSides(0, 1, 3, 2, mesh.sideDegree(e, 0));
      patch.joinSides(1, 2, 2, 1, mesh.sideDegree(e, 0));
    } else if ((solution.element(e).dirichletSides() & 1) == 0) {
      patch.freeVertex(0, 0, 1, 0);
      patch.freeSide(0, 1);
      patch.freeSide(1, 2);
    }
    return enrichment;
  }

  /** The functions of a quadrilateral's children that vanish on its sides. */
  static Enrichment ofCut(Part part, Children cut, int order) {
    Enrichment enrichment = new Enrichment();
    int columns = cut.vertex(0, 2, 0) < 1 ? 2 : 1;
    for (int child = 0; child < cut.count(); child++) {
      enrichment.add(part.child(cut, child), order);
      if (child % columns == 1) {
        enrichment.patch.joinSides(child - 1, 1, child, 3, Order.along(order, 1));
      }
      if (child >= columns) {
        enrichment.patch.joinSides(child - columns, 2, child, 0, Order.along(order, 0));
      }
    }
    if (cut.count() == 4) {
      enrichment.patch.freeVertex(0, 2, 1, 3, 2, 1, 3, 0);
    }
    return enrichment;
  }

  /** An element's interior functions of a higher order. */
  static Enrichment ofBubbles(Part part, int order) {
    Enrichment enrichment = new Enrichment();
    enrichment.add(part, order);
    return enrichment;
  }

  /** The halves of an interval, with degrees up to its own. */
  static Enrichment ofHalves(Part part, int left, int right) {
    Enrichment enrichment = new Enrichment();
    enrichment.add(part.child(0), left);
    enrichment.add(part.child(1), right);
    enrichment.patch.freeVertex(0, 1, 1, 0);
    return enrichment;
  }

  /**
   * One more degree; on a triangle's edges too, and so on neighbours that would hold those down.
   */
  static Enrichment byRaising(Solution solution, IntFunction<Part> source, int e) {
    Mesh mesh = solution.mesh();
    if (mesh.reference().sides() != 3) {
      return ofBubbles(source.apply(e), Order.plus(mesh.order(e), 1, Integer.MAX_VALUE));
    }
    int degree = mesh.degree(e) + 1;
    Enrichment enrichment = new Enrichment();
    enrichment.add(source.apply(e), degree);
    for (int side = 0; side < mesh.reference().edges(); side++) {
      int neighbour = mesh.neighbour(e, side);
      if (neighbour >= 0) {
        int piece =
            enrichment.add(source.apply(neighbour), Math.max(degree, mesh.degree(neighbour)));
        enrichment.patch.joinSides(0, side, piece, mesh.neighbourSide(e, side), degree);
      } else if ((solution.element(e).dirichletSides() >> side & 1) == 0) {
        enrichment.patch.freeSide(0, side);
      }
    }
    return enrichment;
  }

  private int add(Part part, int order) {
    parts.add(part);
    orders.add(order);
    return patch.add(part.form(), order);
  }

  private void addChildren(Part parent) {
    int first = add(parent.child(0), parent.degree());
    int second = add(parent.child(1), parent.degree());
    patch.joinSides(first, 2, second, 1, parent.degree());
  }

  /** The solution's residual on each piece, up to the higher of its old and new degree. */
  double[][] residuals() {
    double[][] residuals = new double[parts.size()][];
    for (int k = 0; k < residuals.length; k++) {
      residuals[k] =
          parts.get(k).residual(Math.max(Order.degree(orders.get(k)), parts.get(k).degree()));
    }
    return residuals;
  }

  PieceLoad[] condensedResiduals() {
    PieceLoad[] loads = new PieceLoad[parts.size()];
    for (int k = 0; k < loads.length; k++) {
      loads[k] = parts.get(k).condensedResidual(orders.get(k));
    }
    return loads;
  }

  PieceLoad[] condensedProducts() {
    PieceLoad[] loads = new PieceLoad[parts.size()];
    for (int k = 0; k < loads.length; k++) {
      loads[k] = parts.get(k).condensedProducts(orders.get(k));
    }
    return loads;
  }
}
