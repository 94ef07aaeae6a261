package org.hpbench.problem.file;

import java.util.List;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Op;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Names;
import org.hpbench.problem.file.Domain.Probe;

/**
 * Refuses a given solution whose value or flux jumps inside the domain. Differentiation does not
 * see a jump, so the source would belong to another solution, and every error would be wrong. The
 * flux may jump across a side that has a condition.
 */
final class Continuity {
  private static final double FAR = 1e-6;
  private static final double NEAR = 1e-12;

  private final Domain domain;

  /** By region, the solution and the two parts of its flux. */
  private final List<Tape> tapes;

  private final double[] before = new double[3];
  private final double[] after = new double[3];
  private double largestValue;
  private double largestFlux;

  private Continuity(Term solution, List<Region> regions, Domain domain) {
    this.domain = domain;
    tapes =
        regions.stream()
            .map(
                own ->
                    Tape.ofDerivatives(
                        List.of(solution, own.flux(solution, 0), own.flux(solution, 1))))
            .toList();
  }

  static void require(Term solution, List<Region> regions, Domain domain, Algebra algebra) {
    Continuity check = new Continuity(solution, regions, domain);
    List<Term> all =
        regions.stream()
            .flatMap(
                own -> List.of(solution, own.flux(solution, 0), own.flux(solution, 1)).stream())
            .toList();
    List<Term> switches = switches(all);
    if (regions.size() > 1 || !switches.isEmpty()) {
      check.measure();
      check.acrossSides();
      domain.sides.forEach(check::acrossCondition);
      switches.forEach(
          term -> check.acrossZeros(Tape.ofDerivatives(algebra.jet(term).subList(0, 3))));
    }
  }

  /** The terms at whose zeros any of these may jump; inner ones first. */
  static List<Term> switches(List<Term> terms) {
    return Term.partsOf(terms).stream()
        .filter(part -> List.of(Op.STEP, Op.THETA, Op.ATAN2).contains(part.op()))
        .map(part -> part.argument(0))
        .distinct()
        .toList();
  }

  private void measure() {
    for (Probe probe : domain.probes) {
      tapes.get(probe.region()).at(probe.x(), probe.y(), after);
      largestValue = Math.max(largestValue, Math.abs(after[0]));
      largestFlux = Math.max(largestFlux, Math.hypot(after[1], after[2]));
    }
  }

  private void acrossSides() {
    Mesh mesh = domain.mesh;
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      for (int side = 0; side < mesh.reference().sides(); side++) {
        if (mesh.neighbour(e, side) > e && cell.boundary(side) == Cell.INTERIOR) {
          int other = mesh.cell(mesh.neighbour(e, side)).region();
          double normalY = domain.dimension() == 1 ? 0 : cell.normal(side, 1);
          across(
              cell.sideX(side, 0.37),
              cell.sideY(side, 0.37),
              cell.normal(side, 0),
              normalY,
              cell.region(),
              other,
              true);
        }
      }
    }
  }

  /** A line source is taken from the fluxes just beside it, so a kink must not lie further off. */
  private void acrossCondition(Domain.Side side) {
    Cell beyond = side.beyond();
    if (beyond == null) {
      return;
    }
    double x = side.cell().sideX(side.side(), 0.37);
    double y = side.cell().sideY(side.side(), 0.37);
    double nx = side.normal(0);
    double ny = domain.dimension() == 1 ? 0 : side.normal(1);
    int region = side.cell().region();
    across(x, y, nx, ny, region, beyond.region(), false);
    if (domain.mesh.neighbour(side.element(), side.side()) >= 0) {
      double scale = Math.max(domain.size, Math.abs(x) + Math.abs(y));
      double[] flux = new double[3];
      double[] gaps = {Conditions.OFFSET, NEAR, FAR};
      for (int k = 0; k < gaps.length; k++) {
        tapes.get(region).at(x - gaps[k] * scale * nx, y - gaps[k] * scale * ny, before);
        flux[k] = nx * before[1] + ny * before[2];
      }
      double change = Math.abs(flux[1] - flux[0]);
      if (change > Math.abs(flux[2] - flux[1]) && change > 1e-6 * largestFlux) {
        throw FormulaField.fault(
            "the solution's flux jumps beside " + Names.quote(side.names().get(0)) + ", not on it,",
            x,
            y);
      }
    }
  }

  /** Bisects between two probes of one cell, wherever a term has changed its sign. */
  private void acrossZeros(Tape term) {
    double[] jet = new double[3];
    for (int k = 1; k < domain.probes.size(); k++) {
      Probe from = domain.probes.get(k - 1);
      Probe to = domain.probes.get(k);
      term.at(to.x(), to.y(), jet);
      double last = jet[0];
      term.at(from.x(), from.y(), jet);
      if (from.element() != to.element() || !(jet[0] * last < 0)) {
        continue;
      }
      double t = 0;
      for (double step = 0.5; step > 1e-16; step /= 2) {
        t += jet[0] * last < 0 ? step : -step;
        term.at(from.x() + t * (to.x() - from.x()), from.y() + t * (to.y() - from.y()), jet);
      }
      across(
          from.x() + t * (to.x() - from.x()),
          from.y() + t * (to.y() - from.y()),
          jet[1],
          jet[2],
          to.region(),
          to.region(),
          true);
    }
  }

  /**
   * A steep front, or a power of the distance, differs less and less from one hand to the other.
   */
  private void across(
      double x, double y, double towardsX, double towardsY, int from, int to, boolean withFlux) {
    double length = Math.hypot(towardsX, towardsY);
    double nx = towardsX / length;
    double ny = towardsY / length;
    double[] value = new double[2];
    double[] flux = new double[2];
    for (int k = 0; k < 2; k++) {
      double gap = (k == 0 ? FAR : NEAR) * Math.max(domain.size, Math.abs(x) + Math.abs(y));
      tapes.get(from).at(x - gap * nx, y - gap * ny, before);
      tapes.get(to).at(x + gap * nx, y + gap * ny, after);
      value[k] = Math.abs(after[0] - before[0]);
      flux[k] = Math.abs(nx * (after[1] - before[1]) + ny * (after[2] - before[2]));
    }
    if (value[1] > 0.9 * value[0] && value[1] > 1e-6 * largestValue) {
      String hint = Math.abs(y) < NEAR && x > 0 ? " where theta goes from 2π to 0," : "";
      throw FormulaField.fault("the solution jumps" + hint, x, y);
    }
    if (withFlux && flux[1] > 0.9 * flux[0] && flux[1] > 1e-6 * largestFlux) {
      throw FormulaField.fault("the solution solves no such equation, since its flux jumps", x, y);
    }
  }
}
