package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.param.Definition;

/**
 * APRIORI, section 4.1 of Mitchell and McClain's survey, after Ainsworth and Senior. With m the
 * lowest declared regularity among the features that an element touches, it p-refines if p ≤ m - 1
 * and h-refines otherwise. So elements at a re-entrant corner stay linear, those on a front become
 * cubic, and all others are only ever raised.
 */
final class Apriori implements Rule {
  static final Definition<Scheme> DEFINITION =
      Recipe.named("apriori", "Splits at declared singularities and raises the degree elsewhere.")
          .usingSingularities()
          .define(values -> new Apriori())
          .groups("survey");

  @Override
  public Choice choose(Step step, int element) {
    double regularity = step.declaredRegularity(step.mesh().cell(element));
    return Choice.byRegularity(step.mesh().degree(element), regularity);
  }
}
