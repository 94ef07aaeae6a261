package org.hpbench.estimate;

import org.hpbench.basis.Children;
import org.hpbench.fem.Form;
import org.hpbench.fem.Polynomials;
import org.hpbench.fem.Solution;
import org.hpbench.linalg.Matrix;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;

/** What a solution would lose in a coarser space, measured on the solution itself. */
public final class Truncation {
  private static final Form.Derived<Matrix> TOP_ENERGY =
      new Form.Derived<>(
          (form, degree) -> {
            Matrix tail = form.perComponent(form.reference().szaboBabuska().tail(degree, 1));
            return tail.transposed().times(form.energy(degree)).times(tail);
          });

  private final Solution solution;
  private final Mesh mesh;
  private final int components;
  private final double[] given;
  private final double[] lost;
  private final double[] work;

  public Truncation(Solution solution) {
    this.solution = solution;
    mesh = solution.mesh();
    components = solution.components();
    work = solution.workspace();
    given = new double[mesh.reference().childCount() * work.length];
    lost = new double[given.length];
  }

  /** The energy norm of the Szabó-Babuška terms of an element's own degree, at least 2. */
  public double topEnergyNorm(int e) {
    Form form = solution.element(e).form();
    int degree = mesh.degree(e);
    int top = solution.offset(e) + form.size(degree - 1);
    double square = form.get(TOP_ENERGY, degree).quadraticForm(solution.coefficients(), top);
    return Math.sqrt(Math.max(0, square));
  }

  /** The H¹ norm of the Szabó-Babuška terms of the highest one or two degrees, none linear. */
  public double topH1Norm(int e, int degrees) {
    int degree = mesh.degree(e);
    Cell cell = mesh.cell(e);
    Matrix tail = mesh.reference().szaboBabuska().tail(degree, degrees);
    int first = tail.rows() - tail.columns();
    double square = 0;
    for (int i = 0; i < components; i++) {
      for (int k = 0; k < tail.columns(); k++) {
        given[k] = solution.coefficients()[solution.offset(e) + (first + k) * components + i];
      }
      tail.multiply(given, 0, lost, 0);
      square += Polynomials.h1Square(cell, degree, lost, 0, 1, given, work);
    }
    return Math.sqrt(square);
  }

  /**
   * The energy norm of what merging would lose, on the children that begin at element {@code
   * first}. The parent has the highest of their degrees, and need not match its neighbours.
   */
  public double mergeEnergyNorm(int first) {
    Children cut = mesh.cell(first).siblings();
    int children = cut.count();
    int degree = 1;
    for (int c = 0; c < children; c++) {
      degree = Math.max(degree, mesh.degree(first + c));
    }
    int size = mesh.reference().size(degree);
    for (int i = 0; i < components; i++) {
      for (int c = 0; c < children; c++) {
        int own = mesh.reference().size(mesh.degree(first + c));
        int offset = solution.offset(first + c) + i;
        for (int f = 0; f < size; f++) {
          given[c * size + f] = f < own ? solution.coefficients()[offset + f * components] : 0;
        }
      }
      cut.detail(degree).multiply(given, 0, lost, i * children * size);
    }
    double square = 0;
    for (int c = 0; c < children; c++) {
      for (int k = 0; k < size * components; k++) {
        work[k] = lost[((k % components) * children + c) * size + k / components];
      }
      square += solution.element(first + c).form().energy(degree).quadraticForm(work, 0);
    }
    return Math.sqrt(Math.max(0, square));
  }
}
