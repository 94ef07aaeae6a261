package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * Plane strain on the slit domain, with the first or second singular mode of the NIST collection.
 */
record Elasticity(int mode, double youngsModulus, double nu) implements Manufactured {
  private static final Param<Double> MODULUS =
      Param.real("modulus", 1, Range.closed(1e-12, 1e15), "Young's modulus E.");
  private static final Param<Double> NU =
      Param.real("nu", 0.3, Range.open(-1, 0.5), "Poisson's ratio.");

  /** By mode. */
  private static final double[] LAMBDA = {0.5444837367825, 0.9085291898461};

  private static final double[] Q = {0.5430755788367, -0.2189232362488};

  static final List<Definition<Problem>> PRESETS =
      List.of(
          preset(1, "Plane strain, with r^0.54 at a slit."),
          preset(2, "Plane strain, with r^0.91 at a slit."));

  private static Definition<Problem> preset(int mode, String summary) {
    return new Family(
            "sector",
            "-∇·σ(u) = 0 on the slit domain, in plane strain; u is r^λ times the angular mode "
                + mode
                + ".",
            (values, cells) ->
                new Elasticity(mode, values.get(MODULUS), values.get(NU)).on(Sector.mesh(2, cells)))
        .withEvenCells()
        .preset("elasticity-mode-" + mode, summary, MODULUS, NU)
        .groups("nist");
  }

  private double shearModulus() {
    return youngsModulus / (2 * (1 + nu));
  }

  /** Sets both components of r^-λ u, and then their derivatives by θ. */
  private double[] angular(double theta) {
    double lambda = LAMBDA[mode - 1];
    double minus = (3 - 4 * nu - Q[mode - 1] * (lambda + 1)) / (2 * shearModulus());
    double plus = (3 - 4 * nu + Q[mode - 1] * (lambda + 1)) / (2 * shearModulus());
    double second = lambda / (2 * shearModulus());
    // The second mode is the first with both angles turned back by a right angle.
    double turn = mode == 1 ? 0 : Math.PI / 2;
    double cos = Math.cos(lambda * theta - turn);
    double sin = Math.sin(lambda * theta - turn);
    double otherCos = Math.cos((lambda - 2) * theta - turn);
    double otherSin = Math.sin((lambda - 2) * theta - turn);
    return new double[] {
      minus * cos - second * otherCos,
      plus * sin + second * otherSin,
      -lambda * minus * sin + (lambda - 2) * second * otherSin,
      lambda * plus * cos + (lambda - 2) * second * otherCos
    };
  }

  @Override
  public void value(double x, double y, double[] values) {
    double[] angular = angular(Sector.theta(x, y));
    double radial = Math.pow(x * x + y * y, LAMBDA[mode - 1] / 2);
    values[0] = radial * angular[0];
    values[1] = radial * angular[1];
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double lambda = LAMBDA[mode - 1];
    double[] angular = angular(Sector.theta(x, y));
    double radial = Math.pow(x * x + y * y, lambda / 2 - 1);
    for (int i = 0; i < 2; i++) {
      gradient[2 * i] = radial * (lambda * x * angular[i] - y * angular[2 + i]);
      gradient[2 * i + 1] = radial * (lambda * y * angular[i] + x * angular[2 + i]);
    }
  }

  @Override
  public @Nullable Field source() {
    return null;
  }

  @Override
  public int components() {
    return 2;
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    coefficients.elasticity(2 * shearModulus() * nu / (1 - 2 * nu), shearModulus());
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.singularPoint(0, 0, LAMBDA[mode - 1]));
  }
}
