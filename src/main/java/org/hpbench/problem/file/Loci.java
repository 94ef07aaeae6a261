package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;

/** Singular and steep places, each once: quadrature cannot separate two features that coincide. */
final class Loci {
  private record Steep(Locus locus, double width, double reach) {}

  private final double size;
  private final List<Locus> singular = new ArrayList<>();
  private final List<Steep> steep = new ArrayList<>();

  /** The size is that of the domain. */
  Loci(double size) {
    this.size = size;
  }

  void addSingular(Locus locus) {
    if (isSound(locus) && singular.stream().noneMatch(known -> coincide(known, locus))) {
      singular.add(locus);
    }
  }

  void addSteep(Locus locus, double width, double reach) {
    if (!isSound(locus) || !(width < size / 4)) {
      return;
    }
    Steep all = new Steep(locus, width, reach);
    for (Steep known : steep) {
      if (coincide(known.locus, locus)) {
        all = new Steep(locus, Math.min(all.width, known.width), Math.max(all.reach, known.reach));
      }
    }
    steep.removeIf(known -> coincide(known.locus, locus));
    steep.add(all);
  }

  /** A term of degree one may be constant all the same, as x - x is. */
  private static boolean isSound(Locus locus) {
    return Double.isFinite(locus.distance(new double[] {0, 0, 1, 1}));
  }

  private boolean coincide(Locus a, Locus b) {
    double slack = 1e-13 * size;
    if (a instanceof Locus.Line first && b instanceof Locus.Line second) {
      double sine = first.normalX() * second.normalY() - first.normalY() * second.normalX();
      return Math.abs(sine) < 1e-13 && Math.abs(first.offset(second.x(), second.y())) <= slack;
    }
    if (a instanceof Locus.Point first && b instanceof Locus.Point second) {
      return Math.hypot(first.x() - second.x(), first.y() - second.y()) <= slack;
    }
    return a.equals(b);
  }

  boolean areOnlyPoints() {
    return steep.isEmpty() && singular.stream().allMatch(Locus.Point.class::isInstance);
  }

  List<Feature> features(ToDoubleFunction<Locus> exponent) {
    List<Feature> features = new ArrayList<>();
    singular.forEach(locus -> features.add(singular(locus, exponent.applyAsDouble(locus))));
    steep.forEach(own -> features.add(Feature.steep(own.locus, own.width, own.reach)));
    return features;
  }

  static Feature singular(Locus locus, double exponent) {
    if (locus instanceof Locus.Point point) {
      return Feature.singularPoint(point.x(), point.y(), exponent);
    }
    return locus instanceof Locus.Line line
        ? Feature.singularLine(line, exponent)
        : Feature.seam(locus, exponent);
  }
}
