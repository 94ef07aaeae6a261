package org.hpbench.strategy;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Step;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;

/** What De Sterck et al. make of the declared singularities. They do not use fronts and layers. */
record Singularities(Step step) {
  /** The Sobolev regularity s on a closed cell; infinite away from all singularities. */
  double regularity(Cell cell) {
    double regularity = Double.POSITIVE_INFINITY;
    for (Feature feature : step.declaredFeatures()) {
      if (feature.isSingular() && feature.touches(cell.corners())) {
        regularity = Math.min(regularity, feature.regularity());
      }
    }
    return regularity;
  }

  /** Whether a cell touches a singular point. Grading towards a line would double at each level. */
  boolean touchesPoint(Cell cell) {
    for (Feature feature : step.declaredFeatures()) {
      boolean isPoint = cell.reference().dimension() == 1 || feature.locus() instanceof Locus.Point;
      if (isPoint && feature.isSingular() && feature.touches(cell.corners())) {
        return true;
      }
    }
    return false;
  }

  /** One split, which lowers the squared error by (h'/h)^(2 min(p, s-1)): (10) and (12). */
  Move split(int e) {
    Mesh mesh = step.mesh();
    double order = Math.min(mesh.degree(e), regularity(mesh.cell(e)) - 1);
    return step.canSplit(e)
        ? step.split(e).expecting(mesh.reference().childCount(), halving(order))
        : Move.STAY;
  }

  /**
   * The ⌈p / (s-1)⌉ splits towards a singular point that gain as much as one does on a smooth
   * element of degree p. The new elements have that degree.
   */
  Move graded(int e, int degree) {
    return graded(e, degree, halving(degree));
  }

  /** The fewest splits towards a singular point that bring the squared error down by a factor. */
  Move graded(int e, int degree, double reduction) {
    Cell cell = step.mesh().cell(e);
    if (!step.canSplit(e)) {
      return Move.STAY;
    }
    double needed = Math.log(reduction) / Math.log(halving(regularity(cell) - 1));
    // In doubles, 1 / (1.1 - 1) may be a little above 10. No cell survives 700 splits.
    int generations = (int) Math.max(1, Math.min(700, Math.ceil(needed - 1e-9)));
    double work = Math.pow((double) degree / step.mesh().degree(e), cell.reference().dimension());
    return Move.split(generations, degree).expecting(work * pieces(cell, generations), reduction);
  }

  private double halving(double order) {
    return Math.pow(
        step.mesh().reference().childCount(), -2 * order / step.mesh().reference().dimension());
  }

  private int pieces(Cell cell, int generations) {
    if (generations == 0 || !cell.canSplit() || !touchesPoint(cell)) {
      return 1;
    }
    return IntStream.range(0, cell.reference().childCount())
        .map(child -> pieces(cell.child(child), generations - 1))
        .sum();
  }

  Plan refineMarked(IntFunction<Move> moves) {
    Plan plan = step.refineMarked(moves);
    plan.focusSplits(this::touchesPoint);
    return plan;
  }
}
