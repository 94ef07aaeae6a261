package org.hpbench.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hpbench.adapt.Coarsening;
import org.hpbench.adapt.Marker;
import org.hpbench.adapt.Markers;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Strategy;
import org.hpbench.basis.Interval;
import org.hpbench.estimate.EquilibratedResidual;
import org.hpbench.estimate.Estimator;
import org.hpbench.estimate.HierarchicalEstimate;
import org.hpbench.estimate.MethodEstimator;
import org.hpbench.estimate.NeumannEstimator;
import org.hpbench.estimate.PredictedReductions;
import org.hpbench.estimate.ReferenceEstimator;
import org.hpbench.estimate.ResidualEstimator;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.param.Values;
import org.jspecify.annotations.Nullable;

/**
 * Defines a strategy: its own parameters, and its paper's defaults for those that all strategies
 * share. Unless told otherwise, the defaults are the survey's.
 */
public final class Recipe {
  public static final Param<String> ESTIMATOR =
      Param.choice(
          "estimator",
          "neumann",
          List.of(
              "neumann",
              "equilibrated",
              "residual",
              "reference",
              "predicted",
              "hierarchical",
              "functional",
              "dual-weighted",
              "exact"),
          "The error indicators, and the estimate that ends the run. With method=fosls or dg, the default is the method's own.");
  public static final Param<String> MARKER =
      Param.choice(
          "marker",
          "tolerance",
          List.of("tolerance", "maximum", "doerfler", "fixed-fraction", "wee", "ace", "all"),
          "How elements are selected for refinement.");
  private static final Map<String, Double> FRACTIONS =
      Map.of("maximum", 0.5, "doerfler", 0.5, "fixed-fraction", 0.2);
  private static final Param<Double> FRACTION =
      Param.real(
              "fraction",
              0.5,
              Range.openClosed(0, 1),
              "Of the largest indicator, of the squared indicators, or of the elements.")
          .onlyWhen(
              values -> FRACTIONS.containsKey(values.get(MARKER)),
              "marker is maximum, doerfler or fixed-fraction");
  private static final Param<Boolean> COARSEN =
      Param.flag("coarsen", true, "Whether to undo refinements that have become negligible.");
  private static final Param<Double> COARSEN_RATIO =
      Param.real(
              "coarsen-ratio",
              0.01,
              Range.open(0, 1),
              "The fraction of the largest indicator below which an error is negligible.")
          .onlyWhen(
              values -> values.get(COARSEN) && !values.get(MARKER).equals("fixed-fraction"),
              "coarsen is true and marker is not fixed-fraction");
  private static final Param<Double> COARSEN_FRACTION =
      Param.real(
              "coarsen-fraction",
              0.1,
              Range.open(0, 1),
              "The share of the elements that is coarsened in a step.")
          .onlyWhen(
              values -> values.get(COARSEN) && values.get(MARKER).equals("fixed-fraction"),
              "coarsen is true and marker is fixed-fraction");
  private static final int HIGHEST = Interval.CELL.maxDegree();
  private static final Param<Integer> DEGREE =
      Param.integer("degree", 1, 1, HIGHEST, "The degree of the initial mesh.");
  private static final Param<Integer> MAX_DEGREE =
      Param.integer("max-degree", 21, 1, HIGHEST, "The highest degree; at most 21 in 2D.");

  /** What a strategy changes, and so what coarsening may change back. */
  enum Adapts {
    SIZE,
    DEGREE
  }

  private final String name;
  private final String summary;
  private final List<Param<?>> own = new ArrayList<>();
  private Param<String> estimator = ESTIMATOR;
  private String marker = "tolerance";
  private double fraction = Double.NaN;
  private Param<Boolean> coarsen = COARSEN;
  private Param<Integer> degree = DEGREE;
  private Param<Integer> maxDegree = MAX_DEGREE;
  private Set<Adapts> adapts = Set.of(Adapts.SIZE, Adapts.DEGREE);
  private boolean usesSingularities;
  private String runsOn = "interval, triangle, quad";

  private Recipe(String name, String summary) {
    this.name = name;
    this.summary = summary;
  }

  public static Recipe named(String name, String summary) {
    return new Recipe(name, summary);
  }

  public Recipe parameters(Param<?>... parameters) {
    own.addAll(List.of(parameters));
    return this;
  }

  Recipe estimator(String byDefault) {
    estimator = ESTIMATOR.withDefault(byDefault);
    return this;
  }

  Recipe marker(String byDefault) {
    marker = byDefault;
    return this;
  }

  Recipe marker(String byDefault, double itsFraction) {
    fraction = itsFraction;
    return marker(byDefault);
  }

  Recipe withoutCoarsening() {
    coarsen = COARSEN.withDefault(false);
    return this;
  }

  Recipe degree(int initial) {
    degree = DEGREE.withDefault(initial);
    return this;
  }

  /** A default for the highest degree that gives way to a higher initial one. */
  Recipe maxDegreeAtLeast(int highest) {
    maxDegree =
        MAX_DEGREE.defaultFrom(
            values -> Math.max(highest, values.get(DEGREE)),
            highest + ", or degree if that is higher");
    return this;
  }

  Recipe adaptsOnly(Adapts what) {
    adapts = Set.of(what);
    return this;
  }

  /** For a strategy that coarsens by a rule of its own, where {@link #coarsens} says so. */
  Recipe withOwnCoarsening() {
    adapts = Set.of();
    return this;
  }

  static int maxDegree(Values values) {
    return values.get(MAX_DEGREE);
  }

  static boolean coarsens(Values values) {
    return values.get(COARSEN);
  }

  /** Lets the strategy read declared singularities, for which the tables flag it. */
  public Recipe usingSingularities() {
    usesSingularities = true;
    return this;
  }

  /** What {@code list strategies} shows, where the strategy objects to some problems. */
  Recipe runsOn(String elements) {
    runsOn = elements;
    return this;
  }

  public Definition<Scheme> define(Function<Values, Strategy> factory) {
    List<Param<?>> all = new ArrayList<>(own);
    all.addAll(
        List.of(
            estimator,
            MARKER.withDefault(marker),
            FRACTION.defaultFrom(this::defaultFraction, describeFractions()),
            coarsen,
            COARSEN_RATIO,
            COARSEN_FRACTION,
            degree,
            maxDegree));
    if (adapts.isEmpty()) {
      all.removeAll(List.of(COARSEN_RATIO, COARSEN_FRACTION));
    }
    return Definition.of(name, summary, all, values -> scheme(factory.apply(values), values))
        .check(Recipe::checkDegrees)
        .trait("runs_on", runsOn)
        .trait("uses_singularities", Boolean.toString(usesSingularities));
  }

  private double defaultFraction(Values values) {
    String chosen = values.get(MARKER);
    return chosen.equals(marker) && fraction > 0 ? fraction : FRACTIONS.getOrDefault(chosen, 0.5);
  }

  private String describeFractions() {
    String usual = "0.2 for fixed-fraction, else 0.5";
    return fraction > 0 && fraction != 0.5
        ? (float) fraction + " for " + marker + ", " + usual
        : usual;
  }

  private static void checkDegrees(Values values) {
    if (values.get(DEGREE) > values.get(MAX_DEGREE)) {
      throw new BadInputException(
          "degree " + values.get(DEGREE) + " is above max-degree " + values.get(MAX_DEGREE));
    }
  }

  private Scheme scheme(Strategy strategy, Values values) {
    Coarsening coarsening =
        values.get(COARSEN)
            ? new Coarsening(
                adapts.contains(Adapts.SIZE),
                adapts.contains(Adapts.DEGREE),
                values.has(COARSEN_RATIO) ? values.get(COARSEN_RATIO) : 0,
                values.has(COARSEN_FRACTION) ? values.get(COARSEN_FRACTION) : 0)
            : Coarsening.NONE;
    return new Scheme(
        strategy,
        newEstimator(values.get(ESTIMATOR)),
        newMarker(values),
        coarsening,
        values.get(DEGREE),
        values.get(MAX_DEGREE),
        usesSingularities);
  }

  private static @Nullable Estimator newEstimator(String name) {
    return switch (name) {
      case "neumann" -> new NeumannEstimator();
      case "equilibrated" -> EquilibratedResidual.ESTIMATOR;
      case "residual" -> new ResidualEstimator();
      case "reference" -> new ReferenceEstimator();
      case "predicted" -> PredictedReductions.ESTIMATOR;
      case "hierarchical" -> HierarchicalEstimate.ESTIMATOR;
      case "functional", "dual-weighted" -> new MethodEstimator();
      case "exact" -> null;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Marker newMarker(Values values) {
    return switch (values.get(MARKER)) {
      case "tolerance" -> Markers.tolerance();
      case "maximum" -> Markers.maximum(values.get(FRACTION));
      case "doerfler" -> Markers.doerfler(values.get(FRACTION));
      case "fixed-fraction" -> Markers.fixedFraction(values.get(FRACTION));
      case "wee" -> Markers.workTimesError();
      case "ace" -> Markers.accuracyPerCost();
      case "all" -> Markers.all();
      default -> throw new IllegalArgumentException(values.get(MARKER));
    };
  }
}
