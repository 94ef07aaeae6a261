package org.hpbench.estimate;

import java.util.Arrays;
import java.util.BitSet;
import org.hpbench.basis.GaussRule;
import org.hpbench.basis.Lobatto;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.ConnectedParts;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.linalg.Matrix;
import org.hpbench.linalg.SparseSolver;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Mesh;

/**
 * Equilibration with hanging nodes, where no ring of elements surrounds a vertex. The mean flux is
 * corrected by a constant on each contact: the flow, in the graph of the elements, from a potential
 * that balances every element without a Dirichlet side. In elasticity an element's moment stays
 * unbalanced and is left out.
 */
final class ContactBalance implements Balance {
  private final Solution solution;
  private final Mesh mesh;
  private final int components;

  /** By component and element. */
  private final double[][] potentials;

  ContactBalance(Solution solution) {
    this.solution = solution;
    mesh = solution.mesh();
    components = solution.components();
    potentials = new double[components][mesh.size()];
    ElementSystem system = new ElementSystem();
    int[] unknown = new int[mesh.size()];
    Arrays.setAll(unknown, e -> solution.element(e).dirichletSides() == 0 ? 0 : -1);
    // In a part without a Dirichlet side, the last element is balanced once all others are.
    int[] parts = ConnectedParts.unanchored(mesh, false, e -> unknown[e] < 0);
    BitSet seen = new BitSet();
    for (int e = mesh.size() - 1; e >= 0; e--) {
      if (parts[e] != ConnectedParts.ANCHORED && !seen.get(parts[e])) {
        seen.set(parts[e]);
        unknown[e] = -1;
      }
    }
    Arrays.setAll(unknown, e -> unknown[e] < 0 ? -1 : system.addBlock(1));
    double[][] imbalances = new double[components][system.unknowns()];
    for (int e = 0; e < mesh.size(); e++) {
      solution.effort().checkpoint();
      double[] residual = withMeanFluxes(e, mesh.degree(e), 1);
      for (int k = 0; k < 4 * components && unknown[e] >= 0; k++) {
        imbalances[k % components][unknown[e]] -= residual[k];
      }
      for (int side = 0; side < 4; side++) {
        for (Contact contact : mesh.contacts(e, side)) {
          if (contact.neighbour() > e) {
            link(system, conductance(e, side, contact), unknown[e], unknown[contact.neighbour()]);
          }
        }
      }
    }
    SparseSolver solver = new SparseSolver(solution.effort()::checkpoint);
    solver.factor(system, SparseSolver.Kind.POSITIVE_DEFINITE);
    solution.effort().countGlobalSolve(system.unknowns(), solver.flops());
    for (int i = 0; i < components; i++) {
      double[] solved = imbalances[i];
      solver.solve(solved);
      Arrays.setAll(potentials[i], e -> unknown[e] < 0 ? 0 : solved[unknown[e]]);
    }
  }

  private static void link(ElementSystem system, double conductance, int... ends) {
    Matrix matrix = new Matrix(2, 2);
    Arrays.setAll(matrix.data(), k -> k % 3 == 0 ? conductance : -conductance);
    system.beginElement(matrix);
    for (int k = 0; k < 2; k++) {
      if (ends[k] >= 0) {
        system.addBlockToElement(ends[k], new int[] {k}, new double[] {1}, 0);
      }
    }
  }

  private double conductance(int e, int side, Contact contact) {
    double share = Math.min(contact.to() - contact.from(), contact.itsFrom() - contact.itsTo());
    double own = solution.element(e).diffusionAcross(side);
    double other = solution.element(contact.neighbour()).diffusionAcross(contact.itsSide());
    return share * own * other / (own + other);
  }

  private double[] withMeanFluxes(int e, int degree, int highestOnSides) {
    double[] residual = solution.part(e).residual(degree);
    for (int side = 0; side < 4; side++) {
      for (int k = 0; k <= highestOnSides && mesh.neighbour(e, side) >= 0; k++) {
        MeanFlux.add(
            solution, e, side, k, residual, mesh.reference().sideFunction(side, k) * components);
      }
    }
    return residual;
  }

  @Override
  public double[] residual(int e, int degree) {
    ReferenceCell cell = mesh.reference();
    double[] residual = withMeanFluxes(e, degree, degree);
    GaussRule rule = GaussRule.legendre(degree / 2 + 1);
    double[] lobatto = new double[degree + 1];
    for (int side = 0; side < 4; side++) {
      for (Contact contact : mesh.contacts(e, side)) {
        double conductance = conductance(e, side, contact);
        for (int q = 0; q < rule.size(); q++) {
          Lobatto.values(
              contact.from() + rule.point(q) * (contact.to() - contact.from()), degree, lobatto);
          for (int k = 0; k < lobatto.length * components; k++) {
            double[] potential = potentials[k % components];
            double flow = conductance * (potential[e] - potential[contact.neighbour()]);
            residual[cell.sideFunction(side, k / components) * components + k % components] +=
                flow * rule.weight(q) * lobatto[k / components];
          }
        }
      }
    }
    if (solution.element(e).dirichletSides() == 0) {
      removeRigidMotions(mesh.cell(e), residual);
    }
    return residual;
  }

  /** About the mean of the corners, the motions are orthogonal as vectors of vertex values. */
  private void removeRigidMotions(Cell cell, double[] residual) {
    for (int motion = 0; motion < (components == 2 ? 3 : components); motion++) {
      double[] values = new double[4 * components];
      double product = 0;
      double square = 0;
      for (int k = 0; k < values.length; k++) {
        int v = k / components;
        double rotation = k % 2 == 0 ? cell.y(0.5, 0.5) - cell.y(v) : cell.x(v) - cell.x(0.5, 0.5);
        values[k] = motion == components ? rotation : k % components == motion ? 1 : 0;
        product += values[k] * residual[k];
        square += values[k] * values[k];
      }
      for (int k = 0; k < values.length; k++) {
        residual[k] -= product / square * values[k];
      }
    }
  }
}
