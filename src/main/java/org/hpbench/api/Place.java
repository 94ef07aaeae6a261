package org.hpbench.api;

/**
 * Selects cells of the initial mesh by their centres, or sides on its boundary by their midpoints.
 * Those are rounded, so test {@code x > 0.999} rather than {@code x == 1}.
 */
@FunctionalInterface
public interface Place {
  /** Selects all. */
  Place EVERYWHERE = (x, y) -> true;

  /** Whether the cell or the side with this centre is selected; in one dimension y is 0. */
  boolean contains(double x, double y);
}
