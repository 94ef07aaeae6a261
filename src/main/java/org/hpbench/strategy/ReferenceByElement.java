package org.hpbench.strategy;

import java.util.ArrayList;
import java.util.List;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.DirectionalErrors;
import org.hpbench.fem.Piecewise;
import org.hpbench.fem.Piecewise.Norm;
import org.hpbench.fem.ReferenceSolution;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.jspecify.annotations.Nullable;

/**
 * REFSOLN_ELEM, section 4.12 of Mitchell and McClain's survey, after Šolín et al. For a marked
 * element it projects the reference solution in H¹ onto each candidate: degrees p + 1 and p + 2,
 * and a split with degrees from p0 to p0 + 2, not both above p. Here p0 = ⌊(p+1)/√2⌋ for triangles
 * and ⌊(p+1)/2⌋ for intervals and {@link QuadCandidates quadrilaterals}, and a split that only
 * conformity asks for gives p0.
 *
 * <p>It drops candidates whose error ζ is above the element's own ζ0. Among the others that add
 * unknowns and have log ζ below the mean plus one standard deviation, it takes the steepest log(ζ0
 * / ζ) per added unknown.
 *
 * <p>The survey does not say which elements have "the largest" errors; we mark those above half of
 * the largest. If no candidate is left, the degree is raised, or at the highest the element is
 * split. An element that is to be raised but that conformity splits keeps its old degree.
 *
 * <p>The highest degree is 9, as in the survey's runs with Hermes. With more, the degree climbs at
 * a singular corner before the element is split.
 *
 * <p>On quadrilaterals we depart from the survey: with {@code method=galerkin} and the reference
 * estimator, they are marked by their {@link OwnErrors}, and an element that only its indicator
 * would mark has its {@link Neighbours} raised. With {@code anisotropic}, which is our addition,
 * they are always marked so, and the neighbours that hold a refined element are refined with it.
 */
record ReferenceByElement(
    int raises,
    int childDegrees,
    double deviations,
    boolean anisotropic,
    boolean estimatesByReference)
    implements Strategy {
  private static final int SURVEYS_MAX_DEGREE = 9;

  static final Param<Boolean> ANISOTROPIC =
      Param.flag(
          "anisotropic",
          false,
          "Whether a quadrilateral may be split or raised in one direction only.");
  private static final Param<Integer> RAISES =
      Param.integer("max-raises", 2, 1, 3, "The most degrees that a candidate adds.");
  private static final Param<Integer> CHILD_DEGREES =
      Param.integer("child-degrees", 3, 1, 3, "How many degrees from p0 up a child may have.");
  private static final Param<Double> DEVIATIONS =
      Param.real(
          "deviations", 1, Range.any(), "Standard deviations of log ζ allowed above the mean.");

  static final Definition<Scheme> DEFINITION =
      Recipe.named(
              "refsoln-elem", "Projects a reference solution onto candidates for each element.")
          .parameters(RAISES, CHILD_DEGREES, DEVIATIONS, ANISOTROPIC)
          .estimator("reference")
          .marker("maximum")
          .withoutCoarsening()
          .maxDegreeAtLeast(SURVEYS_MAX_DEGREE)
          .define(
              values ->
                  new ReferenceByElement(
                      values.get(RAISES),
                      values.get(CHILD_DEGREES),
                      values.get(DEVIATIONS),
                      values.get(ANISOTROPIC),
                      values.get(Recipe.ESTIMATOR).equals("reference")))
          .groups("survey");

  @Override
  public Plan plan(Step step) {
    Mesh mesh = step.mesh();
    if (mesh.mayHang() && anisotropic) {
      return anisotropicPlan(step);
    }
    if (mesh.mayHang() && estimatesByReference && step.solution().isGalerkin()) {
      return planByOwnErrors(step);
    }
    Plan plan = step.refineMarked(e -> best(step, e, isotropic(step, e)));
    for (int e = 0; e < mesh.size() && !mesh.mayHang(); e++) {
      for (int child = 0; !plan.refines(e) && child < mesh.reference().childCount(); child++) {
        plan.setChildDegree(e, child, lowestChildDegree(mesh, e));
      }
    }
    return plan;
  }

  private Plan planByOwnErrors(Step step) {
    Indicators own = new OwnErrors(step).indicators();
    Plan plan = step.refineMarked(own, step::target, e -> best(step, e, isotropic(step, e)));
    int[] held = step.mark().stream().filter(e -> !plan.refines(e)).toArray();
    Neighbours.raiseLower(step.mesh(), plan, held);
    return plan;
  }

  private Plan anisotropicPlan(Step step) {
    OwnErrors own = new OwnErrors(step);
    Plan plan =
        step.refineMarked(
            own.indicators(),
            step::target,
            e ->
                best(
                    step,
                    e,
                    own.of(e).length == 0 ? isotropic(step, e) : oneWay(step, e, own.of(e))));
    Neighbours.release(step.mesh(), plan);
    return plan;
  }

  private static int lowestChildDegree(Mesh mesh, int e) {
    return (int) ((mesh.degree(e) + 1) / (mesh.reference().dimension() == 1 ? 2 : Math.sqrt(2)));
  }

  private List<Candidate> isotropic(Step step, int e) {
    Piecewise reference = ReferenceSolution.of(step.solution()).on(e);
    return step.mesh().mayHang()
        ? new QuadCandidates(step.mesh().degree(e), childDegrees, step.maxDegree())
            .isotropic(reference, raises)
        : simplexCandidates(step, e, reference);
  }

  private List<Candidate> oneWay(Step step, int e, DirectionalErrors[] errors) {
    return new QuadCandidates(step.mesh().order(e), childDegrees, step.maxDegree())
        .anisotropic(errors, raises);
  }

  private Move best(Step step, int e, List<Candidate> candidates) {
    step.solution().effort().countLocalSolves(candidates.size());
    Candidate present = candidates.remove(0);
    Move best = steepest(candidates, present.dofs(), present.logError());
    return best != null ? best : step.canRaise(e) ? step.raise(e) : step.split(e);
  }

  /** The first is the element as it is. */
  private List<Candidate> simplexCandidates(Step step, int e, Piecewise reference) {
    ReferenceCell cell = step.mesh().reference();
    int p = step.mesh().degree(e);
    int highest = Math.min(p + raises, step.maxDegree());
    double[] errors = reference.projectionErrors(Norm.H1, highest);
    List<Candidate> candidates = new ArrayList<>();
    for (int q = p; q <= highest; q++) {
      candidates.add(Candidate.of(Move.toDegree(q), cell.size(q), errors[q]));
    }
    int lowest = lowestChildDegree(step.mesh(), e);
    int top = reference.isPolynomial() ? 0 : Math.min(lowest + childDegrees - 1, step.maxDegree());
    for (int first = lowest; first <= top; first++) {
      for (int second = lowest; second <= top && Math.min(first, second) <= p; second++) {
        int dofs = cell.size(first) + cell.size(second) - cell.sideSize(Math.min(first, second));
        candidates.add(
            Candidate.of(
                Move.split(1, first, second), dofs, reference.splitError(Norm.H1, first, second)));
      }
    }
    return candidates;
  }

  private @Nullable Move steepest(List<Candidate> candidates, int dofs, double logError) {
    candidates.removeIf(candidate -> candidate.logError() > logError);
    double mean = 0;
    for (Candidate candidate : candidates) {
      mean += candidate.logError() / candidates.size();
    }
    double variance = 0;
    for (Candidate candidate : candidates) {
      variance += Math.pow(candidate.logError() - mean, 2) / candidates.size();
    }
    // Of two candidates the worse lies exactly on the bound, so rounding must not let it pass.
    double bound = mean + deviations * Math.sqrt(variance) + (variance > 1e-12 ? -1e-9 : 1e-6);
    Move best = null;
    double steepest = 0;
    for (Candidate candidate : candidates) {
      if (candidate.dofs() > dofs && candidate.logError() < bound) {
        double slope = (logError - candidate.logError()) / (candidate.dofs() - dofs);
        if (slope > steepest * (1 + 1e-6)) {
          steepest = slope;
          best = candidate.move();
        }
      }
    }
    return best;
  }
}
