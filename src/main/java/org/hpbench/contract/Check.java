package org.hpbench.contract;

/** What every strategy must satisfy, built in or not. */
public enum Check {
  RUNS("runs on every built-in problem without failing or stalling"),
  CONVERGES("converges on each kind of element, with a true error near the tolerance"),
  REPEATS("keeps to max-degree, and repeats itself exactly"),
  COMBINES("refines with every marker and every estimator"),
  DIFFERS("is no other strategy under a new name");

  private final String claim;

  Check(String claim) {
    this.claim = claim;
  }

  public String claim() {
    return claim;
  }
}
