package org.hpbench.strategy;

import java.util.List;
import org.hpbench.adapt.Scheme;
import org.hpbench.param.Catalog;

/** The registry of strategies. */
public final class Strategies {
  public static final Catalog<Scheme> CATALOG =
      new Catalog<>(
          "strategy",
          List.of(
              Apriori.DEFINITION,
              Prior2p.DEFINITION,
              TypeParameter.DEFINITION,
              SmoothPrediction.DEFINITION,
              CoefficientDecay.DEFINITION,
              CoefficientRoot.DEFINITION,
              Baselines.UNIFORM_H,
              Baselines.UNIFORM_P,
              Baselines.ADAPTIVE_H,
              Baselines.ADAPTIVE_P));

  private Strategies() {}
}
