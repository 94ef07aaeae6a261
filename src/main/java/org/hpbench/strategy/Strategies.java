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
              Auto.DEFINITION,
              Apriori.DEFINITION,
              Prior2p.DEFINITION,
              TypeParameter.DEFINITION,
              Next3p.DEFINITION,
              TexasThreeStep.DEFINITION,
              Alternate.DEFINITION,
              NonlinearProgramming.DEFINITION,
              SmoothPrediction.DEFINITION,
              LargerEstimate.DEFINITION,
              CoefficientDecay.DEFINITION,
              CoefficientRoot.DEFINITION,
              CoefficientRatio.DEFINITION,
              ReferenceByEdge.DEFINITION,
              ReferenceByElement.DEFINITION,
              Analyticity.DEFINITION,
              SobolevIndex.DEFINITION,
              AnalyticityOrSobolev.DEFINITION,
              PredictedReduction.DEFINITION,
              EfficientSplitting.WEE,
              EfficientSplitting.ACE,
              EfficientSplitting.MWEE,
              EfficientSplitting.MACE,
              EfficientSplitting.THRESHOLD,
              EfficientDoubling.HP_MWEE,
              EfficientDoubling.HP_MACE,
              OptimalGrid.RADICAL,
              OptimalGrid.GEOMETRIC,
              Baselines.UNIFORM_H,
              Baselines.UNIFORM_P,
              Baselines.ADAPTIVE_H,
              Baselines.ADAPTIVE_P));

  private Strategies() {}
}
