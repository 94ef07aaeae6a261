package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;

/**
 * TYPEPARAM, section 4.3 of Mitchell and McClain's survey, after Gui and Babuška. With R = η(p) /
 * η(p-1), it h-refines if R > γ. Here η(p) is the run's indicator, and η(p-1) the norm of the
 * solution's terms of degree p. R is 0 where p = 1 or η(p-1) = 0.
 *
 * <p>The survey, which treats Poisson's equation, takes η(p-1) in the H¹ norm. We take the energy
 * norm, like η(p), since R would otherwise change with the units of the coefficients.
 */
record TypeParameter(double gamma) implements Rule {
  private static final Param<Double> GAMMA =
      Param.real("gamma", 0.3, Range.atLeast(0), "The type parameter; lower values split more.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("typeparam", "Splits where the last degree reduced the error too little.")
          .parameters(GAMMA)
          .define(values -> new TypeParameter(values.get(GAMMA)))
          .groups("survey");

  @Override
  public Choice choose(Step step, int element) {
    double before = step.mesh().degree(element) == 1 ? 0 : step.truncation().topEnergyNorm(element);
    return before > 0 && step.indicators().get(element) > gamma * before ? Choice.H : Choice.P;
  }
}
