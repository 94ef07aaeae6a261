package org.hpbench.reference;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;

/**
 * Makes the mesh on which a solution is checked. It has higher degrees everywhere, and smaller
 * cells at any peak, front or layer of the data that is too narrow for its cell. Such a feature can
 * be nearly orthogonal to all polynomials there, and so escape every estimate.
 */
final class Probe {
  /** The added degrees: one more than the estimator looks at. */
  private static final int ENRICHMENT = 3;

  /** Polynomials notice a feature in a cell that is this many of its widths for each degree. */
  private static final double WIDTHS_PER_DEGREE = 2;

  /** A quadrilateral is halved one way only if that leaves at most this share of its widths. */
  private static final double ONE_WAY_SHARE = 0.6;

  private final List<Feature> narrow;

  /** By how much the solution's least Sobolev index exceeds 1, as far as the features tell. */
  private final double smoothness;

  Probe(Equation equation, Mesh initial) {
    List<Feature> features =
        Stream.of(equation.features(), equation.coefficientFeatures(), equation.declaredFeatures())
            .flatMap(List::stream)
            .distinct()
            .toList();
    narrow = features.stream().filter(feature -> !feature.isSingular()).toList();
    smoothness =
        features.stream()
            .filter(feature -> feature.isSingular() && touches(feature, initial))
            .mapToDouble(feature -> feature.regularity() - 1)
            .filter(excess -> excess > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean touches(Feature feature, Mesh mesh) {
    return IntStream.range(0, mesh.size()).anyMatch(e -> feature.touches(mesh.cell(e).corners()));
  }

  /**
   * The error at the strongest known singularity, over the part of it that the added degrees
   * remove. In H^(1+s) the squared error there falls like p^(-4s).
   */
  double understatement(Mesh mesh) {
    double ratio = (double) mesh.maxDegree() / (mesh.maxDegree() + ENRICHMENT);
    return 1 / Math.sqrt(1 - Math.pow(ratio, 4 * smoothness));
  }

  static Mesh enriched(Mesh mesh) {
    return mesh.startingWith(e -> Order.plus(mesh.order(e), ENRICHMENT, Integer.MAX_VALUE));
  }

  /** Splits level by level while that is affordable. It is the same object if nothing is split. */
  Mesh resolved(Mesh coarse, Predicate<Mesh> affordable) {
    Mesh mesh = coarse;
    while (true) {
      Plan plan = splitWideCells(mesh);
      if (!plan.refinesAny()) {
        return mesh;
      }
      Mesh finer = mesh.apply(plan);
      if (!affordable.test(finer)) {
        return mesh;
      }
      mesh = finer;
    }
  }

  private Plan splitWideCells(Mesh mesh) {
    Plan plan = new Plan(mesh);
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      double widths = widths(cell);
      if (widths > WIDTHS_PER_DEGREE * (mesh.degree(e) + ENRICHMENT) && cell.canSplit()) {
        plan.split(e, 1);
        for (int axis = 0; axis < 2 && mesh.mayHang(); axis++) {
          Children cut = Quad.halves(axis);
          double left = Math.max(widths(cell.child(cut, 0)), widths(cell.child(cut, 1)));
          if (left <= ONE_WAY_SHARE * widths) {
            plan.setCut(e, cut);
          }
        }
      }
    }
    return plan;
  }

  /** The cell's extent over the length on which the data is smooth there. */
  private double widths(Cell cell) {
    double most = 0;
    for (Feature feature : narrow) {
      double scale = feature.scale().applyAsDouble(feature.locus().distance(cell.corners()));
      most = Math.max(most, feature.locus().extent(cell.corners()) / scale);
    }
    return most;
  }
}
