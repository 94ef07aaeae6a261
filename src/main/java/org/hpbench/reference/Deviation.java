package org.hpbench.reference;

/**
 * How a function differs from a polynomial on one cell.
 *
 * @param square the energy of the function less the polynomial
 * @param moments that difference's energy product with the modes, up to the polynomial's degree
 */
record Deviation(double square, Modes moments) {}
