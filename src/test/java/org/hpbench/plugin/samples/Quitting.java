package org.hpbench.plugin.samples;

import org.hpbench.api.Plugin;
import org.hpbench.api.Registry;
import org.hpbench.api.Rule.Choice;

/** A rule that fails in the middle of a run. */
public final class Quitting implements Plugin {
  /** A message with markup, and with a character that XML cannot hold. */
  public static final String EXCUSE = "</text><script>&\u0001";

  @Override
  public void register(Registry registry) {
    registry.rule(
        "quitting",
        "Raises, and throws at degree 3.",
        settings ->
            (step, element) -> {
              if (element.degree() == 3) {
                throw new IllegalStateException(EXCUSE);
              }
              return Choice.P;
            });
  }
}
