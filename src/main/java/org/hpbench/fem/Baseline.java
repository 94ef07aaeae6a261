package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.mesh.Mesh;

/**
 * Care for a scalar solution that is mostly a constant, as a temperature in kelvin may be.
 * Diffusion does not see the constant, but its rounding errors are in proportion to it, and not to
 * the energy norm. A quadratic form even keeps only half of the digits.
 */
final class Baseline {
  /** Care begins where the values are this many times their variation over the domain. */
  private static final double DOMINANT = 100;

  /** The relative error of a computed value, with room for what estimators make of it. */
  private static final double ROUNDING = 1e-14;

  private Baseline() {}

  /**
   * The energy norm that rounding the values can produce or hide, or 0 if no constant dominates.
   *
   * @param norm the solution's energy norm, which may be spoilt by that rounding
   */
  static double roundingLevel(Mesh mesh, Solution.Builder solution, double norm) {
    boolean flat = mesh.reference().dimension() == 1;
    double[] u = solution.coefficients();
    double byCell = 0;
    double byDomain = 0;
    double domain = 0;
    for (int e = 0; e < mesh.size(); e++) {
      double value = u[solution.offset(e)];
      double measure = mesh.cell(e).measure();
      // The energy if the solution changed by its own value across the cell, or across the domain.
      double energy = solution.elements()[e].form().vertexStiffness() * value * value;
      byCell += energy * mesh.degree(e) * mesh.degree(e);
      byDomain += energy * (flat ? measure * measure : measure);
      domain += measure;
    }
    byDomain /= flat ? domain * domain : domain;
    return Math.sqrt(byDomain) > DOMINANT * norm ? ROUNDING * Math.sqrt(byCell) : 0;
  }

  /** The energy norm, from each element's variation. */
  static double norm(Solution.Builder solution) {
    double energy = 0;
    for (int e = 0; e < solution.elements().length; e++) {
      Element element = solution.elements()[e];
      double[] u =
          Arrays.copyOfRange(solution.coefficients(), solution.offset(e), solution.offset(e + 1));
      removeConstant(element.form(), u);
      energy += element.form().energy(element.degree()).quadraticForm(u, 0);
    }
    return Math.sqrt(Math.max(0, energy));
  }

  /** Takes the first vertex's value from a polynomial, if that changes nothing for the form. */
  static void removeConstant(Form form, double[] u) {
    for (int corner = form.reference().sides() - 1; corner >= 0; corner--) {
      u[corner] -= form.ignoresConstants() ? u[0] : 0;
    }
  }
}
