package org.hpbench.contract;

import java.util.List;
import org.hpbench.run.RunSpec;

/**
 * The outcome of one check.
 *
 * @param cases how many were tried, those in the two lists included
 * @param unsupported those that the strategy declined, which is no fault
 */
public record Verdict(int cases, List<Finding> faults, List<Finding> unsupported) {
  /** A run, and what is to be said of it. */
  public record Finding(RunSpec run, String message) {}
}
