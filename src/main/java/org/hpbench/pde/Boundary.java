package org.hpbench.pde;

import org.jspecify.annotations.Nullable;

/**
 * The condition on a part of the boundary: u = data, or else outward flux + transfer · u = data.
 *
 * <p>A natural condition may also lie between two cells. It then holds for the mean of their
 * outward fluxes, so each cell integrates half of a line source as it would any other side's data.
 *
 * @param fixedComponents a bit for each component with Dirichlet data. If only some have it, the
 *     others have no flux.
 * @param transfer one value for all components, not negative; absent in a Neumann condition
 * @param gradient that of scalar Dirichlet data, if known; only its tangential part is used
 */
public record Boundary(
    int fixedComponents, Field data, @Nullable Field transfer, @Nullable Field gradient) {
  public static final int ALL = -1;

  public static Boundary dirichlet(Field value) {
    return new Boundary(ALL, value, null, null);
  }

  public static Boundary dirichlet(Field value, Field gradient) {
    return new Boundary(ALL, value, null, gradient);
  }

  public static Boundary neumann(Field flux) {
    return new Boundary(0, flux, null, null);
  }

  public static Boundary robin(Field transfer, Field data) {
    return new Boundary(0, data, transfer, null);
  }

  public boolean isDirichlet() {
    return fixedComponents != 0;
  }
}
