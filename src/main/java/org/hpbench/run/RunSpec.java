package org.hpbench.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.HexFormat;
import org.hpbench.param.Digest;

/**
 * All that determines a run. The keys must be canonical, as {@code Setting.key()} gives them.
 *
 * @param tolerance 0 runs until a limit
 * @param absolute whether the tolerance bounds the estimate itself, not its ratio to the norm of
 *     the solution
 */
public record RunSpec(
    String problemKey, String strategyKey, double tolerance, boolean absolute, Limits limits)
    implements Serializable {

  /** Among ten million runs, 96 bits collide with a probability below 1e-15. */
  private static final int ID_BYTES = 12;

  public RunSpec withTolerance(double other) {
    return new RunSpec(problemKey, strategyKey, other, absolute, limits);
  }

  public int revision() {
    return Revision.of(problemKey, strategyKey);
  }

  /** A hash of this specification and of its revision, the same on every JVM. */
  public String runId() {
    String text =
        String.join(
            "\n",
            Integer.toString(revision()),
            problemKey,
            strategyKey,
            bits(tolerance),
            Boolean.toString(absolute),
            Long.toString(limits.maxDofs()),
            Integer.toString(limits.maxSteps()),
            bits(limits.maxSeconds()));
    return HexFormat.of().formatHex(Digest.sha256().digest(text.getBytes(UTF_8)), 0, ID_BYTES);
  }

  private static String bits(double x) {
    return Long.toHexString(Double.doubleToLongBits(x == 0 ? 0 : x));
  }
}
