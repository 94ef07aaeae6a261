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
final class Elasticity implements Manufactured {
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

  private final int mode;
  private final double nu;
  private final double shearModulus;
  private final double lambda;

  /**
   * With θ' = λθ, u = r^λ (minus cos θ' - second cos(θ' - 2θ), plus sin θ' + second sin(θ' - 2θ)).
   */
  private final double minus;

  private final double plus;
  private final double second;
  private final ComplexPower derivative;

  private Elasticity(int mode, double youngsModulus, double nu) {
    this.mode = mode;
    this.nu = nu;
    shearModulus = youngsModulus / (2 * (1 + nu));
    lambda = LAMBDA[mode - 1];
    minus = (3 - 4 * nu - Q[mode - 1] * (lambda + 1)) / (2 * shearModulus);
    plus = (3 - 4 * nu + Q[mode - 1] * (lambda + 1)) / (2 * shearModulus);
    second = lambda / (2 * shearModulus);
    derivative = new ComplexPower(lambda - 1);
  }

  @Override
  public void value(double x, double y, double[] values) {
    double theta = Sector.theta(x, y);
    // The second mode is the first with θ' turned back by a right angle.
    double phase = lambda * theta - (mode == 1 ? 0 : Math.PI / 2);
    double radial = Math.pow(x * x + y * y, lambda / 2);
    values[0] = radial * (minus * Math.cos(phase) - second * Math.cos(phase - 2 * theta));
    values[1] = radial * (plus * Math.sin(phase) + second * Math.sin(phase - 2 * theta));
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    // The terms are z^λ and z^(λ-1) z̄. By z they give λ p and (λ - 1) p z̄/z, with p = z^(λ-1).
    derivative.at(x, y, gradient);
    double re = mode == 1 ? gradient[0] : gradient[1];
    double im = mode == 1 ? gradient[1] : -gradient[0];
    double factor = (lambda - 1) / (x * x + y * y);
    double cos = factor * (x - y) * (x + y);
    double sin = factor * 2 * x * y;
    double turnedRe = re * cos + im * sin;
    double turnedIm = im * cos - re * sin;
    gradient[0] = minus * lambda * re - second * (turnedRe + re);
    gradient[1] = -minus * lambda * im + second * (turnedIm - im);
    gradient[2] = plus * lambda * im + second * (turnedIm + im);
    gradient[3] = plus * lambda * re + second * (turnedRe - re);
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
    coefficients.elasticity(2 * shearModulus * nu / (1 - 2 * nu), shearModulus);
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.singularPoint(0, 0, lambda));
  }
}
