package org.hpbench.estimate;

import java.util.Arrays;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.fem.Element;
import org.hpbench.fem.RaisedSolution;
import org.hpbench.fem.Solution;
import org.hpbench.fem.ThinCells;
import org.hpbench.fem.TwoMoreDegrees;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Mesh;

/**
 * What two more degrees would change, by one block-Jacobi step: each element's interior functions
 * are a block, and each harmonically extended edge function is one on its own, with both of its
 * elements. On a Dirichlet side the data give the edge functions' coefficients.
 *
 * <p>An edge's gain goes to the element that holds its degree down. No flux is averaged, except on
 * a side with hanging nodes, where each element takes the mean flux and corrects itself alone.
 *
 * <p>The long sides of a {@link ThinCells thin cell} are too strongly coupled for that: one side's
 * function costs far more energy alone than together with the opposite one's. The step would be too
 * large on Dirichlet sides and too small on others, by about the aspect ratio. So on a mesh with
 * such cells, the problem with two more degrees is solved exactly.
 */
public final class HierarchicalEstimate {
  /** How many degrees the corrections go beyond the elements. */
  public static final int EXTRA_DEGREES = 2;

  public static final Estimator ESTIMATOR =
      new Estimator() {
        @Override
        public Indicators estimate(Solution solution) {
          return Indicators.ofSquares(of(solution).squares, solution.norm());
        }

        @Override
        public int extraDegrees(ReferenceCell cell) {
          return EXTRA_DEGREES;
        }
      };

  private final Solution solution;
  private final Mesh mesh;
  private final ReferenceCell cell;
  private final int components;
  private final double[] squares;
  private final double[][] improved;

  /** By element, side, added degree and component, the element's own part of the residual. */
  private final double[] residuals;

  public static HierarchicalEstimate of(Solution solution) {
    return solution.shared(HierarchicalEstimate.class, HierarchicalEstimate::new);
  }

  private HierarchicalEstimate(Solution solution) {
    this.solution = solution;
    mesh = solution.mesh();
    cell = mesh.reference();
    components = solution.components();
    squares = new double[mesh.size()];
    improved = new double[mesh.size()][];
    residuals = new double[index(mesh.size(), 0, 0)];
    if (ThinCells.of(solution).exist()) {
      correctGlobally();
    } else {
      correctLocally();
    }
  }

  private void correctGlobally() {
    RaisedSolution raised = new RaisedSolution(solution, EXTRA_DEGREES);
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      improved[e] = raised.coefficients(e);
      squares[e] = raised.squaredDifference(e);
    }
  }

  private void correctLocally() {
    double[] load = solution.workspace();
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      correctInterior(e, load);
    }
    for (int e = 0; e < squares.length; e++) {
      solution.effort().checkpoint();
      for (int side = 0; side < cell.edges(); side++) {
        correctSide(e, side);
      }
    }
    solution.effort().countLocalSolves(squares.length);
  }

  /** An element's coefficients with the corrections, up to two degrees more. Not to be changed. */
  public double[] improved(int element) {
    return improved[element];
  }

  public double square(int element) {
    return squares[element];
  }

  private int index(int e, int side, int more) {
    return ((e * cell.edges() + side) * 2 + more) * components;
  }

  private void correctInterior(int e, double[] load) {
    Element element = solution.element(e);
    TwoMoreDegrees local = TwoMoreDegrees.of(element);
    double[] u = solution.coefficients();
    int offset = solution.offset(e);
    element.load(1, local.degree(), load);
    improved[e] = new double[element.form().size(local.degree())];
    System.arraycopy(u, offset, improved[e], 0, solution.offset(e + 1) - offset);
    double[] inner = local.interiorResidual(load, u, offset);
    squares[e] += local.addInterior(inner, improved[e]);
    for (int side = 0; side < cell.edges(); side++) {
      for (int more = 0; more < 2; more++) {
        int k = mesh.sideDegree(e, side) + 1 + more;
        for (int i = 0; i < components; i++) {
          residuals[index(e, side, more) + i] =
              local.exteriorResidual(local.place(side, k, i), load, u, offset, inner);
        }
        if (!mesh.isMatched(e, side)) {
          MeanFlux.add(solution, e, side, k, residuals, index(e, side, more));
        }
      }
    }
  }

  private void correctSide(int e, int side) {
    Element element = solution.element(e);
    TwoMoreDegrees local = TwoMoreDegrees.of(element);
    int other = mesh.isMatched(e, side) ? mesh.neighbour(e, side) : -1;
    int degree = mesh.sideDegree(e, side);
    boolean isDirichlet = (element.dirichletSides() >> side & 1) != 0;
    int fixed = isDirichlet ? -1 : element.fixedComponents(side);
    double gain = 0;
    for (int more = 0; more < 2; more++) {
      int k = degree + 1 + more;
      for (int i = 0; i < components; i++) {
        int place = local.place(side, k, i);
        double residual = residuals[index(e, side, more) + i];
        double stiffness = local.stiffness(place);
        if (other >= 0) {
          // The neighbour runs through the edge the other way.
          int itsSide = mesh.neighbourSide(e, side);
          TwoMoreDegrees its = TwoMoreDegrees.of(solution.element(other));
          residual += (k % 2 == 0 ? 1 : -1) * residuals[index(other, itsSide, more) + i];
          stiffness += its.stiffness(its.place(itsSide, k, i));
        }
        double factor =
            isDirichlet
                ? element.furtherDirichletValues()[cell.sideFunction(side, k) * components + i]
                : (fixed >> i & 1) != 0 ? 0 : residual / stiffness;
        local.addExterior(place, factor, improved[e]);
        gain += factor * factor * local.energy(place);
      }
    }
    charge(e, side, gain);
  }

  private void charge(int e, int side, double gain) {
    int degree = mesh.sideDegree(e, side);
    if (cell.degreeAlong(side, mesh.order(e)) > degree) {
      int[] holders =
          mesh.contacts(e, side).stream()
              .filter(at -> cell.degreeAlong(at.itsSide(), mesh.order(at.neighbour())) == degree)
              .mapToInt(Contact::neighbour)
              .toArray();
      Arrays.stream(holders).forEach(holder -> squares[holder] += gain / holders.length);
      if (holders.length > 0) {
        return;
      }
    }
    squares[e] += gain;
  }
}
