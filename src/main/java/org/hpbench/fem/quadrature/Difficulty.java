package org.hpbench.fem.quadrature;

import java.util.List;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;
import org.jspecify.annotations.Nullable;

/**
 * What a problem's features mean for a segment or a polygon.
 *
 * @param dominant the feature that a graded rule must resolve, if there is one
 * @param ratio over all other features, the largest extent of the cell divided by the scale
 * @param onSeam whether a curve along which the data is pieced together crosses the cell
 */
record Difficulty(@Nullable Feature dominant, double ratio, boolean onSeam) {
  static Difficulty of(List<Feature> features, double[] corners) {
    Feature dominant = null;
    double dominantRatio = 0;
    double ratio = 0;
    boolean onSeam = false;
    for (int k = 0; k < features.size(); k++) {
      Feature feature = features.get(k);
      boolean curved =
          feature.locus() instanceof Locus.Circle || feature.locus() instanceof Locus.Gauged;
      if (curved && feature.isSingular()) {
        // On either side the data is smooth right up to the seam.
        onSeam |= feature.touches(corners);
        continue;
      }
      double own = ratio(feature, corners);
      boolean graded =
          own == Double.POSITIVE_INFINITY
              || (own > GradedRule.WIDEST && feature.locus() instanceof Locus.Line);
      if (graded && own > dominantRatio) {
        ratio = Math.max(ratio, dominantRatio);
        dominant = feature;
        dominantRatio = own;
      } else {
        ratio = Math.max(ratio, own);
      }
    }
    return new Difficulty(dominant, ratio, onSeam);
  }

  private static double ratio(Feature feature, double[] corners) {
    double extent = feature.locus().extent(corners);
    double distance = feature.locus().distance(corners);
    if (feature.isSingular()) {
      double slack = feature.locus().slack(corners);
      if (distance <= slack) {
        // Along a singular line, the data is smooth.
        return extent <= 2 * slack ? 0 : Double.POSITIVE_INFINITY;
      }
    }
    return extent / feature.scale().applyAsDouble(distance);
  }

  /** Whether the cell must be cut up first. The depth is limited for features that meet. */
  boolean needsSubdivision(int depth, Integrand integrand) {
    return (ratio > GradedRule.WIDEST && depth < (Double.isInfinite(ratio) ? 16 : 48))
        || (onSeam && depth < Math.min(4, integrand.digits() - 1));
  }

  /** The Gauss points per direction for a part of this relative size of an element. */
  int points(int degree, double size, Integrand integrand) {
    int extra = Integrand.extraPoints(Math.min(ratio, GradedRule.WIDEST), integrand.digits());
    return extra
        + (size == 1 || integrand.makesMatrices()
            ? degree
            : (int) Math.ceil(degree * Math.sqrt(size)));
  }
}
