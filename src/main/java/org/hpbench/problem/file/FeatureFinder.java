package org.hpbench.problem.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Op;
import org.hpbench.formula.Tape;
import org.hpbench.formula.Term;
import org.hpbench.mesh.Cell;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;
import org.hpbench.problem.file.Quadric.Level;

/**
 * Finds in the structure of formulas what quadrature must resolve, since the true error has to be
 * right whatever a user declares. Every function that is not a polynomial is singular or steep
 * where its argument takes certain values. An argument of degree one or two gives that place as a
 * point, a line or a circle, which have cheap graded rules; any other is left to {@link Gauges}.
 */
final class FeatureFinder {
  /** A growing or oscillating function is smooth enough while its argument changes by this. */
  private static final double TURN = 3;

  /** An exponential is felt for this many e-folds below its top. */
  private static final double REACH = 25;

  private final Algebra algebra;
  private final Domain domain;
  private final Loci loci;
  private final Gauges gauges;
  private final Gauges seams;
  private final Set<List<Object>> seen = new HashSet<>();

  FeatureFinder(List<Term> terms, Algebra algebra, Domain domain) {
    this.algebra = algebra;
    this.domain = domain;
    loci = new Loci(domain.size);
    gauges = new Gauges(algebra);
    seams = new Gauges(algebra);
    Term.partsOf(terms).forEach(this::examine);
  }

  /** Whether the formulas are analytic but for single points, and nowhere steep. */
  boolean foundOnlyPoints() {
    return loci.areOnlyPoints()
        && seams.isEmpty()
        && seen.stream().noneMatch(kind -> kind.contains("steep"));
  }

  List<Feature> features(ToDoubleFunction<Locus> exponent) {
    List<Feature> features = new ArrayList<>(loci.features(exponent));
    // This also serves polynomials, on the coarsest meshes.
    features.add(Feature.smooth(domain.size / 4));
    if (!gauges.isEmpty()) {
      features.add(
          new Feature(
              gauges.locus(),
              Double.POSITIVE_INFINITY,
              clearance -> clearance + 1e-14 * domain.size));
    }
    if (!seams.isEmpty()) {
      features.add(Feature.seam(seams.locus(), 2));
    }
    return features;
  }

  private void examine(Term term) {
    switch (term.op()) {
      case DIVIDE -> zeros(term.argument(1), false);
      case SQRT, LOG -> zeros(term.argument(0), false);
      case STEP -> zeros(term.argument(0), true);
      case ATAN2, THETA -> zeros(algebra.hypot(term.argument(0), term.argument(1)), false);
      case ASIN -> {
        zeros(algebra.minus(algebra.constant(1), term.argument(0)), false);
        zeros(algebra.plus(algebra.constant(1), term.argument(0)), false);
      }
      case POWER -> power(term.argument(0), term.argument(1).value());
      case EXP -> growth(term.argument(0));
      case SINH, COSH -> {
        growth(term.argument(0));
        growth(algebra.negated(term.argument(0)));
      }
      case TANH, ATAN, ERF -> front(term.argument(0));
      case SIN, COS -> wave(term.argument(0));
      default -> {}
    }
  }

  private void power(Term base, double exponent) {
    if (exponent < 0 || exponent % 1 != 0) {
      zeros(base, false);
    }
    if (exponent > 4 && seen.add(List.of("steep", base, exponent))) {
      DoubleSummaryStatistics range = range(base);
      double top = Math.max(range.getMax(), -range.getMin());
      gauges.add(
          base,
          g ->
              TURN / exponent * Math.max(top, Math.abs(g))
                  + Math.max(0, top * (1 - REACH / exponent) - Math.abs(g)) / 2);
    }
  }

  /** The zeros of a product are those of its factors. */
  private void zeros(Term argument, boolean kink) {
    Deque<Term> factors = new ArrayDeque<>(List.of(argument));
    while (!factors.isEmpty()) {
      Term g = factors.pop();
      if (!seen.add(List.of("zeros", g, kink))) {
        continue;
      }
      switch (g.op()) {
        case CONSTANT, EXP, COSH -> {}
        case MULTIPLY -> factors.addAll(List.of(g.argument(0), g.argument(1)));
        case SELECT -> factors.addAll(List.of(g.argument(1), g.argument(2)));
        case NEGATE, SQRT, POWER, DIVIDE -> factors.add(g.argument(0));
        default -> zerosOfFactor(g, kink);
      }
    }
  }

  private void zerosOfFactor(Term g, boolean kink) {
    Optional<Quadric> quadric = Quadric.of(g, algebra);
    Optional<Locus> circle =
        Radial.of(g, algebra).map(Radial::zeros).filter(Locus.Circle.class::isInstance);
    if (g.degree() == 1) {
      loci.addSingular(Level.of(g, 0, algebra).line());
    } else if (circle.isPresent()) {
      loci.addSingular(circle.get());
    } else if (quadric.isEmpty() || !zerosOfQuadric(quadric.get())) {
      DoubleSummaryStatistics range = range(g);
      if (kink || range.getMin() * range.getMax() < 0) {
        seams.add(g, Math::abs);
      } else {
        seen.add(List.of("steep", g));
        gauges.addZeros(g, 1e-4 * domain.size);
        addIsolatedZeros(g, Math.max(range.getMax(), -range.getMin()));
      }
    }
  }

  private boolean zerosOfQuadric(Quadric q) {
    double square = -q.value() / q.major();
    double radius = Math.sqrt(Math.abs(square));
    if (radius <= 1e-14 * domain.size) {
      loci.addSingular(q.extremum());
    } else if (square < 0) {
      loci.addSteep(q.extremum(), radius, 0);
    } else if (q.minor() == 0) {
      loci.addSingular(q.parallel(radius));
      loci.addSingular(q.parallel(-radius));
    } else if (q.isCircular()) {
      loci.addSingular(new Locus.Circle(q.centre(), radius));
    } else {
      return false;
    }
    return true;
  }

  /** The vertices at which g vanishes, and not along their sides. */
  private void addIsolatedZeros(Term g, double scale) {
    Tape tape = Tape.of(List.of(g));
    double[] value = new double[1];
    Set<Locus.Point> zeros = new LinkedHashSet<>();
    Set<Locus.Point> onLines = new HashSet<>();
    for (int e = 0; e < domain.mesh.size(); e++) {
      Cell cell = domain.mesh.cell(e);
      for (int end = 0; end < 2 * cell.reference().sides(); end++) {
        int vertex = cell.reference().sideVertex(end / 2, end % 2);
        if (tape.at(cell.x(vertex), cell.y(vertex), value) && Math.abs(value[0]) <= 1e-15 * scale) {
          Locus.Point point = new Locus.Point(cell.x(vertex), cell.y(vertex));
          tape.at(cell.sideX(end / 2, 0.5), cell.sideY(end / 2, 0.5), value);
          boolean alongSide = domain.dimension() == 2 && Math.abs(value[0]) <= 1e-15 * scale;
          if (!alongSide) {
            zeros.add(point);
          } else {
            onLines.add(point);
            double length = cell.sideLength(end / 2);
            loci.addSingular(
                new Locus.Line(
                    point.x(),
                    point.y(),
                    cell.normal(end / 2, 0) / length,
                    cell.normal(end / 2, 1) / length));
          }
        }
      }
    }
    zeros.removeAll(onLines);
    zeros.forEach(
        point ->
            loci.addSingular(domain.dimension() == 1 ? Locus.Line.vertical(point.x()) : point));
  }

  /** An exponential matters near its top, and in a denominator also where it is near 1. */
  private void growth(Term g) {
    if (!seen.add(List.of("steep", Op.EXP, g))) {
      return;
    }
    DoubleSummaryStatistics range = range(g);
    Optional<Quadric> peak =
        Quadric.of(g, algebra)
            .filter(
                q ->
                    q.major() < 0
                        && q.value() <= TURN
                        && (q.minor() == 0 || q.major() / q.minor() < 16));
    if (g.degree() == 1) {
      for (double value : new double[] {range.getMax(), Math.min(0, range.getMax())}) {
        Level level = Level.of(g, value, algebra);
        loci.addSteep(level.line(), 2 / level.slope(), REACH / level.slope());
      }
    } else if (peak.isPresent()) {
      Quadric q = peak.get();
      double slower = q.minor() == 0 ? q.major() : q.minor();
      loci.addSteep(q.extremum(), 0.7 / Math.sqrt(-q.major()), Math.sqrt(-REACH / slower));
    } else {
      double top = Math.max(0, range.getMax());
      gauges.add(
          g, value -> TURN + Math.max(0, Math.min(top - value, Math.abs(value)) - REACH) / 2);
    }
  }

  private void front(Term g) {
    if (!seen.add(List.of("steep", Op.ATAN, g))) {
      return;
    }
    Optional<Radial> radial = Radial.of(g, algebra);
    if (g.degree() == 1) {
      Level level = Level.of(g, 0, algebra);
      loci.addSteep(level.line(), 1 / level.slope(), 0);
    } else if (radial.isPresent()) {
      loci.addSteep(radial.get().zeros(), 1 / Math.abs(radial.get().slope()), 0);
    } else {
      gauges.add(g, value -> Math.sqrt(1 + value * value));
    }
  }

  /** Around the point of an angle, its graded rule resolves a few turns by itself. */
  private void wave(Term g) {
    if (seen.add(List.of(Op.SIN, g))) {
      boolean ofAngle =
          Term.partsOf(List.of(g)).stream()
              .anyMatch(part -> part.op() == Op.THETA || part.op() == Op.ATAN2);
      gauges.add(g, value -> ofAngle ? 4 * TURN : TURN);
    }
  }

  /** Over the vertices and the probes. */
  private DoubleSummaryStatistics range(Term g) {
    Tape tape = Tape.of(List.of(g));
    double[] value = new double[1];
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Domain.Probe probe : domain.probes) {
      if (tape.at(probe.x(), probe.y(), value)) {
        range.accept(value[0]);
      }
    }
    for (Domain.Side side : domain.sides) {
      if (tape.at(side.cell().sideX(side.side(), 0), side.cell().sideY(side.side(), 0), value)) {
        range.accept(value[0]);
      }
    }
    return range;
  }
}
