package org.hpbench.fem;

import java.util.List;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;

/**
 * A problem on the unit square or interval with every kind of term and boundary: Dirichlet data at
 * x = 0 and y = 0, Robin at x = 1, Neumann at y = 1. With s = 0.3 + 0.9 x - 0.6 y, the solution is
 * s^power, or sin 4s for the power 0.
 *
 * @param slope how much the diffusion and the reaction grow from x = 0 to x = 1
 */
public record PlaneWave(int dimension, int power, double slope, double advection, double reaction)
    implements Equation, Truth.Exact {
  private static final double X = 0.9;
  private static final double XX = 2;
  private static final double XY = 0.5;
  private static final double YY = 1;

  public Problem on(Mesh mesh) {
    return new Problem(this, mesh, this);
  }

  private double y() {
    return dimension == 1 ? 0 : -0.6;
  }

  private double profile(int derivative, double x, double y) {
    double s = 0.3 + X * x + y() * y;
    if (power == 0) {
      return Math.pow(4, derivative) * Math.sin(4 * s + derivative * Math.PI / 2);
    }
    double factor = derivative == 0 ? 1 : derivative == 1 ? power : power * (power - 1);
    return factor == 0 ? 0 : factor * Math.pow(s, power - derivative);
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = profile(0, x, y);
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    gradient[0] = X * profile(1, x, y);
    gradient[1] = y() * profile(1, x, y);
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    double factor = 1 + slope * x;
    coefficients.diffusion(factor * XX, factor * XY, factor * YY);
    coefficients.advection(advection, -2 * advection).reaction(factor * reaction);
  }

  @Override
  public boolean hasVaryingCoefficients() {
    return slope != 0;
  }

  @Override
  public Field source(int region) {
    double stretch = XX * X * X + 2 * XY * X * y() + YY * y() * y();
    double drift = advection * (X - 2 * y()) - slope * (XX * X + XY * y());
    return (x, y, f) ->
        f[0] =
            (1 + slope * x) * (reaction * profile(0, x, y) - stretch * profile(2, x, y))
                + drift * profile(1, x, y);
  }

  @Override
  public Boundary boundary(int part) {
    return switch (part) {
      case 1 ->
          Boundary.robin(
              (x, y, c) -> c[0] = 2 + y,
              (x, y, g) -> g[0] = flux(XX, XY, x, y) + (2 + y) * profile(0, x, y));
      case 3 -> Boundary.neumann((x, y, g) -> g[0] = flux(XY, YY, x, y));
      default -> Boundary.dirichlet(this::value);
    };
  }

  private double flux(double byX, double byY, double x, double y) {
    return (1 + slope * x) * (byX * X + byY * y()) * profile(1, x, y);
  }

  @Override
  public List<Feature> features() {
    return List.of(Feature.smooth(0.5));
  }
}
