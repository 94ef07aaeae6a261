package org.hpbench.fem;

import java.util.List;
import java.util.SplittableRandom;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.jspecify.annotations.Nullable;

/**
 * Finds by inverse iteration the mode w in which a scalar operator L with a negative reaction is
 * nearest to resonance: L w = γ c⁻ w with the least |γ|, where c⁻ is the size of the reaction where
 * it is negative. Changing that reaction by the share γ would make L singular.
 *
 * <p>The mode, with energy norm 1, is returned as a solution of L w = 0. For a small γ it nearly is
 * one, so estimators and strategies can refine for it.
 */
public final class NearestMode extends Galerkin {
  /** A share of the reaction that is left out, so that no pivot is zero at exact resonance. */
  public static final double DETUNING = 3e-11;

  /**
   * Enough for a mode that stands out. Modes with like gaps stay mixed, and are all refined for.
   */
  private static final int ITERATIONS = 5;

  /** The operator with zero data, or else only the weight c⁻. */
  private record Homogeneous(Equation given, boolean isWeight) implements Equation {
    @Override
    public void coefficients(int region, double x, double y, Coefficients coefficients) {
      given.coefficients(region, x, y, coefficients);
      double reaction = coefficients.get(0, 0);
      double weight = Math.max(0, -reaction);
      if (isWeight) {
        coefficients.clear();
      }
      coefficients.reaction(isWeight ? weight : reaction + DETUNING * weight);
    }

    @Override
    public boolean hasVaryingCoefficients() {
      return given.hasVaryingCoefficients();
    }

    @Override
    public boolean isKnownRegular() {
      return false;
    }

    @Override
    public @Nullable Field source(int region) {
      return null;
    }

    @Override
    public Boundary boundary(int part) {
      Boundary own = given.boundary(part);
      return new Boundary(
          own.fixedComponents(), Field.constant(0), isWeight ? null : own.transfer(), null);
    }

    @Override
    public List<Feature> features() {
      return given.coefficientFeatures();
    }
  }

  private final Assembler weights;
  private double gap = Double.NaN;

  public NearestMode(Equation equation, ReferenceCell reference, Effort effort) {
    super(new Homogeneous(equation, false), reference, effort);
    weights = new Assembler(new Homogeneous(equation, true), reference, effort);
  }

  /** The |γ| of the last mesh; infinite if that mesh has no function which c⁻ weighs. */
  public double gap() {
    return gap;
  }

  @Override
  double iterate(Mesh mesh, Solution.Builder result, double energy, Inverse inverse) {
    Form[] forms = new Form[mesh.size()];
    for (int e = 0; e < forms.length; e++) {
      effort().checkpoint();
      forms[e] = weights.form(mesh.cell(e), mesh.degree(e));
    }
    double[] w = result.coefficients();
    SplittableRandom random = new SplittableRandom(0);
    for (int k = 0; k < w.length; k++) {
      w[k] = random.nextDouble(-1, 1);
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[][] loads = new double[forms.length][];
      for (int e = 0; e < forms.length; e++) {
        loads[e] = new double[forms[e].size(mesh.degree(e))];
        forms[e].stiffness(mesh.degree(e)).multiply(w, result.offset(e), loads[e], 0);
      }
      gap = 1 / Math.sqrt(inverse.apply(loads));
      if (Double.isInfinite(gap)) {
        return 0;
      }
      for (int k = 0; k < w.length; k++) {
        w[k] *= gap;
      }
    }
    return 1;
  }
}
