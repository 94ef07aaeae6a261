package org.hpbench.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which runs of a store are compared.
 *
 * @param jobs empty for all runs
 * @param revision null for the newest among them
 */
public record Scope(List<String> jobs, @Nullable Integer revision) {
  public static final Scope NEWEST = new Scope(List.of(), null);

  public Scope {
    jobs = jobs.stream().distinct().toList();
  }
}
