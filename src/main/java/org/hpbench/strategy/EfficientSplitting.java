package org.hpbench.strategy;

import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.strategy.Recipe.Adapts;

/**
 * The h strategies of De Sterck et al., at a fixed degree. WEE and ACE (section 2.3) split the
 * elements that their marker finds most efficient, and expect less of a split at a declared
 * singularity. MWEE and MACE (4.1) instead grade such an element until it gains as much as a smooth
 * one. The threshold strategy (4.3) grades too, and marks a fixed fraction of the squared error.
 *
 * <p>The paper assumes a sharp estimator and uses the true error in 1D, which is {@code
 * estimator=exact}; the default is the local Neumann estimator, so that they rank with the others.
 * A triangle's split is one bisection, which doubles the work and lowers the squared error by 2^-p.
 * An element on a singular line is split once, since grading would double its pieces at each level.
 */
record EfficientSplitting(boolean grades) implements Strategy {
  static final Definition<Scheme> WEE =
      define(
          paper("wee", "Splits the elements that minimise work times error.").marker("wee"), false);
  static final Definition<Scheme> ACE =
      define(
          paper("ace", "Splits the elements that give most accuracy per cost.").marker("ace"),
          false);
  static final Definition<Scheme> MWEE =
      define(paper("mwee", "As wee, with graded splits at singular points.").marker("wee"), true);
  static final Definition<Scheme> MACE =
      define(paper("mace", "As ace, with graded splits at singular points.").marker("ace"), true);
  static final Definition<Scheme> THRESHOLD =
      define(
          paper("threshold", "Splits a fixed share of the error, graded at singular points.")
              .marker("doerfler", 0.8),
          true);

  static Recipe paper(String name, String summary) {
    return Recipe.named(name, summary).usingSingularities().withoutCoarsening();
  }

  private static Definition<Scheme> define(Recipe recipe, boolean grades) {
    return recipe
        .adaptsOnly(Adapts.SIZE)
        .define(values -> new EfficientSplitting(grades))
        .groups("de-sterck");
  }

  @Override
  public Plan plan(Step step) {
    Singularities singularities = new Singularities(step);
    Mesh mesh = step.mesh();
    return singularities.refineMarked(
        e ->
            grades && singularities.touchesPoint(mesh.cell(e))
                ? singularities.graded(e, mesh.degree(e))
                : singularities.split(e));
  }
}
