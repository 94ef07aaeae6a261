package org.hpbench.run;

import java.util.Arrays;
import org.hpbench.fem.ConnectedParts;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;

/** The means of an exact solution on the parts where the computed one is given a mean of zero. */
final class ExactMeans {
  private ExactMeans() {}

  /** By element, the mean on its part; 0 where the problem fixes the constant. */
  static double[] of(Problem problem, Mesh mesh, int[] floatingParts) {
    double[] means = new double[mesh.size()];
    if (floatingParts.length == 0 || !(problem.truth() instanceof Truth.Exact exact)) {
      return means;
    }
    Integrator integrator =
        new Integrator(mesh.reference(), problem.equation().features(), () -> {});
    double[] integrals = new double[ConnectedParts.count(floatingParts)];
    double[] measures = new double[integrals.length];
    double[] value = new double[1];
    for (int e = 0; e < means.length; e++) {
      Cell cell = mesh.cell(e);
      int part = floatingParts[e];
      if (part != ConnectedParts.ANCHORED) {
        integrator.overCell(
            cell,
            mesh.degree(e),
            Integrand.TRACE,
            rule -> {
              for (int q = 0; q < rule.size(); q++) {
                double xi = rule.xi(q);
                double eta = rule.eta(q);
                double weight = rule.weight(q) * cell.measure(xi, eta);
                exact.value(cell.x(xi, eta), cell.y(xi, eta), value);
                integrals[part] += weight * value[0];
                measures[part] += weight;
              }
            });
      }
    }
    Arrays.setAll(
        means,
        e ->
            floatingParts[e] == ConnectedParts.ANCHORED
                ? 0
                : integrals[floatingParts[e]] / measures[floatingParts[e]]);
    return means;
  }
}
