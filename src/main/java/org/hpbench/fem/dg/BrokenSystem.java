package org.hpbench.fem.dg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.basis.Order;
import org.hpbench.fem.Assembler;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Element;
import org.hpbench.fem.FloatingParts;
import org.hpbench.fem.Form;
import org.hpbench.linalg.ElementSystem;
import org.hpbench.linalg.Matrix;
import org.hpbench.linalg.SparseSolver;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The discontinuous Galerkin system of a mesh, assembled a number of degrees beyond the mesh's. The
 * system of the mesh's own degrees is a part of it, with the same penalty. Vectors have an array
 * for each element, with an entry for each assembled shape function.
 */
final class BrokenSystem {
  final List<Face> faces = new ArrayList<>();
  final double[][] load;
  private final Mesh mesh;
  private final Element[] elements;
  private final @Nullable FloatingParts floating;
  private final int extra;
  private final Effort effort;

  BrokenSystem(
      Assembler assembler,
      Mesh mesh,
      Element[] elements,
      @Nullable FloatingParts floating,
      int extra,
      double penalty,
      Effort effort) {
    this.mesh = mesh;
    this.elements = elements;
    this.floating = floating;
    this.extra = extra;
    this.effort = effort;
    load = zeros();
    for (int e = 0; e < mesh.size(); e++) {
      effort.checkpoint();
      ownLoad(e, load[e]);
      for (int side = 0; side < mesh.reference().sides(); side++) {
        if (mesh.cell(e).boundary(side) != Cell.INTERIOR
            && (elements[e].dirichletSides() >> side & 1) != 0) {
          Face face = new Face(assembler, mesh, e, side, null, extra, penalty);
          double[] own = load[e];
          Arrays.setAll(own, f -> own[f] + face.load[f]);
          faces.add(face);
        }
        for (Contact contact : mesh.contacts(e, side)) {
          if (contact.neighbour() > e) {
            faces.add(new Face(assembler, mesh, e, side, contact, extra, penalty));
          }
        }
      }
    }
  }

  /** An element's load without that of its Dirichlet faces. */
  private void ownLoad(int e, double[] target) {
    elements[e].load(1, mesh.degree(e) + extra, target);
    if (floating != null) {
      double[] balanced = floating.balancedLoad(e);
      System.arraycopy(balanced, 0, target, 0, balanced.length);
    }
  }

  double[][] zeros() {
    double[][] vector = new double[mesh.size()][];
    Arrays.setAll(vector, e -> new double[mesh.reference().size(mesh.degree(e) + extra)]);
    return vector;
  }

  /** Solves in the space with this many more degrees than the mesh has, or with its transpose. */
  double[][] solve(SparseSolver solver, int more, double[][] rightHandSide, boolean transposed) {
    Effort.Phase caller = effort.enter(Effort.Phase.SOLVE);
    ElementSystem system = new ElementSystem();
    int[][] functions = new int[mesh.size()][];
    int[] starts = new int[mesh.size()];
    double[] ones = new double[2 * mesh.reference().size(mesh.maxDegree() + extra)];
    Arrays.fill(ones, 1);
    boolean definite = true;
    for (int e = 0; e < mesh.size(); e++) {
      int order = Order.plus(mesh.order(e), more, Integer.MAX_VALUE);
      functions[e] =
          IntStream.range(0, mesh.reference().size(Order.degree(order)))
              .filter(f -> mesh.reference().includes(order, f))
              .toArray();
      starts[e] = system.addBlock(functions[e].length);
      definite &= elements[e].form().isEnergy();
    }
    double[] x = new double[system.unknowns()];
    for (int e = 0; e < mesh.size(); e++) {
      system.beginElement(elements[e].form().stiffness(mesh.degree(e) + extra));
      system.addBlockToElement(starts[e], functions[e], ones, 0);
      for (int k = 0; k < functions[e].length; k++) {
        x[starts[e] + k] = rightHandSide[e][functions[e][k]];
      }
    }
    for (Face face : faces) {
      system.beginElement(face.matrix);
      system.addBlockToElement(starts[face.first], functions[face.first], ones, 0);
      if (face.second >= 0) {
        int[] rows =
            Arrays.stream(functions[face.second]).map(f -> load[face.first].length + f).toArray();
        system.addBlockToElement(starts[face.second], rows, ones, 0);
      }
    }
    if (floating != null) {
      for (int[] part : floating.stiffestFirst()) {
        int e = part[0];
        Matrix spring = new Matrix(load[e].length, load[e].length);
        spring.set(0, 0, floating.spring(e));
        system.beginElement(spring);
        system.addBlockToElement(starts[e], functions[e], ones, 0);
      }
    }
    solver.factor(
        system, definite ? SparseSolver.Kind.POSITIVE_DEFINITE : SparseSolver.Kind.GENERAL);
    if (transposed) {
      solver.solveTransposed(x);
    } else {
      solver.solve(x);
    }
    double[][] solution = zeros();
    for (int e = 0; e < mesh.size(); e++) {
      for (int k = 0; k < functions[e].length; k++) {
        solution[e][functions[e][k]] = x[starts[e] + k];
      }
    }
    effort.countGlobalSolve(x.length, solver.flops());
    effort.enter(caller);
    return solution;
  }

  /** The coefficients of a face's one or two elements. */
  static double[] on(Face face, double[][] u) {
    double[] both = Arrays.copyOf(u[face.first], face.matrix.rows());
    if (face.second >= 0) {
      System.arraycopy(u[face.second], 0, both, u[face.first].length, u[face.second].length);
    }
    return both;
  }

  private void subtract(double constant, double[] u, int offset) {
    for (int corner = 0; corner < mesh.reference().sides(); corner++) {
      u[offset + corner] -= constant;
    }
  }

  double[][] residual(double[][] u) {
    double[][] residual = new double[mesh.size()][];
    for (int e = 0; e < mesh.size(); e++) {
      residual[e] = load[e].clone();
      elements[e].form().stiffness(mesh.degree(e) + extra).multiplyAdd(-1, u[e], 0, residual[e], 0);
    }
    for (Face face : faces) {
      double[] product = new double[face.matrix.rows()];
      face.matrix.multiply(on(face, u), 0, product, 0);
      subtractProduct(face, product, residual);
    }
    return residual;
  }

  /**
   * The same, but each term has a constant taken from u and from the Dirichlet data where that
   * changes nothing. It is free of the rounding errors of a large constant.
   */
  double[][] residualOfVariation(double[][] u) {
    double[][] residual = zeros();
    for (int e = 0; e < mesh.size(); e++) {
      ownLoad(e, residual[e]);
      Form form = elements[e].form();
      double[] own = u[e].clone();
      subtract(form.ignoresConstants() ? own[0] : 0, own, 0);
      form.stiffness(mesh.degree(e) + extra).multiplyAdd(-1, own, 0, residual[e], 0);
    }
    for (Face face : faces) {
      double constant = u[face.first][0];
      double[] both = on(face, u);
      subtract(constant, both, 0);
      if (face.second >= 0) {
        subtract(constant, both, u[face.first].length);
      }
      double[] product = new double[face.matrix.rows()];
      face.matrix.multiply(both, 0, product, 0);
      face.subtractLoad(constant, product);
      subtractProduct(face, product, residual);
    }
    return residual;
  }

  private static void subtractProduct(Face face, double[] product, double[][] residual) {
    int own = residual[face.first].length;
    for (int f = 0; f < product.length; f++) {
      residual[f < own ? face.first : face.second][f < own ? f : f - own] -= product[f];
    }
  }
}
