package org.hpbench.fem;

import java.util.Arrays;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;

/**
 * The solution on the mesh in which every element is split once, and further where conformity needs
 * it, and every degree is one higher: of two degrees, the higher one.
 */
public final class ReferenceSolution {
  private final Solution coarse;
  private final Solution fine;

  /** For each coarse element, the first of its fine ones. */
  private final int[] starts;

  /** The reference solution of a solution, which is computed at most once. */
  public static ReferenceSolution of(Solution coarse) {
    return coarse.shared(ReferenceSolution.class, ReferenceSolution::new);
  }

  private ReferenceSolution(Solution coarse) {
    this.coarse = coarse;
    Mesh mesh = coarse.mesh();
    Plan plan = new Plan(mesh);
    for (int e = 0; e < mesh.size(); e++) {
      plan.split(e, 1);
      plan.setDegree(e, mesh.degree(e) + 1);
    }
    Mesh refined = mesh.apply(plan);
    starts = new int[mesh.size()];
    for (int f = refined.size() - 1; f >= 0; f--) {
      starts[refined.origin(f)] = f;
    }
    Element[] elements = new Element[refined.size()];
    for (int e = 0; e < mesh.size(); e++) {
      coarse.effort().checkpoint();
      collect(coarse.element(e), mesh.degree(e) + 1, refined, starts[e], elements);
    }
    fine = coarse.method().solveOn(refined, f -> elements[f]);
  }

  /** Fine elements hang from their coarse one, and so keep their loads while it is unchanged. */
  private static int collect(
      Element element, int degree, Mesh refined, int first, Element[] elements) {
    if (refined.cell(first).level() == element.cell().level()) {
      elements[first] = element.degree() == degree ? element : element.withDegree(degree);
      return first + 1;
    }
    int next = first;
    for (int child = 0; child < refined.reference().childCount(); child++) {
      next = collect(element.child(child, degree), degree, refined, next, elements);
    }
    return next;
  }

  /** The reference solution on a coarse element, less a constant. */
  public Piecewise on(int element) {
    int offset = fine.offset(starts[element]);
    double[] constant = Arrays.copyOfRange(fine.coefficients(), offset, offset + fine.components());
    return tree(coarse.mesh().cell(element), starts[element], constant);
  }

  private Piecewise tree(Cell cell, int first, double[] constant) {
    if (fine.mesh().cell(first).level() == cell.level()) {
      int degree = fine.mesh().degree(first);
      double[] u = coefficients(fine, first);
      for (int k = 0; k < cell.reference().sides() * constant.length; k++) {
        u[k] -= constant[k % constant.length];
      }
      return Piecewise.polynomial(coarse.method().assembler(), cell, degree, u);
    }
    Piecewise[] children = new Piecewise[cell.reference().childCount()];
    for (int child = 0, next = first; child < children.length; child++) {
      children[child] = tree(cell.child(child), next, constant);
      next += children[child].pieces();
    }
    return Piecewise.joining(cell, children);
  }

  /** The squared energy norm of the difference between the two solutions on a coarse element. */
  public double squaredDifference(int element) {
    int degree = coarse.mesh().degree(element);
    int[] next = {starts[element]};
    int level = coarse.mesh().cell(element).level();
    return squaredDifference(coefficients(coarse, element), degree, level, next);
  }

  private double squaredDifference(double[] u, int degree, int level, int[] next) {
    Form form = fine.element(next[0]).form();
    if (fine.mesh().cell(next[0]).level() == level) {
      double[] difference = coefficients(fine, next[0]++);
      for (int k = 0; k < u.length; k++) {
        difference[k] -= u[k];
      }
      return Operator.energy(form, degree + 1).square(difference);
    }
    double sum = 0;
    for (int child = 0; child < form.reference().childCount(); child++) {
      sum += squaredDifference(Restriction.down(form, child, degree, u), degree, level + 1, next);
    }
    return sum;
  }

  private static double[] coefficients(Solution solution, int element) {
    return Arrays.copyOfRange(
        solution.coefficients(), solution.offset(element), solution.offset(element + 1));
  }
}
