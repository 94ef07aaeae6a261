package org.hpbench.strategy;

import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Strategy;
import org.hpbench.param.Definition;
import org.hpbench.strategy.Recipe.Adapts;

/**
 * Refinement in h alone or in p alone, to show what an hp strategy gains. None falls back on the
 * other kind at a limit: the run stalls there.
 */
final class Baselines {
  private static final Strategy SPLIT = step -> step.refineMarked(step::split);
  private static final Strategy RAISE = step -> step.refineMarked(step::raise);

  static final Definition<Scheme> UNIFORM_H =
      Recipe.named("uniform-h", "Splits every element once in each step.")
          .adaptsOnly(Adapts.SIZE)
          .marker("all")
          .withoutCoarsening()
          .define(values -> SPLIT)
          .groups("baselines");

  static final Definition<Scheme> UNIFORM_P =
      Recipe.named("uniform-p", "Raises every degree by one in each step.")
          .adaptsOnly(Adapts.DEGREE)
          .marker("all")
          .withoutCoarsening()
          .define(values -> RAISE)
          .groups("baselines");

  static final Definition<Scheme> ADAPTIVE_H =
      Recipe.named("adaptive-h", "Splits the marked elements, at a fixed degree.")
          .adaptsOnly(Adapts.SIZE)
          .define(values -> SPLIT)
          .groups("baselines");

  static final Definition<Scheme> ADAPTIVE_P =
      Recipe.named("adaptive-p", "Raises the degree of the marked elements, on a fixed mesh.")
          .adaptsOnly(Adapts.DEGREE)
          .define(values -> RAISE)
          .groups("baselines");

  private Baselines() {}
}
