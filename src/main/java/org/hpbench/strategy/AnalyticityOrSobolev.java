package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.param.Definition;

/**
 * The combination at the end of Houston and Süli's section 2.4: it p-refines if {@link Analyticity}
 * does or else {@link SobolevIndex}, and splits only where neither test is passed.
 */
record AnalyticityOrSobolev(Analyticity first, SobolevIndex second) implements Rule {
  static final Definition<Scheme> DEFINITION =
      Analyticity.paper(
              "analyticity-sobolev", "Raises the degree where either of those tests would.")
          .parameters(Analyticity.THETA, SobolevIndex.INDEX)
          .define(
              values ->
                  new AnalyticityOrSobolev(
                      new Analyticity(values.get(Analyticity.THETA)), SobolevIndex.of(values)))
          .groups("houston-suli");

  @Override
  public Choice choose(Step step, int element) {
    return Analyticity.decide(step, element, a -> first.isSmooth(a) || second.isSmooth(a));
  }
}
