package org.hpbench.problem;

import java.util.List;
import java.util.stream.Stream;
import org.hpbench.param.Catalog;
import org.hpbench.param.Setting;

/** The registry of problems. */
public final class Problems {
  public static final Catalog<Problem> CATALOG =
      new Catalog<>(
          "problem",
          Stream.of(
                  List.of(Analytic.DEFINITION),
                  ReentrantCorner.PRESETS,
                  Elasticity.PRESETS,
                  Peak.PRESETS,
                  List.of(Battery.DEFINITION),
                  BoundaryLayer.PRESETS,
                  List.of(Power.BOUNDARY_LINE),
                  Oscillatory.PRESETS,
                  WaveFront.PRESETS,
                  InteriorLine.PRESETS,
                  List.of(
                      Kellogg.DEFINITION,
                      MultipleDifficulties.DEFINITION,
                      SquareCorners.DEFINITION,
                      MixedType.DEFINITION),
                  Arc.PRESETS,
                  List.of(ReactionLayer.DEFINITION),
                  Power.INTERVALS)
              .flatMap(List::stream)
              .toList());

  private Problems() {}

  public static String element(Setting<Problem> problem) {
    return problem.values().get(Family.ELEMENT);
  }

  /** The penalty constant of a setting with {@code method=dg}. */
  public static double penalty(Setting<Problem> problem) {
    return problem.values().get(Family.PENALTY);
  }

  public static String method(Setting<Problem> problem) {
    return problem.values().get(Family.METHOD);
  }
}
