package org.hpbench.problem;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;

/**
 * Steps that are 1 within the distance 0.7 of a corner and 0 beyond 0.8, joined by the quintic that
 * makes them C². The first is about (0, 0); a second, twice as high, is about (1, 0).
 */
record Arc(int steps) implements Manufactured {
  private static final double INNER = 0.7;
  private static final double WIDTH = 0.1;

  static final List<Definition<Problem>> PRESETS =
      List.of(
          preset(
              "arc",
              "A smooth step along a quarter circle.",
              1,
              "u falls from 1 at r = 0.7 to 0 at r = 0.8"),
          preset(
              "double-arc",
              "Two such steps that cross.",
              2,
              "u is arc's, plus twice the same about (1, 0)"));

  private static Definition<Problem> preset(
      String name, String summary, int steps, String solution) {
    return new Family(
            "unit square",
            "-Δu = f on (0,1)²; " + solution + ". De Sterck et al. use element=quad,method=fosls.",
            (values, cells) -> new Arc(steps).on(Grid.square(0, 1, cells)))
        .preset(name, summary);
  }

  /** A derivative of the profile by the distance. */
  private static double profile(int derivative, double r) {
    double t = Math.max(0, Math.min(1, (r - INNER) / WIDTH));
    return switch (derivative) {
      case 0 -> 1 - t * t * t * (10 - 15 * t + 6 * t * t);
      case 1 -> -30 * t * t * (1 - t) * (1 - t) / WIDTH;
      default -> -60 * t * (1 - t) * (1 - 2 * t) / (WIDTH * WIDTH);
    };
  }

  /** No less than the inner radius, within which nothing changes, so that it can be divided by. */
  private static double distance(int step, double x, double y) {
    return Math.max(INNER, Math.sqrt((x - step) * (x - step) + y * y));
  }

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = 0;
    for (int step = 0; step < steps; step++) {
      values[0] += (step + 1) * profile(0, distance(step, x, y));
    }
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    gradient[0] = 0;
    gradient[1] = 0;
    for (int step = 0; step < steps; step++) {
      double r = distance(step, x, y);
      gradient[0] += (step + 1) * profile(1, r) * (x - step) / r;
      gradient[1] += (step + 1) * profile(1, r) * y / r;
    }
  }

  @Override
  public Field source() {
    return (x, y, f) -> {
      f[0] = 0;
      for (int step = 0; step < steps; step++) {
        double r = distance(step, x, y);
        f[0] -= (step + 1) * (profile(2, r) + profile(1, r) / r);
      }
    };
  }

  @Override
  public List<Feature> features() {
    List<Feature> features = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      Locus.Point centre = new Locus.Point(step, 0);
      features.add(Feature.seam(new Locus.Circle(centre, INNER), 3));
      features.add(Feature.seam(new Locus.Circle(centre, INNER + WIDTH), 3));
      Feature band =
          Feature.steep(new Locus.Circle(centre, INNER + WIDTH / 2), WIDTH / 3, WIDTH / 2);
      features.add(new Feature(band.locus(), Double.POSITIVE_INFINITY, band.scale()));
    }
    return features;
  }
}
