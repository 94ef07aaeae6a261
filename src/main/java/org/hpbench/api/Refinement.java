package org.hpbench.api;

import java.util.Arrays;
import java.util.List;

/**
 * What is to become of one element; an immutable value. A split halves an interval, bisects a
 * triangle from its newest vertex, and quarters a quadrilateral. It is left out where {@link
 * Element#canSplit} is false.
 */
public final class Refinement {
  /** Leaves the element as it is. */
  public static final Refinement NONE = new Refinement(0);

  private static final int MOST_GENERATIONS = 30;

  private final int generations;
  private final List<Integer> degrees;

  private Refinement(int generations, int... degrees) {
    this.generations = generations;
    this.degrees = Arrays.stream(degrees).boxed().toList();
    for (int degree : degrees) {
      if (degree < 1) {
        throw new IllegalArgumentException("a degree must be at least 1, not " + degree);
      }
    }
  }

  /** Gives the element another degree, higher or lower, and at least 1. */
  public static Refinement toDegree(int degree) {
    return new Refinement(0, degree);
  }

  /**
   * Splits the element once.
   *
   * @param degrees none to keep the element's, one for all children, or one for each child in the
   *     order of {@link Element#childTouches}
   */
  public static Refinement split(int... degrees) {
    return new Refinement(1, degrees);
  }

  /**
   * Splits the element, then all of its children, and so on.
   *
   * @param generations from 1 to 30
   * @param degrees as for {@link #split}; descendants get the degree of the child they lie in
   */
  public static Refinement splitRepeatedly(int generations, int... degrees) {
    if (generations < 1 || generations > MOST_GENERATIONS) {
      throw new IllegalArgumentException(
          "generations must be from 1 to " + MOST_GENERATIONS + ", not " + generations);
    }
    return new Refinement(generations, degrees);
  }

  /** How often the element is split; 0 if only its degree changes, or nothing. */
  public int generations() {
    return generations;
  }

  /** The degrees that were given; empty if the element's own is kept. */
  public List<Integer> degrees() {
    return degrees;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Refinement that
        && generations == that.generations
        && degrees.equals(that.degrees);
  }

  @Override
  public int hashCode() {
    return 31 * generations + degrees.hashCode();
  }

  @Override
  public String toString() {
    return generations + " generations, degrees " + (degrees.isEmpty() ? "kept" : degrees);
  }
}
