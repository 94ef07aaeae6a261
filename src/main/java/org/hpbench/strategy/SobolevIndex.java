package org.hpbench.strategy;

import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Spectrum;
import org.hpbench.param.Definition;

/**
 * Step 5(b) of Houston and Süli. With the coefficients of {@link Analyticity}, ℓ = log((2i+1) / (2
 * a(i)²)) / (2 log i) is (19), and k = ℓ - 1/2 the Sobolev index. It p-refines if k ≥ p + 1.
 *
 * <p>The paper has a limit in i; evaluating it at i = p is our choice. Linear elements are raised,
 * and so are those with a(p) = 0. As published, the choice changes with the scale of the solution.
 *
 * <p>A quadrilateral is raised if it passes in both directions; see {@link Spectrum#passes}.
 */
final class SobolevIndex implements Rule {
  static final Definition<Scheme> DEFINITION =
      Analyticity.paper("sobolev", "Raises the degree where the estimated Sobolev index allows it.")
          .define(values -> new SobolevIndex())
          .groups("houston-suli");

  @Override
  public Choice choose(Step step, int element) {
    return Analyticity.decide(step, element, SobolevIndex::isSmooth);
  }

  static boolean isSmooth(double[] a) {
    int p = a.length - 1;
    return p == 1
        || a[p] == 0
        || (Math.log(p + 0.5) - 2 * Math.log(a[p])) / (2 * Math.log(p)) - 0.5 >= p + 1;
  }
}
