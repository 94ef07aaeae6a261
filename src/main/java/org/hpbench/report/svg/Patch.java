package org.hpbench.report.svg;

/**
 * An element as it lies on the page.
 *
 * @param level the degree in the more horizontal direction
 * @param upright that in the other; the same except in some quadrilaterals
 * @param labelled whether the degrees are written in it if there is room
 */
record Patch(Polygon outline, int level, int upright, boolean labelled) {}
