package org.hpbench.fem;

import org.jspecify.annotations.Nullable;

/** A value for each element of a run's current step, kept for as long as the element is. */
public final class ElementCache<T> {
  private Element[] elements = new Element[0];
  private @Nullable Object[] values = new Object[0];

  /** Moves on to the solution of the next step, and forgets the elements that have changed. */
  public void advanceTo(Solution solution) {
    Element[] nextElements = new Element[solution.mesh().size()];
    @Nullable Object[] nextValues = new Object[nextElements.length];
    for (int e = 0; e < nextElements.length; e++) {
      int origin = solution.mesh().origin(e);
      nextElements[e] = solution.element(e);
      if (origin >= 0 && origin < elements.length && elements[origin] == nextElements[e]) {
        nextValues[e] = values[origin];
      }
    }
    elements = nextElements;
    values = nextValues;
  }

  @SuppressWarnings("unchecked") // Only put stores values.
  public @Nullable T get(int element) {
    return (T) values[element];
  }

  public void put(int element, T value) {
    values[element] = value;
  }
}
