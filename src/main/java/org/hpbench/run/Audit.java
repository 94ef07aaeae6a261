package org.hpbench.run;

import java.util.Locale;

/**
 * The harness's finding on whether a converged run is about as accurate as it claims. Published
 * estimators are blind at times, so the run keeps its status, and gets a message.
 *
 * @param message empty if it has passed
 */
public record Audit(Result result, String message) {
  /** How many times its tolerance a run's error may be. */
  public static final double ALLOWANCE = 10;

  /** The column {@code error_check}. */
  public enum Result {
    PASSED,
    FAILED,
    INCONCLUSIVE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Judges an error, in the units of the tolerance.
   *
   * @param uncertainty a bound on how far the figure is from the true error
   */
  static Audit of(double error, double uncertainty, double tolerance) {
    double allowed = ALLOWANCE * tolerance;
    if (error + uncertainty <= allowed) {
      return new Audit(Result.PASSED, "");
    }
    if (!(error > allowed)) {
      return inconclusive(
          error + uncertainty < 1
              ? String.format(Locale.ROOT, "it is only known to be below %.1e", error + uncertainty)
              : "no solution that is surely better is within reach");
    }
    return new Audit(
        Result.FAILED,
        String.format(
            Locale.ROOT,
            "the true error %s %.1e, %,.0f times the tolerance; the estimator has missed it",
            uncertainty <= error / ALLOWANCE ? "is" : "may be",
            error,
            error / tolerance));
  }

  static Audit inconclusive(String why) {
    return new Audit(Result.INCONCLUSIVE, "the error could not be checked: " + why);
  }
}
