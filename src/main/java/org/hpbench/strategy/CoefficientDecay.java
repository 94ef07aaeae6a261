package org.hpbench.strategy;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hpbench.adapt.Rule;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Spectrum;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;

/**
 * COEF_DECAY, section 4.11 of Mitchell and McClain's survey, after Mavriplis. It fits C exp(-σ j)
 * to the last four of the coefficients a(j) of {@link Spectrum#hierarchical}, by least squares in
 * their logarithms, and p-refines if σ > 1.
 *
 * <p>The fit starts at j = 1 at the earliest, and leaves out coefficients that are 0. With fewer
 * than two left, the element is raised. Since a(1) sums a triangle's vertex values, adding a
 * constant to the solution favours p-refinement up to degree 4.
 *
 * <p>With {@code spectrum=orthogonal}, which is our addition, a triangle's a(j) are those of {@link
 * Spectrum#legendre}, as they always are on the other elements.
 *
 * <p>A quadrilateral is raised if it passes in both directions; see {@link Spectrum#passes}.
 */
record CoefficientDecay(double threshold, int count, Spectrum.Kind spectrum) implements Rule {
  private static final Param<Double> SIGMA =
      Param.real("sigma", 1, Range.any(), "The decay rate above which the degree is raised.");
  private static final Param<Integer> COEFFICIENTS =
      Param.integer("coefficients", 4, 2, 64, "How many of the last coefficients are fitted.");
  private static final Param<String> SPECTRUM =
      Param.choice(
          "spectrum",
          "hierarchical",
          List.of("hierarchical", "orthogonal"),
          "The basis in which a triangle's coefficients are taken; the survey's is hierarchical.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named("coef-decay", "Raises the degree where the coefficients decay quickly.")
          .parameters(SIGMA, COEFFICIENTS, SPECTRUM)
          .define(
              values ->
                  new CoefficientDecay(
                      values.get(SIGMA),
                      values.get(COEFFICIENTS),
                      values.get(SPECTRUM).equals("orthogonal")
                          ? Spectrum.Kind.LEGENDRE
                          : Spectrum.Kind.HIERARCHICAL))
          .groups("survey");

  @Override
  public Choice choose(Step step, int element) {
    return Spectrum.passes(step.solution(), element, spectrum, this::isSmooth)
        ? Choice.P
        : Choice.H;
  }

  private boolean isSmooth(double[] a) {
    SimpleRegression fit = new SimpleRegression();
    for (int j = Math.max(1, a.length - count); j < a.length; j++) {
      if (a[j] > 0) {
        fit.addData(j, Math.log(a[j]));
      }
    }
    return fit.getN() < 2 || -fit.getSlope() > threshold;
  }
}
