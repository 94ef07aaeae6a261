package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.param.Definition;

/**
 * PRIOR2P, section 4.2 of Mitchell and McClain's survey, after Süli, Houston and Schwab. With
 * η(p-j) the H¹ norm of the solution's terms of the highest j degrees, the regularity is m = 1 -
 * log(η(p-1) / η(p-2)) / log((p-1) / (p-2)). It p-refines if p ≤ m - 1.
 *
 * <p>Elements of degree 1 and 2 are raised. So is one with η(p-1) = 0, where m is infinite.
 */
final class Prior2p implements Rule {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("prior2p", "Estimates the regularity from the errors of degrees p-1 and p-2.")
          .define(values -> new Prior2p())
          .groups("survey");

  @Override
  public Choice choose(Step step, int element) {
    int p = step.mesh().degree(element);
    if (p < 3) {
      return Choice.P;
    }
    double last = step.truncation().topH1Norm(element, 1);
    double lastTwo = step.truncation().topH1Norm(element, 2);
    if (last == 0 || lastTwo == 0) {
      return Choice.P;
    }
    return Choice.byRegularity(p, 1 - Math.log(last / lastTwo) / Math.log((p - 1.0) / (p - 2)));
  }
}
