package org.hpbench.adapt;

import java.util.BitSet;
import java.util.function.DoubleSupplier;
import org.hpbench.estimate.Indicators;

/** Selects the elements to refine. */
@FunctionalInterface
public interface Marker {
  /**
   * Returns the marked elements.
   *
   * @param target the absolute estimate at which the run would stop
   */
  BitSet mark(Indicators indicators, DoubleSupplier target, Forecast forecast);

  /** What refining each element is expected to cost and to gain. Asking makes the h-or-p choice. */
  interface Forecast {
    /** The step that the forecast is for. */
    Step step();

    /** The element's share of the work before refinement, in any unit. */
    double work(int element);

    /** The factor on that work. */
    double growth(int element);

    /** The factor on the square of its error. */
    double reduction(int element);
  }
}
