package org.hpbench.pde;

import org.jspecify.annotations.Nullable;

/**
 * The condition on a part of the boundary: u = data, or else outward flux + transfer · u = data.
 *
 * @param transfer one value for all components, not negative; absent in a Neumann condition
 */
public record Boundary(boolean isDirichlet, Field data, @Nullable Field transfer) {
  public static Boundary dirichlet(Field value) {
    return new Boundary(true, value, null);
  }

  public static Boundary neumann(Field flux) {
    return new Boundary(false, flux, null);
  }

  public static Boundary robin(Field transfer, Field data) {
    return new Boundary(false, data, transfer);
  }
}
