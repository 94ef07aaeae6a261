package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Setting;

/** The registry of problems. */
public final class Problems {
  /** Problems that are variants of each other, and so no independent evidence. */
  private record Variants(String family, List<Definition<Problem>> members) {
    static Variants alone(Definition<Problem> problem) {
      return new Variants(problem.name(), List.of(problem));
    }
  }

  private static final List<Variants> FAMILIES =
      List.of(
          Variants.alone(Analytic.DEFINITION),
          new Variants("reentrant-corner", ReentrantCorner.PRESETS),
          new Variants("elasticity", Elasticity.PRESETS),
          new Variants("peak", Peak.PRESETS),
          Variants.alone(Battery.DEFINITION),
          new Variants("boundary-layer", BoundaryLayer.PRESETS),
          Variants.alone(Power.BOUNDARY_LINE),
          new Variants("oscillatory", Oscillatory.PRESETS),
          new Variants("wave-front", WaveFront.PRESETS),
          new Variants("interior-line", InteriorLine.PRESETS),
          Variants.alone(Kellogg.DEFINITION),
          Variants.alone(MultipleDifficulties.DEFINITION),
          Variants.alone(SquareCorners.DEFINITION),
          Variants.alone(MixedType.DEFINITION),
          new Variants("arc", Arc.PRESETS),
          Variants.alone(ReactionLayer.DEFINITION),
          new Variants("power-1d", Power.INTERVALS));

  public static final Catalog<Problem> CATALOG =
      new Catalog<>("problem", FAMILIES.stream().flatMap(one -> one.members().stream()).toList());

  private Problems() {}

  /** The family of the problem of this name. A user's problem is a family of its own. */
  public static String family(String name) {
    return FAMILIES.stream()
        .filter(one -> one.members().stream().anyMatch(member -> member.name().equals(name)))
        .map(Variants::family)
        .findFirst()
        .orElse(name);
  }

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
