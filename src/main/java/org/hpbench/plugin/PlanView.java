package org.hpbench.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.hpbench.adapt.Move;
import org.hpbench.adapt.Step;
import org.hpbench.api.Element;
import org.hpbench.api.Refinement;
import org.hpbench.mesh.Plan;

/** Checks what a plug-in's strategy plans, and writes it down. */
final class PlanView implements org.hpbench.api.Plan {
  private final Step step;
  private final StepView view;
  private final int children;
  private final BitSet mayMerge = new BitSet();
  private Plan plan;
  private boolean begun;
  private boolean marking;

  PlanView(Step step, StepView view) {
    this.step = step;
    this.view = view;
    children = step.mesh().reference().childCount();
    plan = new Plan(step.mesh());
  }

  @Override
  public void refineMarked(Function<Element, Refinement> refinement) {
    if (begun) {
      throw new IllegalStateException("refineMarked must be the first change to a plan");
    }
    begun = true;
    marking = true;
    plan = step.refineMarked(e -> move(e, refinement.apply(view.element(e))));
    marking = false;
  }

  @Override
  public void set(Element element, Refinement refinement) {
    requireMarkingOver();
    int e = view.indexOf(element);
    Move move = move(e, refinement);
    begun = true;
    plan.keep(e);
    move.addTo(plan, e, children);
  }

  @Override
  public boolean refines(Element element) {
    requireMarkingOver();
    return plan.refines(view.indexOf(element));
  }

  /** Marking makes a new plan, so whatever was set meanwhile would be lost. */
  private void requireMarkingOver() {
    if (marking) {
      throw new IllegalStateException("the function of refineMarked must not use the plan");
    }
  }

  @Override
  public void merge(Element element) {
    mayMerge.set(view.indexOf(element));
    begun = true;
  }

  private Move move(int e, Refinement refinement) {
    if (refinement == null) {
      throw new IllegalArgumentException("a refinement is null; Refinement.NONE changes nothing");
    }
    List<Integer> given = refinement.degrees();
    if (given.size() > 1 && given.size() != children) {
      throw new IllegalArgumentException(
          "a split has " + given.size() + " degrees for " + children + " children");
    }
    int[] degrees = new int[Math.max(1, given.size())];
    for (int k = 0; k < degrees.length; k++) {
      degrees[k] = given.isEmpty() ? step.mesh().degree(e) : given.get(k);
      if (degrees[k] > step.maxDegree()) {
        throw new IllegalArgumentException(
            "the planned degree " + degrees[k] + " is above max-degree " + step.maxDegree());
      }
    }
    if (refinement.generations() == 0) {
      return given.isEmpty() ? Move.STAY : Move.toDegree(degrees[0]);
    }
    return step.canSplit(e) ? Move.split(refinement.generations(), degrees) : Move.STAY;
  }

  Plan finish() {
    if (!mayMerge.isEmpty() && step.mayCoarsen()) {
      for (int[] group : step.mesh().mergeableGroups()) {
        if (Arrays.stream(group).allMatch(mayMerge::get)) {
          plan.merge(group);
        }
      }
    }
    return plan;
  }
}
