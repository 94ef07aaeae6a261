package org.hpbench.plugin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hpbench.mesh.Cell;
import org.hpbench.param.BadInputException;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.plugin.ProblemDraft.Condition;
import org.hpbench.plugin.TermsDraft.Term;
import org.hpbench.problem.file.Conditions;
import org.hpbench.problem.file.Diffusion;
import org.hpbench.problem.file.Domain;
import org.hpbench.problem.file.FormulaField;
import org.hpbench.problem.file.Jumps;
import org.jspecify.annotations.Nullable;

/** The equation of a plug-in's problem, which checks each value that it is given. */
final class PluginEquation implements Equation {
  /** Region 0 is what no place holds, and region k what the draft's k-th does. */
  private final List<Map<Term, org.hpbench.api.Field>> regions = new ArrayList<>();

  private final List<Diffusion> diffusions = new ArrayList<>();
  private final List<Field> reactions = new ArrayList<>();
  private final double[] entries = new double[3];
  private final List<Boundary> byPart;
  private final List<Feature> features;
  private final int dimension;
  private boolean varying;

  PluginEquation(ProblemDraft draft, Domain domain) {
    dimension = draft.place().dimension();
    features = draft.features();
    addRegion(draft.everywhere, draft.everywhere);
    draft.regions.forEach(own -> addRegion(draft.everywhere, own));
    for (int k = 0; k < regions.size(); k++) {
      int region = k;
      diffusions.add(
          new Diffusion((x, y, a) -> diffusion(region, x, y, a), "the diffusion", domain));
      reactions.add(checked(field(region, Term.C), Term.C.label));
    }
    BitSet used = new BitSet();
    List<Boundary> given = domain.sides.stream().map(side -> boundary(draft, side, used)).toList();
    if (used.cardinality() < draft.conditions.size()) {
      throw new BadInputException(
          "boundary condition " + (used.nextClearBit(0) + 1) + " holds on no side of the mesh");
    }
    Jumps jumps = new Jumps(domain, given, part -> List.of());
    jumps.refuse();
    byPart = jumps.boundaries();
  }

  private void addRegion(TermsDraft everywhere, TermsDraft own) {
    Map<Term, org.hpbench.api.Field> fields = new EnumMap<>(everywhere.fields);
    fields.putAll(own.fields);
    for (Term term : Term.values()) {
      fields.putIfAbsent(term, org.hpbench.api.Field.constant(term.byDefault));
      varying |= term != Term.F && !Objects.requireNonNull(fields.get(term)).isConstant();
    }
    regions.add(fields);
  }

  private Boundary boundary(ProblemDraft draft, Domain.Side side, BitSet used) {
    Cell cell = side.cell();
    double x = cell.sideX(side.side(), 0.5);
    double y = cell.sideY(side.side(), 0.5);
    for (int k = draft.conditions.size() - 1; k >= 0; k--) {
      Condition condition = draft.conditions.get(k);
      if (condition.sides().contains(x, y)) {
        used.set(k);
        Field data = Conditions.fromInside(checked(condition.data(), "the boundary data"), side);
        org.hpbench.api.Field transfer = condition.transfer();
        if (transfer != null) {
          return Boundary.robin(Conditions.fromInside(notNegative(transfer), side), data);
        }
        return condition.dirichlet() ? Boundary.dirichlet(data) : Boundary.neumann(data);
      }
    }
    if (draft.exact == null) {
      throw FormulaField.fault("the boundary has no condition", x, y);
    }
    PluginSolution exact = new PluginSolution(draft.exact, dimension);
    Field values = Conditions.fromInside(exact::value, side);
    // Least squares ask for the gradient, and are sound only on a convex domain.
    return draft.place().kind().endsWith("square")
        ? Boundary.dirichlet(values, exact::gradient)
        : Boundary.dirichlet(values);
  }

  static double finite(org.hpbench.api.Field field, String label, double x, double y) {
    double value = field.at(x, y);
    if (!Double.isFinite(value)) {
      throw FormulaField.fault(label + " is not finite", x, y);
    }
    return value;
  }

  private static Field checked(org.hpbench.api.Field field, String label) {
    return (x, y, values) -> values[0] = finite(field, label, x, y);
  }

  private static Field notNegative(org.hpbench.api.Field transfer) {
    return (x, y, values) -> {
      values[0] = finite(transfer, "the transfer", x, y);
      if (values[0] < 0) {
        throw FormulaField.fault("the transfer is negative", x, y);
      }
    };
  }

  private org.hpbench.api.Field field(int region, Term term) {
    return Objects.requireNonNull(regions.get(region).get(term));
  }

  private double at(int region, Term term, double x, double y) {
    return finite(field(region, term), term.label, x, y);
  }

  private void diffusion(int region, double x, double y, double[] a) {
    a[0] = at(region, Term.XX, x, y);
    a[1] = dimension == 2 ? at(region, Term.XY, x, y) : 0;
    a[2] = dimension == 2 ? at(region, Term.YY, x, y) : a[0];
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    boolean plane = dimension == 2;
    boolean isDefinite = diffusions.get(region).at(x, y, entries);
    coefficients
        .diffusion(entries[0], entries[1], entries[2])
        .advection(at(region, Term.BX, x, y), plane ? at(region, Term.BY, x, y) : 0)
        .reaction(Diffusion.reaction(reactions.get(region), isDefinite, x, y, entries));
  }

  @Override
  public boolean hasVaryingCoefficients() {
    return varying;
  }

  @Override
  public @Nullable Field source(int region) {
    org.hpbench.api.Field source = field(region, Term.F);
    return source.isConstant() && source.at(0, 0) == 0 ? null : checked(source, Term.F.label);
  }

  @Override
  public boolean isKnownRegular() {
    return false;
  }

  @Override
  public Boundary boundary(int part) {
    return byPart.get(part);
  }

  @Override
  public List<Feature> features() {
    return features;
  }
}
