package org.hpbench.estimate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hpbench.basis.GaussRule;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Lobatto;
import org.hpbench.fem.Element;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Contact;
import org.hpbench.mesh.Mesh;

/** Fluxes through a side that is not the whole side of one neighbour, contact by contact. */
final class HangingFlux {
  private final Solution solution;
  private final Mesh mesh;
  private final int components;
  private final Map<Integer, double[]> moments = new HashMap<>();
  private final Map<Integer, double[]> inflows = new HashMap<>();

  static HangingFlux of(Solution solution) {
    return solution.shared(HangingFlux.class, HangingFlux::new);
  }

  private HangingFlux(Solution solution) {
    this.solution = solution;
    mesh = solution.mesh();
    components = solution.components();
  }

  /**
   * The neighbours' flux out of an element, against its side's Lobatto functions up to the degree
   * of any local problem, at {@code k * components + i}.
   */
  double[] ofNeighbours(int e, int side) {
    return inflows.computeIfAbsent(
        4 * e + side,
        key -> {
          int highest = mesh.degree(e) + EquilibratedResidual.EXTRA_DEGREES;
          double[] sums = new double[(highest + 1) * components];
          double[] lobatto = new double[highest + 1];
          for (Contact contact : mesh.contacts(e, side)) {
            GaussRule rule =
                GaussRule.legendre((highest + mesh.degree(contact.neighbour())) / 2 + 2);
            double[][] flux =
                perLength(
                    contact.neighbour(),
                    contact.itsSide(),
                    contact.itsFrom(),
                    contact.itsTo(),
                    rule);
            double length = (contact.to() - contact.from()) * mesh.cell(e).sideLength(side);
            for (int q = 0; q < rule.size(); q++) {
              Lobatto.values(
                  contact.from() + rule.point(q) * (contact.to() - contact.from()),
                  highest,
                  lobatto);
              for (int k = 0; k < sums.length; k++) {
                sums[k] -=
                    length * rule.weight(q) * flux[k % components][q] * lobatto[k / components];
              }
            }
          }
          return sums;
        });
  }

  /** The squared L² norm of the flux's jump, less any line source. */
  double squaredJump(int e, int side) {
    double sum = 0;
    boolean hasSource = LineSources.isOn(solution, e, side);
    double[] legendre = hasSource ? lessSource(e, side) : legendre(e, side);
    for (Contact contact : mesh.contacts(e, side)) {
      GaussRule rule =
          GaussRule.legendre(
              Math.max(mesh.degree(e), mesh.degree(contact.neighbour())) + (hasSource ? 3 : 1));
      double[][] own = perLength(legendre, e, side, contact.from(), contact.to(), rule);
      double[][] other =
          perLength(
              contact.neighbour(), contact.itsSide(), contact.itsFrom(), contact.itsTo(), rule);
      for (int i = 0; i < components; i++) {
        for (int q = 0; q < rule.size(); q++) {
          sum +=
              (contact.to() - contact.from())
                  * rule.weight(q)
                  * Math.pow(own[i][q] + other[i][q], 2);
        }
      }
    }
    return sum * mesh.cell(e).sideLength(side);
  }

  /** An element's outward flux by component, at the points of a rule on a part of its side. */
  private double[][] perLength(int e, int side, double from, double to, GaussRule rule) {
    return perLength(legendre(e, side), e, side, from, to, rule);
  }

  private double[] legendre(int e, int side) {
    return moments.computeIfAbsent(4 * e + side, key -> legendreMoments(e, side));
  }

  private double[] lessSource(int e, int side) {
    double[] flux = legendre(e, side);
    int highest = flux.length / components - 1;
    double[] rest = Arrays.copyOf(LineSources.moments(solution, e, side, highest), flux.length);
    for (int i = 0; i < components; i++) {
      Lobatto.toLegendreMoments(rest, i, components, highest);
    }
    Arrays.setAll(rest, k -> flux[k] - rest[k]);
    return rest;
  }

  private double[][] perLength(
      double[] legendre, int e, int side, double from, double to, GaussRule rule) {
    double[] at = new double[rule.size()];
    for (int q = 0; q < at.length; q++) {
      at[q] = from + rule.point(q) * (to - from);
    }
    double[][] modes = Interval.legendre(legendre.length / components - 1, at, at.length);
    double[][] flux = new double[components][at.length];
    double length = mesh.cell(e).sideLength(side);
    for (int k = 0; k < legendre.length; k++) {
      int degree = k / components;
      double coefficient = legendre[k] * Math.sqrt(2 * degree + 1) / length;
      for (int q = 0; q < at.length; q++) {
        flux[k % components][q] += coefficient * modes[degree][q];
      }
    }
    return flux;
  }

  private double[] legendreMoments(int e, int side) {
    Element element = solution.element(e);
    int highest = element.degree() + 2;
    double[] sums = new double[(highest + 1) * components];
    for (int k = 0; k <= highest; k++) {
      element
          .form()
          .addFlux(
              element.degree(),
              solution.coefficients(),
              solution.offset(e),
              side,
              k,
              1,
              sums,
              k * components);
    }
    for (int i = 0; i < components; i++) {
      Lobatto.toLegendreMoments(sums, i, components, highest);
    }
    return sums;
  }
}
