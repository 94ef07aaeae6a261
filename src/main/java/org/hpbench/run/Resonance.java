package org.hpbench.run;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.hpbench.adapt.AdaptiveLoop;
import org.hpbench.adapt.Amplification;
import org.hpbench.adapt.Goal;
import org.hpbench.adapt.Scheme;
import org.hpbench.estimate.Estimator;
import org.hpbench.fem.Effort;
import org.hpbench.fem.Effort.Phase;
import org.hpbench.fem.NearestMode;
import org.hpbench.fem.Uncounted;
import org.hpbench.fem.quadrature.Integrand;
import org.hpbench.fem.quadrature.Integrator;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Setting;
import org.hpbench.pde.Coefficients;
import org.hpbench.pde.Equation;
import org.hpbench.problem.Problem;
import org.hpbench.strategy.Strategies;

/**
 * Refuses an operator at resonance, and tells the loop how much one near it magnifies errors. All
 * of this is the harness's work, and off the clock.
 *
 * <p>A run's own meshes cannot show resonance: their eigenvalues only approach the true one, and
 * its data may leave the mode out. So meshes are refined for the {@link NearestMode} until its gap
 * γ is either resolved or too small to be told from 0. The gap's error is about the square of the
 * mode's relative error η.
 *
 * <p>In a run, the error e has the part B(e, w - v) / (γ (c⁻ w, w)) along the mode w, for any v of
 * the space. That is at most 2η / γ times the estimate.
 */
final class Resonance implements Amplification {
  /** Matrices are shared if they agree to twelve digits, which leaves two of such a gap. */
  private static final double SINGULAR = 2e-10;

  /** An operator with a wider gap magnifies no more than estimates are off anyway. */
  private static final double WIDE = 0.25;

  /** A gap is resolved if η² is this share of it, which allows for estimates that are too low. */
  private static final double RESOLVED = 1e-3;

  /** The first mesh has cells with at most this c⁻ h² / a. At π² an interval itself resonates. */
  private static final double SHORT_OF_HALF_A_WAVE = 8;

  /** It keeps no history and undoes nothing, since the nearest mode may change between steps. */
  private static final String STRATEGY =
      "coef-decay:estimator=hierarchical,marker=maximum,fraction=0.1,coarsen=false";

  private static final int SMALL_MESH = 2000;
  private static final int DEGREE_ON_SMALL_MESHES = 4;
  private static final int DEGREE_ON_LARGE_MESHES = 2;
  private static final long FURTHER_DOFS = 60_000;
  private static final int MOST_STEPS = 200;

  /** The runs of a JVM share the gaps. */
  private static final Map<Setting<Problem>, Double> KNOWN = new ConcurrentHashMap<>();

  private static final int MOST_KEPT = 4096;

  private final Problem problem;
  private final Effort clock;
  private final Effort uncounted;
  private final Integrator integrator;
  private double gap;

  private Resonance(Problem problem, Effort clock) {
    this.problem = problem;
    this.clock = clock;
    uncounted = new Uncounted(clock::checkpoint);
    integrator =
        new Integrator(
            problem.mesh().reference(),
            problem.equation().coefficientFeatures(),
            clock::checkpoint);
  }

  /**
   * The problem must be one that the setting has made.
   *
   * @throws BadInputException if the operator is at resonance
   */
  static Amplification of(Setting<Problem> setting, Problem problem, Effort clock) {
    if (problem.equation().isKnownRegular()) {
      return NONE;
    }
    Phase caller = clock.enter(Phase.MEASURE);
    Resonance resonance = new Resonance(problem, clock);
    Double known = KNOWN.get(setting);
    resonance.gap = known != null ? known : resonance.search();
    if (KNOWN.size() >= MOST_KEPT) {
      KNOWN.clear();
    }
    KNOWN.put(setting, resonance.gap);
    resonance.requireGap();
    clock.enter(caller);
    return resonance.gap < WIDE ? resonance : NONE;
  }

  private void requireGap() {
    if (gap <= SINGULAR) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the system is singular: the negative reaction is at an eigenvalue of the operator,"
                  + " to a relative %.0e, and at resonance there is no solution or no unique one;"
                  + " change the reaction",
              SINGULAR));
    }
  }

  @Override
  public double ofEstimate(Mesh mesh) {
    Phase caller = clock.enter(Phase.MEASURE);
    NearestMode mode = newMode();
    Estimator estimator = Objects.requireNonNull(newScheme().estimator());
    mode.integrateAhead(estimator.extraDegrees(mesh.reference()));
    double error = estimator.estimate(mode.solve(mesh, null)).estimate();
    if (mode.gap() > 2 * gap) {
      // The mesh is too coarse for the true mode, and may have found another.
      error = Math.max(error, Math.sqrt(mode.gap() - gap));
    } else if (decides(error * error, mode.gap())) {
      gap = Math.min(gap, mode.gap());
      requireGap();
    }
    clock.enter(caller);
    return Math.max(1, 2 * Math.min(1, error) / Math.min(gap, mode.gap()));
  }

  @Override
  public double ofRounding() {
    return 1 / gap;
  }

  private NearestMode newMode() {
    return new NearestMode(problem.equation(), problem.mesh().reference(), uncounted);
  }

  private static Scheme newScheme() {
    return Strategies.CATALOG.parse(STRATEGY).create();
  }

  /** The gap of the last mesh: the first that decides, or else the finest that may be afforded. */
  private double search() {
    Mesh mesh = problem.mesh();
    if (!hasNegativeReaction(mesh)) {
      return Double.POSITIVE_INFINITY;
    }
    mesh = resolvingWaves(mesh.startingWith(e -> 1));
    int degree = mesh.size() <= SMALL_MESH ? DEGREE_ON_SMALL_MESHES : DEGREE_ON_LARGE_MESHES;
    NearestMode mode = newMode();
    Scheme rule = newScheme();
    Scheme scheme =
        new Scheme(
            step ->
                decides(step.indicators().sumOfSquares(), mode.gap())
                    ? new Plan(step.mesh())
                    : rule.strategy().plan(step),
            rule.estimator(),
            rule.marker(),
            rule.coarsening(),
            degree,
            rule.maxDegree(),
            false);
    long mostDofs = 2 * mesh.startingWith(e -> degree).dofs() + FURTHER_DOFS;
    Goal goal = new Goal(0, false, MOST_STEPS, mostDofs);
    new AdaptiveLoop(
            problem.equation(), scheme, Objects.requireNonNull(rule.estimator()), goal, uncounted)
        .run(mode, mesh, (step, changes) -> {});
    return mode.gap();
  }

  /** Whether a mesh's gap is the operator's, given the square of its mode's error. */
  private static boolean decides(double square, double gap) {
    return square <= RESOLVED * gap || Math.max(gap, square) <= SINGULAR;
  }

  private boolean hasNegativeReaction(Mesh mesh) {
    for (int e = 0; e < mesh.size(); e++) {
      if (squaredWaveNumber(mesh.cell(e)) > 0) {
        return true;
      }
    }
    return false;
  }

  /** On such a mesh all modes near resonance are resolved about equally well. */
  private Mesh resolvingWaves(Mesh initial) {
    Mesh mesh = initial;
    for (int size = 0; size < mesh.size() && mesh.size() <= SMALL_MESH; ) {
      size = mesh.size();
      Plan plan = new Plan(mesh);
      for (int e = 0; e < size; e++) {
        Cell cell = mesh.cell(e);
        double phase = squaredWaveNumber(cell) * cell.diameter() * cell.diameter();
        if (phase > SHORT_OF_HALF_A_WAVE && cell.canSplit()) {
          plan.split(e, 1);
        }
      }
      mesh = mesh.apply(plan);
    }
    return mesh;
  }

  /** The mean of c⁻ over that of the diffusion. */
  private double squaredWaveNumber(Cell cell) {
    uncounted.checkpoint();
    Equation equation = problem.equation();
    Coefficients at = new Coefficients(1);
    if (!equation.hasVaryingCoefficients()) {
      equation.coefficients(cell.region(), cell.x(0), cell.y(0), at);
      return Math.max(0, -at.get(0, 0)) / Math.min(at.get(1, 1), at.get(2, 2));
    }
    double[] sums = new double[2];
    integrator.overCell(
        cell,
        1,
        Integrand.COEFFICIENT,
        rule -> {
          for (int q = 0; q < rule.size(); q++) {
            double xi = rule.xi(q);
            double eta = rule.eta(q);
            equation.coefficients(cell.region(), cell.x(xi, eta), cell.y(xi, eta), at);
            sums[0] += rule.weight(q) * Math.max(0, -at.get(0, 0));
            sums[1] += rule.weight(q) * Math.min(at.get(1, 1), at.get(2, 2));
          }
        });
    return sums[0] / sums[1];
  }
}
