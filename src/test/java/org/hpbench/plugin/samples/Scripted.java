package org.hpbench.plugin.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.hpbench.api.Parameter;
import org.hpbench.api.Plugin;
import org.hpbench.api.Registry;
import org.hpbench.api.Rule.Choice;

/** Registers what the resource /script says: a kind, a name, and perhaps a default marker. */
public final class Scripted implements Plugin {
  @Override
  public void register(Registry registry) {
    String[] words = script().split(" ", -1);
    switch (words[0]) {
      case "rule" ->
          registry
              .rule(words[1], "Raises.", settings -> (step, e) -> Choice.P)
              .byDefault("marker", words.length > 2 ? words[2] : "tolerance");
      case "marker" ->
          registry.marker(
              words[1],
              "Marks all.",
              settings -> (step, forecast) -> step.elements(),
              Parameter.integer("degree", 1, 0, 2, "Has no effect."));
      case "problem" -> registry.problem(words[1], "Has no domain.", (settings, problem) -> {});
      case "square" ->
          registry.problem(
              words[1], "Has a domain.", (settings, problem) -> problem.domain("square"));
      case "throw" -> throw new AssertionError(words[1]);
      default -> {}
    }
  }

  private static String script() {
    try (InputStream in = Scripted.class.getResourceAsStream("/script")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
