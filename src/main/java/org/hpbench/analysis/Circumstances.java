package org.hpbench.analysis;

import org.hpbench.run.Limits;

/**
 * What a run's figures depend on, beside its keys and its tolerance; {@link Tables} documents the
 * components.
 *
 * @param platform the host, version, kernel and JVM, without which times do not compare
 * @param usesTolerance true also where the store does not say
 */
public record Circumstances(
    Limits limits,
    String platform,
    boolean usesTolerance,
    double referenceTarget,
    double referenceReach) {
  boolean hasReference() {
    return !Double.isNaN(referenceReach);
  }
}
