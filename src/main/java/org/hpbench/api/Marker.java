package org.hpbench.api;

import java.util.Collection;

/** Selects the elements to refine. An instance serves one run. */
@FunctionalInterface
public interface Marker {
  /**
   * Returns elements of the step, in any order. Its indicators and its target are those that the
   * strategy marks by: mostly the run's, but {@code alternate}, for one, sets targets of its own. A
   * strategy need not ask in every step.
   */
  Collection<Element> mark(Step step, Forecast forecast);

  /**
   * What the strategy's refinement of an element is expected to cost and to gain. Asking for the
   * growth or the reduction makes the strategy choose that refinement, which may be dear. Unless a
   * built-in strategy has a forecast of its own, the solution is taken to be smooth.
   */
  interface Forecast {
    /**
     * The element's share of the work before refinement: its degree on an interval, and in 2D the
     * product of its degrees in two directions.
     */
    double work(Element element);

    /** The factor on that work. */
    double growth(Element element);

    /** The factor on the square of the element's indicator. */
    double reduction(Element element);
  }
}
