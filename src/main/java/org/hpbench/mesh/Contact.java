package org.hpbench.mesh;

/**
 * The part of an element's side that it shares with one neighbour.
 *
 * @param from where it starts, in the parameter of the element's own side
 * @param itsFrom the same point in the parameter of the neighbour's side, which runs the other way
 */
public record Contact(
    int neighbour, int itsSide, double from, double to, double itsFrom, double itsTo) {
  /** The neighbour's parameter at a parameter of the own side. */
  public double across(double t) {
    return itsFrom + (t - from) / (to - from) * (itsTo - itsFrom);
  }
}
