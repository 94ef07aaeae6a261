package org.hpbench.estimate;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.fem.Part;
import org.hpbench.fem.Patch;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Mesh;

/** The functions that a refinement of one element adds, on the patch that it changes. */
final class Enrichment {
  final Patch patch = new Patch();
  final List<Part> parts = new ArrayList<>();
  final List<Integer> degrees = new ArrayList<>();

  private Enrichment() {}

  /**
   * A triangle and its mate, unless its side 0 is on the boundary. The mate is the neighbour across
   * that side, or the neighbour's child that has it as its own side 0.
   */
  static List<Part> pair(Solution solution, int e) {
    int neighbour = solution.mesh().neighbour(e, 0);
    if (neighbour < 0) {
      return List.of(solution.part(e));
    }
    int side = solution.mesh().neighbourSide(e, 0);
    Part whole = solution.part(neighbour);
    return List.of(solution.part(e), side == 0 ? whole : whole.child(2 - side));
  }

  /** A split with unchanged degrees: of an interval, or of a triangle and its mate. */
  static Enrichment bySplitting(Solution solution, int e) {
    Mesh mesh = solution.mesh();
    if (mesh.reference().dimension() == 1) {
      return ofHalves(solution.part(e), mesh.degree(e), mesh.degree(e));
    }
    Enrichment enrichment = new Enrichment();
    Patch patch = enrichment.patch;
    pair(solution, e).forEach(enrichment::addChildren);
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

  /** The halves of an interval, with degrees up to its own. */
  static Enrichment ofHalves(Part part, int left, int right) {
    Enrichment enrichment = new Enrichment();
    enrichment.add(part.child(0), left);
    enrichment.add(part.child(1), right);
    enrichment.patch.freeVertex(0, 1, 1, 0);
    return enrichment;
  }

  /**
   * One more degree, on the element's edges too, and so on neighbours that would hold those down.
   */
  static Enrichment byRaising(Solution solution, int e) {
    Mesh mesh = solution.mesh();
    int degree = mesh.degree(e) + 1;
    Enrichment enrichment = new Enrichment();
    enrichment.add(solution.part(e), degree);
    for (int side = 0; side < mesh.reference().edges(); side++) {
      int neighbour = mesh.neighbour(e, side);
      if (neighbour >= 0) {
        int piece =
            enrichment.add(solution.part(neighbour), Math.max(degree, mesh.degree(neighbour)));
        enrichment.patch.joinSides(0, side, piece, mesh.neighbourSide(e, side), degree);
      } else if ((solution.element(e).dirichletSides() >> side & 1) == 0) {
        enrichment.patch.freeSide(0, side);
      }
    }
    return enrichment;
  }

  private int add(Part part, int degree) {
    parts.add(part);
    degrees.add(degree);
    return patch.add(part.form(), degree);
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
      residuals[k] = parts.get(k).residual(Math.max(degrees.get(k), parts.get(k).degree()));
    }
    return residuals;
  }
}
