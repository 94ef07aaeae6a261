package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Locus;

/**
 * The α of a solution that goes like s^α at the distance s from a point or a line, from how fast
 * data grows on the way there. Graded rules need it where α is small; any α above 2 counts as 2.
 */
final class Exponents {
  private static final double FAR = 1e-4;

  /** Any nearer, and the rounding errors of sin(x)/x would pass for a singularity. */
  private static final double NEAR = 1e-6;

  /** A power this near to 0 is that of smooth data. */
  private static final double FLAT = 0.005;

  /** Data that is as rough as the solution's derivatives of an order. */
  private record Witness(Tape tape, int order, boolean isValue) {}

  private final Algebra algebra;
  private final Domain domain;
  private final List<Witness> witnesses = new ArrayList<>();
  private final List<Tape> diffusions = new ArrayList<>();
  private final double[] values = new double[3];

  Exponents(Algebra algebra, Domain domain) {
    this.algebra = algebra;
    this.domain = domain;
  }

  /** Takes a term that is like the solution (order 0), its flux (1) or its source (2). */
  void add(Term term, int order) {
    List<Term> terms = order == 0 ? algebra.jet(term).subList(3, 6) : List.of(term);
    witnesses.add(new Witness(Tape.ofDerivatives(terms), order == 0 ? 2 : order, order == 0));
  }

  /**
   * Takes a region's diffusion along both axes. Where it vanishes like s^β, a solution s^α has the
   * energy of one with the exponent α + β/2, and that is the exponent which is reported.
   */
  void addDiffusion(Term xx, Term yy) {
    diffusions.add(Tape.ofDerivatives(List.of(xx, yy)));
  }

  double at(Locus locus) {
    double least = 2;
    for (int e = 0; e < domain.mesh.size(); e++) {
      Cell cell = domain.mesh.cell(e);
      if (locus.distance(cell.corners()) > locus.slack(cell.corners())) {
        continue;
      }
      double eta = domain.dimension() == 1 ? 0 : 0.31;
      double x = cell.x(0.37, eta);
      double y = cell.y(0.37, eta);
      if (locus instanceof Locus.Point point) {
        least = Math.min(least, along(point.x(), point.y(), x - point.x(), y - point.y()));
      } else if (locus instanceof Locus.Line line) {
        double dx = line.offset(x, y) * line.normalX();
        double dy = line.offset(x, y) * line.normalY();
        least = Math.min(least, along(x - dx, y - dy, dx, dy));
      }
    }
    return least;
  }

  private double along(double x, double y, double dx, double dy) {
    double least = 2;
    double vanishing =
        diffusions.stream().mapToDouble(tape -> slope(tape, x, y, dx, dy)).min().orElse(0);
    double weight = vanishing > FLAT && Double.isFinite(vanishing) ? vanishing / 2 : 0;
    for (Witness witness : witnesses) {
      double slope = slope(witness.tape, x, y, dx, dy);
      if (slope < -FLAT && Double.isFinite(slope)) {
        least = Math.min(least, witness.order + slope + (witness.isValue ? weight : 0));
      }
    }
    return least;
  }

  private double slope(Tape tape, double x, double y, double dx, double dy) {
    double near = size(tape, x + NEAR * dx, y + NEAR * dy);
    double far = size(tape, x + FAR * dx, y + FAR * dy);
    return Math.log(near / far) / Math.log(NEAR / FAR);
  }

  private double size(Tape tape, double x, double y) {
    values[1] = 0;
    values[2] = 0;
    tape.at(x, y, values);
    return Math.abs(values[0]) + Math.abs(values[1]) + Math.abs(values[2]);
  }
}
