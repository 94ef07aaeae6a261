package org.hpbench.problem.file;

import java.util.Optional;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Op;
import org.hpbench.formula.Term;
import org.hpbench.pde.Locus;

/** A term of the form slope · d + offset, with d the distance from a centre. */
record Radial(Locus.Point centre, double slope, double offset) {
  /** Sees through constant factors and summands only. */
  static Optional<Radial> of(Term term, Algebra algebra) {
    double slope = 1;
    double offset = 0;
    for (Term rest = term; ; ) {
      switch (rest.op()) {
        case NEGATE -> {
          slope = -slope;
          rest = rest.argument(0);
        }
        case ADD, SUBTRACT, MULTIPLY, DIVIDE -> {
          boolean first = rest.argument(0).isConstant();
          Term constant = rest.argument(first ? 0 : 1);
          if (!constant.isConstant() || (first && rest.op() == Op.DIVIDE)) {
            return Optional.empty();
          }
          switch (rest.op()) {
            case MULTIPLY -> slope *= constant.value();
            case DIVIDE -> slope /= constant.value();
            case ADD -> offset += slope * constant.value();
            default -> {
              offset += slope * (first ? constant.value() : -constant.value());
              slope = first ? -slope : slope;
            }
          }
          rest = rest.argument(first ? 1 : 0);
        }
        case SQRT -> {
          Quadric q = Quadric.of(rest.argument(0), algebra).orElse(null);
          return q != null
                  && q.isCircular()
                  && q.major() > 0
                  && Math.abs(q.value()) < 1e-28 * q.major()
              ? Optional.of(new Radial(q.centre(), slope * Math.sqrt(q.major()), offset))
              : Optional.empty();
        }
        default -> {
          return Optional.empty();
        }
      }
    }
  }

  /** Where the term vanishes; the centre if it does nowhere. */
  Locus zeros() {
    return -offset / slope > 0 ? new Locus.Circle(centre, -offset / slope) : centre;
  }
}
