package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;
import org.jspecify.annotations.Nullable;

/**
 * Section 3.2 of Houston and Süli: -∇·(ε∇u) + b·∇u = 0, elliptic within a disc and in effect
 * hyperbolic outside it, with data on the three sides where the flow enters. The goal is u(0.43,
 * 0.9).
 */
final class MixedType implements Equation {
  /** The goal's value, rounded to ten digits; docs/problems.md tells how to recompute it. */
  private static final double VALUE = 0.7046113136;

  static final Definition<Problem> DEFINITION =
      new Family(
              "unit square",
              "-∇·(ε∇u) + b·∇u = 0 on (0,1)², with ε = 0.05 within r = 1/4 of the centre and nearly 0 outside. The error is that of u(0.43, 0.9).",
              (values, cells) ->
                  new Problem(
                      new MixedType(), Grid.square(0, 1, cells), new Truth.Functional(VALUE, 1e-8)))
          .byDefault("quad", "dg")
          .preset(
              "mixed-type", "Advection with a disc of diffusion, and a point value as the goal.");

  private static final double DELTA = 0.05;
  private static final double ZETA = 0.01;

  /** In the order of the parts of {@link Grid}: left, right, bottom, top. */
  private static final List<Boundary> BOUNDARIES =
      List.of(
          Boundary.dirichlet(Field.constant(1)),
          Boundary.dirichlet((x, y, u) -> u[0] = Math.exp(-50 * y * y * y * y)),
          Boundary.dirichlet((x, y, u) -> u[0] = Math.pow(Math.sin(Math.PI * x), 2)),
          Boundary.neumann(Field.constant(0)));

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    double outside = ((x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5) - 1.0 / 16) / ZETA;
    // (1 - tanh t) / 2, without its cancellation.
    coefficients.diffusion(DELTA / (1 + Math.exp(2 * outside)));
    coefficients.advection(2 * y * y - 4 * x + 1, 1 + y);
  }

  @Override
  public boolean hasVaryingCoefficients() {
    return true;
  }

  @Override
  public @Nullable Field source(int region) {
    return null;
  }

  @Override
  public Boundary boundary(int part) {
    return BOUNDARIES.get(part);
  }

  @Override
  public Locus.Point goal() {
    return new Locus.Point(0.43, 0.9);
  }

  @Override
  public List<Feature> features() {
    return List.of(
        Feature.steep(new Locus.Circle(new Locus.Point(0.5, 0.5), 0.25), 0.03, 0.15),
        Feature.smooth(0.2));
  }
}
