package org.hpbench.problem;

import java.util.List;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/** A known solution with its equation: by default -Δu = f, with u as the Dirichlet data. */
interface Manufactured extends Truth.Exact {
  /** The right-hand side, or null if it is zero. */
  @Nullable Field source();

  List<Feature> features();

  default int components() {
    return 1;
  }

  default void coefficients(int region, double x, double y, Coefficients coefficients) {
    coefficients.diffusion(1);
  }

  default boolean hasVaryingCoefficients() {
    return false;
  }

  default List<Feature> coefficientFeatures() {
    return features();
  }

  default Field boundaryValues() {
    return this::value;
  }

  default Problem on(Mesh mesh) {
    Manufactured solution = this;
    Field source = source();
    Field values = boundaryValues();
    List<Feature> features = features();
    Boundary boundary = Boundary.dirichlet(values, this::gradient);
    Boundary below =
        Boundary.dirichlet((x, y, u) -> values.at(x, Math.min(y, -Double.MIN_VALUE), u));
    Equation equation =
        new Equation() {
          @Override
          public int components() {
            return solution.components();
          }

          @Override
          public void coefficients(int region, double x, double y, Coefficients coefficients) {
            solution.coefficients(region, x, y, coefficients);
          }

          @Override
          public boolean hasVaryingCoefficients() {
            return solution.hasVaryingCoefficients();
          }

          @Override
          public @Nullable Field source(int region) {
            return source;
          }

          @Override
          public Boundary boundary(int part) {
            return part == Sector.BELOW_AXIS ? below : boundary;
          }

          @Override
          public List<Feature> features() {
            return features;
          }

          @Override
          public List<Feature> coefficientFeatures() {
            return solution.coefficientFeatures();
          }
        };
    return new Problem(equation, mesh, this);
  }
}
