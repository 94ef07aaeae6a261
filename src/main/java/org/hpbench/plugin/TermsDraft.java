package org.hpbench.plugin;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.hpbench.api.Field;
import org.hpbench.api.Place;
import org.hpbench.api.Problem;

/** The terms that a plug-in has set in one place. */
final class TermsDraft implements Problem.Terms {
  enum Term {
    XX("the diffusion", 1),
    XY("the diffusion", 0),
    YY("the diffusion", 1),
    BX("the advection", 0),
    BY("the advection", 0),
    C("the reaction", 0),
    F("the source", 0);

    final String label;
    final double byDefault;

    Term(String label, double byDefault) {
      this.label = label;
      this.byDefault = byDefault;
    }
  }

  final Place place;
  final Map<Term, Field> fields = new EnumMap<>(Term.class);

  TermsDraft(Place place) {
    this.place = place;
  }

  @Override
  public Problem.Terms diffusion(Field a) {
    return diffusion(a, Field.constant(0), a);
  }

  @Override
  public Problem.Terms diffusion(Field xx, Field xy, Field yy) {
    return set(Term.XX, xx).set(Term.XY, xy).set(Term.YY, yy);
  }

  @Override
  public Problem.Terms advection(Field x, Field y) {
    return set(Term.BX, x).set(Term.BY, y);
  }

  @Override
  public Problem.Terms reaction(Field c) {
    return set(Term.C, c);
  }

  @Override
  public Problem.Terms source(Field f) {
    return set(Term.F, f);
  }

  private TermsDraft set(Term term, Field field) {
    fields.put(term, Objects.requireNonNull(field, term.label));
    return this;
  }
}
