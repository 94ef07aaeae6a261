package org.hpbench.store;

import org.jspecify.annotations.Nullable;

/**
 * Which runs of a store are compared.
 *
 * @param job null for all runs
 * @param revision null for the newest among them
 */
public record Scope(@Nullable String job, @Nullable Integer revision) {
  public static final Scope NEWEST = new Scope(null, null);
}
