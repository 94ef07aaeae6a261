package org.hpbench.api;

import java.util.function.Function;

/**
 * What is to become of the elements of one step. Triangles are also split where conformity needs
 * it; such a split takes the place of a new degree. Quadrilaterals may have hanging nodes. A plan
 * is read when {@link Strategy#plan} returns, and later changes have no effect.
 */
public interface Plan {
  /**
   * Lets the run's marker select elements, and refines them as the function says. That is asked at
   * most once for an element; the markers {@code wee} and {@code ace} also ask for unmarked ones.
   * It must not use the plan.
   *
   * @throws IllegalStateException unless this is the first change to the plan
   */
  void refineMarked(Function<Element, Refinement> refinement);

  /**
   * Replaces what is planned for an element.
   *
   * @throws IllegalArgumentException for a degree above {@link Step#maxDegree}, or a number of
   *     children's degrees that is neither 1 nor {@link Element#childCount}
   */
  void set(Element element, Refinement refinement);

  /** Whether the element is so far planned to be split or to get a higher degree. */
  boolean refines(Element element);

  /**
   * Allows an element to be merged into its parent, which takes the highest of its children's
   * degrees. That happens if all the elements that must merge with it are allowed to and none is
   * split, but not while the loop has paused coarsening to break a cycle.
   */
  void merge(Element element);
}
