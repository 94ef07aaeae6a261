package org.hpbench.problem;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Definition;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * Heat conduction in a battery of five materials, some strongly anisotropic, with Robin conditions.
 * There is no closed form, so the error comes from a reference energy.
 */
final class Battery implements Equation {
  static final Definition<Problem> DEFINITION =
      new Family(
              "rectangle",
              "-(p u_x)_x - (q u_y)_y = f on (0,8.4) x (0,24), with five materials and flux + c u = g.",
              (values, cells) ->
                  new Problem(new Battery(), mesh(cells), new Truth.Energy(Battery.ENERGY, 1e-5)))
          .withCells(1, 128, "Rectangles along a side of each block of material, at the start.")
          .preset("battery", "Five materials, with singularities where they meet.")
          .groups("nist");

  /**
   * The square of the limit of {@code solution_norm}, which docs/problems.md tells how to
   * recompute. It is uncertain by about 1e-8, as is a run's own figure: half a percent of the
   * squared error at the smallest error that is reported.
   */
  private static final double ENERGY = 18035.797752474;

  private static final double[] XS = {0, 6.1, 6.5, 8, 8.4};
  private static final double[] YS = {0, 0.8, 1.6, 3.6, 18.8, 21.2, 23.2, 24};

  /** By row from the bottom, the material of each block. */
  private static final String[] MATERIALS = {
    "1111", "5451", "2451", "3451", "2451", "5551", "1111"
  };

  private static final double[] P = {25, 7, 5, 0.2, 0.05};
  private static final double[] Q = {25, 0.8, 0.0001, 0.2, 0.05};
  private static final Field HEATING = Field.constant(1);

  /** In the order of the parts of {@link Grid}: left, right, bottom, top. */
  private static final List<Boundary> BOUNDARIES =
      List.of(Boundary.neumann(Field.constant(0)), robin(2, 2), robin(3, 1), robin(1, 3));

  private final List<Feature> features = corners();

  private static Boundary robin(double c, double g) {
    return Boundary.robin(Field.constant(c), Field.constant(g));
  }

  private static int material(int column, int row) {
    return MATERIALS[Math.max(0, Math.min(row, MATERIALS.length - 1))].charAt(
            Math.max(0, Math.min(column, XS.length - 2)))
        - '1';
  }

  private static Mesh mesh(Layout layout) {
    int cells = layout.cells();
    return Grid.rectangle(
        divided(XS, cells),
        divided(YS, cells),
        layout.quads(),
        (column, row) -> material(column / cells, row / cells));
  }

  private static double[] divided(double[] lines, int cells) {
    double[] all = new double[(lines.length - 1) * cells + 1];
    for (int k = 0; k + 1 < lines.length; k++) {
      System.arraycopy(Grid.lines(lines[k], lines[k + 1], cells), 0, all, k * cells, cells + 1);
    }
    return all;
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    coefficients.diffusion(P[region], 0, Q[region]);
  }

  @Override
  public @Nullable Field source(int region) {
    return region == 1 || region == 2 ? HEATING : null;
  }

  @Override
  public Boundary boundary(int part) {
    return BOUNDARIES.get(part);
  }

  @Override
  public List<Feature> features() {
    return features;
  }

  /** The corners of the materials, and the domain's own, where the Robin data disagree. */
  private static List<Feature> corners() {
    List<Feature> corners = new ArrayList<>();
    for (int row = 0; row < YS.length; row++) {
      for (int column = 0; column < XS.length; column++) {
        int[] around = {
          material(column, row),
          material(column - 1, row),
          material(column - 1, row - 1),
          material(column, row - 1)
        };
        boolean straight =
            (around[0] == around[1] && around[2] == around[3])
                || (around[0] == around[3] && around[1] == around[2]);
        if (!straight) {
          corners.add(Feature.singularPoint(XS[column], YS[row], exponent(around)));
        } else if ((row == 0 || row == YS.length - 1) && (column == 0 || column == XS.length - 1)) {
          corners.add(Feature.singularPoint(XS[column], YS[row], 2));
        }
      }
    }
    return List.copyOf(corners);
  }

  /**
   * The least exponent at a point with these materials in its four quadrants. Stretching an axis
   * makes each material isotropic, with the diffusion √(pq), and keeps its quadrant a quadrant. The
   * value and the flux of r^α μ(θ) then pass each quadrant through a 2 x 2 matrix, and μ is
   * periodic where their product has the eigenvalue 1. Three digits are enough.
   */
  private static double exponent(int[] around) {
    for (double alpha = 0.01; alpha < 1; alpha += 0.001) {
      double[] product = {1, 0, 0, 1};
      double cos = Math.cos(alpha * Math.PI / 2);
      double sin = Math.sin(alpha * Math.PI / 2);
      for (int k = 0; k < 4; k++) {
        double a = Math.sqrt(P[around[k]] * Q[around[k]]);
        double stretch = Math.pow(P[around[k]] / Q[around[k]], (k % 2 == 0 ? alpha : -alpha) / 2);
        for (int column = 0; column < 2; column++) {
          double value = product[column];
          product[column] = stretch * (cos * value + sin / a * product[2 + column]);
          product[2 + column] = stretch * (cos * product[2 + column] - sin * a * value);
        }
      }
      double determinant = product[0] * product[3] - product[1] * product[2];
      if (product[0] + product[3] >= 1 + determinant) {
        return alpha;
      }
    }
    return 1;
  }
}
