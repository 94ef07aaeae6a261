package org.hpbench.problem;

import java.util.Arrays;
import java.util.List;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * Kellogg's chequerboard: the diffusion is R in quadrants 1 and 3 and 1 in the others, and u = r^τ
 * μ(θ). For the symmetric solution, ρ = π/4, the interface conditions give R = cot²(πτ/4) and σ =
 * π/4 - π/(2τ).
 */
final class Kellogg implements Manufactured {
  private static final Param<Double> TAU =
      Param.real("tau", 0.1, Range.closed(0.01, 1), "The exponent; the contrast is cot²(πτ/4).");

  static final Definition<Problem> DEFINITION =
      new Family(
              "square",
              "-∇·(a∇u) = 0 on (-1,1)², with a = R in quadrants 1 and 3 and else 1; u = r^τ μ(θ).",
              (values, cells) -> new Kellogg(values.get(TAU)).on(mesh(cells)))
          .withEvenCells()
          .preset("kellogg", "Two materials that cross, with a very strong singularity.", TAU)
          .groups("nist");

  private final double tau;
  private final double contrast;

  /** By quadrant, μ = amplitude · cos(τ(θ - centre)). */
  private final double[] amplitudes;

  private final double[] centres;

  /** By quadrant, the two parts of the factor that makes z^(τ-1) into ∂u/∂x - i ∂u/∂y. */
  private final double[] factors = new double[8];

  private final ComplexPower derivative;

  private Kellogg(double tau) {
    this.tau = tau;
    double rho = Math.PI / 4;
    double sigma = rho - Math.PI / (2 * tau);
    double right = Math.PI / 2;
    contrast = Math.pow(Math.tan(rho * tau), -2);
    amplitudes =
        Arrays.stream(new double[] {right - sigma, rho, sigma, right - rho})
            .map(angle -> Math.cos(tau * angle))
            .toArray();
    centres = new double[] {right - rho, 2 * right - sigma, 2 * right + rho, 3 * right + sigma};
    derivative = new ComplexPower(tau - 1);
    for (int k = 0; k < 4; k++) {
      factors[2 * k] = tau * amplitudes[k] * Math.cos(tau * centres[k]);
      factors[2 * k + 1] = -tau * amplitudes[k] * Math.sin(tau * centres[k]);
    }
  }

  private static Mesh mesh(Layout layout) {
    int cells = layout.cells();
    double[] lines = Grid.lines(-1, 1, cells);
    return Grid.rectangle(
        lines,
        lines,
        layout.quads(),
        (column, row) -> (2 * column < cells) == (2 * row < cells) ? 1 : 0);
  }

  @Override
  public void value(double x, double y, double[] values) {
    int k = ComplexPower.quadrant(x, y);
    values[0] =
        amplitudes[k]
            * Math.pow(x * x + y * y, tau / 2)
            * Math.cos(tau * (Sector.theta(x, y) - centres[k]));
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    int k = 2 * ComplexPower.quadrant(x, y);
    derivative.at(x, y, gradient);
    double real = gradient[0];
    gradient[0] = factors[k] * real - factors[k + 1] * gradient[1];
    gradient[1] = -factors[k] * gradient[1] - factors[k + 1] * real;
  }

  @Override
  public @Nullable Field source() {
    return null;
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    coefficients.diffusion(region == 1 ? contrast : 1);
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.singularPoint(0, 0, tau));
  }
}
