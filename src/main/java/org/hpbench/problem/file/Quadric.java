package org.hpbench.problem.file;

import java.util.List;
import java.util.Optional;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;
import org.hpbench.pde.Locus;

/**
 * A polynomial of degree two about its extremum, in its principal axes: value + major · s² + minor
 * · t², where the two factors have one sign. If minor is 0 the extremum is a line.
 *
 * @param axis the line s = 0, through the extremum
 */
record Quadric(Locus.Line axis, double value, double major, double minor) {
  private static final double ROUNDING = 1e-13;

  /** Empty for any other term: a saddle, a parabolic trough, or no such polynomial. */
  static Optional<Quadric> of(Term term, Algebra algebra) {
    double[] jet = new double[6];
    if (term.degree() != 2 || !Tape.of(algebra.jet(term)).at(0, 0, jet)) {
      return Optional.empty();
    }
    double mean = (jet[3] + jet[5]) / 2;
    double major = mean + Math.copySign(Math.hypot(jet[3] - mean, jet[4]), mean);
    double minor = 2 * mean - major;
    minor = Math.abs(minor) < ROUNDING * Math.abs(major) ? 0 : minor;
    if (major == 0 || major * minor < 0) {
      return Optional.empty();
    }
    // Of the two rows that give the eigenvector, the longer; either will do for a circle.
    boolean first = Math.abs(major - jet[5]) >= Math.abs(major - jet[3]);
    double dx = first ? major - jet[5] : jet[4];
    double dy = first ? jet[4] : major - jet[3];
    double length = Math.hypot(dx, dy);
    double nx = length == 0 ? 1 : dx / length;
    double ny = length == 0 ? 0 : dy / length;
    double across = nx * jet[1] + ny * jet[2];
    double along = nx * jet[2] - ny * jet[1];
    if (minor == 0 && Math.abs(along) > ROUNDING * Math.abs(across)) {
      return Optional.empty();
    }
    double s = -across / major;
    double t = minor == 0 ? 0 : -along / minor;
    Locus.Line axis = new Locus.Line(s * nx - t * ny + 0.0, s * ny + t * nx + 0.0, nx, ny);
    Tape.of(List.of(term)).at(axis.x(), axis.y(), jet);
    return Optional.of(new Quadric(axis, jet[0], major / 2, minor / 2));
  }

  /** The line on which a term of degree one has a value, and the length of its gradient. */
  record Level(Locus.Line line, double slope) {
    static Level of(Term affine, double value, Algebra algebra) {
      double[] jet = new double[6];
      Tape.of(algebra.jet(affine)).at(0, 0, jet);
      double slope = Math.hypot(jet[1], jet[2]);
      double offset = (value - jet[0]) / slope;
      double nx = jet[1] / slope;
      double ny = jet[2] / slope;
      return new Level(new Locus.Line(offset * nx, offset * ny, nx, ny), slope);
    }
  }

  boolean isCircular() {
    return Math.abs(minor / major - 1) < ROUNDING;
  }

  Locus extremum() {
    return minor == 0 ? axis : centre();
  }

  Locus.Point centre() {
    return new Locus.Point(axis.x(), axis.y());
  }

  /** The line s = offset. */
  Locus.Line parallel(double offset) {
    return new Locus.Line(
        axis.x() + offset * axis.normalX(),
        axis.y() + offset * axis.normalY(),
        axis.normalX(),
        axis.normalY());
  }
}
