package org.hpbench.fem.quadrature;

import java.util.List;
import java.util.function.Consumer;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.basis.ScatteredPoints;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Feature;

/**
 * Chooses quadrature rules that resolve a problem's declared features on any element, however
 * coarse. Weights sum to 1. An integrator serves one thread, and one cell at a time.
 */
public final class Integrator {
  private final List<Feature> features;
  private final ScatteredPoints scattered;
  private final Runnable checkpoint;

  /** The checkpoint is called often during long rules, and may throw to cancel. */
  public Integrator(ReferenceCell reference, List<Feature> features, Runnable checkpoint) {
    this.features = features;
    this.scattered = new ScatteredPoints(reference);
    this.checkpoint = checkpoint;
  }

  /**
   * Passes one or more samplings that together make a rule for the cell. It is exact, or at a
   * singularity nearly so, for products of two polynomials of one degree more than given.
   */
  public void overCell(Cell cell, int degree, Integrand integrand, Consumer<Sampling> consumer) {
    Difficulty difficulty = Difficulty.of(features, cell.corners());
    if (difficulty.dominant() == null && !difficulty.needsSubdivision(0, integrand)) {
      consumer.accept(cell.reference().gauss(difficulty.points(degree, 1, integrand)));
      return;
    }
    scattered.clear();
    Batches batches = new Batches(scattered, consumer, checkpoint);
    if (cell.reference().dimension() == 1) {
      PointSink sink = (t, weight) -> batches.add(t, 0, weight);
      new SegmentRule(features, cell, 0, 1, degree, integrand, sink).emit(0, 1, 0);
    } else if (cell.reference().sides() == 4) {
      new QuadRule(features, cell, degree, integrand, batches).emit(0, 1, 0, 1, 0);
    } else {
      new TriangleRule(features, cell, degree, integrand, batches).emit();
    }
    batches.flush();
  }

  /** Passes a rule for a side, in the side's parameter; a side that is a point has t = 0. */
  public void overSide(Cell cell, int side, int degree, Integrand integrand, PointSink sink) {
    overSide(cell, side, 0, 1, degree, integrand, sink);
  }

  /** The same for the part between two parameters, with weights that sum to their distance. */
  public void overSide(
      Cell cell,
      int side,
      double start,
      double end,
      int degree,
      Integrand integrand,
      PointSink sink) {
    if (cell.reference().dimension() == 1) {
      sink.accept(0, 1);
      return;
    }
    int from = cell.reference().sideVertex(side, 0);
    int to = cell.reference().sideVertex(side, 1);
    new SegmentRule(features, cell, from, to, degree, integrand, sink).emit(start, end, 0);
  }
}
