package org.example;

import org.hpbench.api.Element;
import org.hpbench.api.Parameter;
import org.hpbench.api.Plugin;
import org.hpbench.api.Registry;
import org.hpbench.api.Rule.Choice;

/** Raises the degree where the solution's last coefficient is small against the one before. */
public final class TailRatio implements Plugin {
  private static final Parameter<Double> RATIO =
      Parameter.real("ratio", 0.3, 0, 1, "The largest ratio that counts as smooth.");

  @Override
  public void register(Registry registry) {
    registry.rule(
        "tail-ratio",
        "Raises the degree where the last coefficient is small.",
        settings -> (step, element) -> choose(element, settings.get(RATIO)),
        RATIO);
  }

  private static Choice choose(Element element, double ratio) {
    int p = element.degree();
    if (p == 1) {
      return Choice.P; // A linear function tells nothing of smoothness.
    }
    double[] a = element.spectrum();
    return a[p] <= ratio * a[p - 1] ? Choice.P : Choice.H;
  }
}
