package org.hpbench.reference;

/**
 * All that the energy norm can see of a function u on a cell that has many of u's elements: a
 * polynomial w near u, of the highest degree, and u's deviation from it. For any polynomial v, ‖u -
 * v‖² = ‖u - w‖² + 2 (u - w, w - v) + ‖w - v‖². Little cancels, since no v is much nearer to u than
 * w is.
 */
record Summary(Modes projection, Deviation rest) {}
