package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hpbench.formula.Algebra;
import org.hpbench.formula.Scope;
import org.hpbench.formula.Term;
import org.hpbench.mesh.Cell;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.pde.Boundary;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;
import org.hpbench.pde.Locus;
import org.jspecify.annotations.Nullable;

/** The equation of a problem file, with values for its parameters. For one thread. */
final class FormulaEquation implements Equation {
  /** The error of a measured exponent. */
  private static final double MARGIN = 0.005;

  /** What quadrature is graded for where Dirichlet data is rougher than a solution could be. */
  private static final double ROUGH_TRACE = 0.6;

  final List<Region> regions = new ArrayList<>();
  final Conditions conditions;
  private final boolean varying;

  private final List<Feature> features;
  private final List<Feature> coefficientFeatures;
  private final List<Feature> declared;

  FormulaEquation(ProblemSource source, Scope scope, Domain domain, @Nullable Term solution) {
    for (String name : source.regions().keySet()) {
      if (!domain.regions.contains(name)) {
        throw Names.unknown(
            "region", name, domain.regions.stream().filter(n -> !n.isEmpty()).toList());
      }
    }
    for (String name : domain.regions) {
      ProblemSource.Terms own = source.regions().get(name);
      regions.add(
          own == null
              ? new Region("", source.terms(), scope, domain, solution)
              : new Region(name, own.orElse(source.terms()), scope, domain, solution));
    }
    conditions = new Conditions(source, scope, domain, regions, solution);
    varying = regions.stream().anyMatch(Region::varies);
    declared = source.declarations().stream().map(own -> Declarations.feature(own, scope)).toList();

    Algebra algebra = scope.algebra();
    List<Term> coefficients = regions.stream().flatMap(own -> own.coefficients.stream()).toList();
    coefficientFeatures = new FeatureFinder(coefficients, algebra, domain).features(locus -> 1);
    List<Term> sources =
        solution == null ? regions.stream().map(own -> own.source).toList() : List.of();
    List<Term> values = solution == null ? conditions.values : List.of(solution);
    Exponents exponents = new Exponents(algebra, domain);
    regions.forEach(
        own -> exponents.addDiffusion(own.coefficients.get(0), own.coefficients.get(2)));
    Exponents ofTraces = new Exponents(algebra, domain);
    values.forEach(term -> (solution == null ? ofTraces : exponents).add(term, 0));
    conditions.fluxes.forEach(term -> exponents.add(term, 1));
    sources.forEach(term -> exponents.add(term, 2));
    List<Term> all =
        Stream.of(coefficients, values, conditions.fluxes, sources).flatMap(List::stream).toList();
    features =
        new FeatureFinder(all, algebra, domain)
            .features(
                locus ->
                    ofFiniteEnergy(
                        locus,
                        Math.min(exponents.at(locus), ofTrace(locus, ofTraces.at(locus), domain))));
  }

  /**
   * Dirichlet data counts only on its sides. A singular line meets those in points, where any
   * positive exponent has finite energy, and a singularity off them does no harm.
   */
  private double ofTrace(Locus locus, double exponent, Domain domain) {
    if (hasFiniteEnergy(locus, exponent)) {
      return exponent;
    }
    for (Domain.Side side : domain.sides) {
      Cell cell = side.cell();
      int k = side.side();
      double[] ends = {cell.sideX(k, 0), cell.sideY(k, 0), cell.sideX(k, 1), cell.sideY(k, 1)};
      if (exponent <= MARGIN
          && boundary(side.part()).isDirichlet()
          && locus.distance(ends) <= locus.slack(ends)) {
        return exponent;
      }
    }
    return ROUGH_TRACE;
  }

  private static boolean hasFiniteEnergy(Locus locus, double exponent) {
    return exponent > (locus instanceof Locus.Point ? 0 : 0.5) + MARGIN;
  }

  private double ofFiniteEnergy(Locus locus, double exponent) {
    if (hasFiniteEnergy(locus, exponent)) {
      return exponent;
    }
    // An angle is singular at its vertex, but its jump says more.
    conditions.jumps.refuse();
    String place =
        locus instanceof Locus.Point point
            ? "at " + FormulaField.point(point.x(), point.y())
            : "along the line through "
                + FormulaField.point(((Locus.Line) locus).x(), ((Locus.Line) locus).y());
    throw new BadInputException(
        "the data is so singular " + place + " that the solution's energy is not finite");
  }

  @Override
  public void coefficients(int region, double x, double y, Coefficients coefficients) {
    regions.get(region).coefficientsAt(x, y, coefficients);
  }

  @Override
  public boolean hasVaryingCoefficients() {
    return varying;
  }

  @Override
  public @Nullable Field source(int region) {
    return regions.get(region).source.is(0) ? null : regions.get(region).sourceField;
  }

  @Override
  public boolean isKnownRegular() {
    return false;
  }

  @Override
  public Boundary boundary(int part) {
    return conditions.byPart.get(part);
  }

  @Override
  public List<Feature> features() {
    return features;
  }

  @Override
  public List<Feature> coefficientFeatures() {
    return coefficientFeatures;
  }

  @Override
  public List<Feature> declaredFeatures() {
    return declared;
  }
}
