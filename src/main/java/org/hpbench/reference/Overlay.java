package org.hpbench.reference;

import java.util.BitSet;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.problem.Problem;

/**
 * Integrates the difference of two piecewise polynomials on different refinements of one initial
 * mesh. For one thread.
 *
 * <ol>
 *   <li>It descends the {@link Forest} of one mesh, and halves its {@link View} of the other
 *       function in step, down to each element.
 *   <li>Where that function is still split there, it descends on with the element's polynomial.
 *   <li>On each piece both are polynomials, or one has a {@link Summary}. Their modes are
 *       subtracted before anything is squared, so a small difference keeps its digits.
 * </ol>
 */
final class Overlay {
  /** Degrees that are no more than this share of a difference are not worth Gauss points. */
  private static final double NOT_INTEGRATED = 1e-4;

  private final ReferenceCell reference;
  private final Halving halving;
  private final EnergyProduct energy;
  private final Runnable checkpoint;

  /** The function that is viewed may be changed by the negligible share of itself. */
  Overlay(Problem problem, double negligible, Runnable checkpoint) {
    reference = problem.mesh().reference();
    halving = new Halving(reference, negligible);
    energy = new EnergyProduct(problem.equation(), problem.mesh(), checkpoint);
    this.checkpoint = checkpoint;
  }

  Halving halving() {
    return halving;
  }

  EnergyProduct energy() {
    return energy;
  }

  /** The energy norm of the difference between a function on a mesh and any other. */
  double distance(Mesh mesh, Snapshot onMesh, Snapshot other) {
    BitSet all = new BitSet();
    all.set(0, mesh.size());
    double[] sum = {0};
    visit(
        onMesh.forest(),
        all,
        other,
        Map.of(),
        (view, e) -> sum[0] += deviation(mesh.cell(e), view, onMesh.modes(e, energy)).square());
    return Math.sqrt(sum[0]);
  }

  /** Hands over the view of a snapshot on each wanted element of a forest, in their order. */
  void visit(
      Forest forest,
      BitSet wanted,
      Snapshot seen,
      Map<Integer, Summary> summaries,
      ObjIntConsumer<View> visitor) {
    int next = wanted.nextSetBit(0);
    for (int root = 0; root < forest.rootCount(); root++) {
      View view = View.of(seen, seen.forest().root(root), summaries, energy);
      next = visit(forest, forest.root(root), view, wanted, next, visitor);
    }
  }

  /** Takes the first wanted element that is yet to be visited, or -1, and returns the same. */
  private int visit(
      Forest forest, int node, View view, BitSet wanted, int next, ObjIntConsumer<View> visitor) {
    if (next < 0 || next >= forest.endElement(node)) {
      return next;
    }
    if (forest.axis(node) == Forest.LEAF) {
      visitor.accept(view, next);
      return wanted.nextSetBit(next + 1);
    }
    View[] halves = view.halves(forest.axis(node), halving);
    int later = visit(forest, forest.child(node, 0), halves[0], wanted, next, visitor);
    return visit(forest, forest.child(node, 1), halves[1], wanted, later, visitor);
  }

  /** How the function that is seen on a cell differs from a polynomial. */
  Deviation deviation(Cell cell, View view, Modes polynomial) {
    if (view instanceof View.Polynomial seen) {
      Modes difference = difference(cell, seen.modes().get(), polynomial);
      Modes moments = energy.apply(cell, difference);
      return new Deviation(
          Math.max(0, difference.dot(moments)), moments.withDegree(reference, polynomial.degree));
    }
    View.Split split = (View.Split) view;
    Summary summary = split.summary();
    if (summary != null) {
      return bySummary(cell, summary, polynomial);
    }
    int axis = split.axis();
    View[] views = split.children().get();
    Modes[] halves = halving.restrict(polynomial, axis);
    Deviation first = deviation(halving.half(cell, axis, 0), views[0], halves[0]);
    Deviation second = deviation(halving.half(cell, axis, 1), views[1], halves[1]);
    return new Deviation(
        first.square() + second.square(),
        halving.sumMoments(first.moments(), second.moments(), axis));
  }

  private Deviation bySummary(Cell cell, Summary summary, Modes polynomial) {
    Deviation rest = summary.rest();
    Modes difference = difference(cell, summary.projection(), polynomial);
    Modes moments = energy.apply(cell, difference);
    double square = rest.square() + 2 * difference.dot(rest.moments()) + difference.dot(moments);
    Modes kept = moments.withDegree(reference, polynomial.degree);
    kept.add(1, rest.moments());
    return new Deviation(Math.max(0, square), kept);
  }

  private Modes difference(Cell cell, Modes one, Modes other) {
    checkpoint.run();
    Modes difference = one.withDegree(reference, Math.max(one.degree, other.degree));
    difference.add(-1, other);
    return energy.needsQuadrature(cell)
        ? difference.trimmed(reference, NOT_INTEGRATED, other.degree)
        : difference;
  }
}
