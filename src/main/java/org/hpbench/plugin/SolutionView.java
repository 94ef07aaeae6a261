package org.hpbench.plugin;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.hpbench.api.Element;
import org.hpbench.fem.Solution;

/** A solution as plug-ins see it. */
class SolutionView implements org.hpbench.api.Solution {
  final Solution solution;

  SolutionView(Solution solution) {
    this.solution = solution;
  }

  @Override
  public List<Element> elements() {
    return new AbstractList<>() {
      @Override
      public Element get(int index) {
        // A plug-in's own loops have no other way to learn that the run is out of time.
        solution.effort().checkpoint();
        return element(Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return solution.mesh().size();
      }
    };
  }

  Element element(int index) {
    return new ElementView(solution, index);
  }

  /** Refuses an element of another step, whose index would silently mean another cell. */
  int indexOf(Element element) {
    if (element instanceof ElementView own && own.solution() == solution) {
      return own.index();
    }
    throw new IllegalArgumentException(
        element == null ? "an element is null" : "an element is not one of this step's");
  }

  @Override
  public int dimension() {
    return solution.mesh().reference().dimension();
  }

  @Override
  public int components() {
    return solution.primary().components();
  }

  @Override
  public long dofs() {
    return solution.dofs();
  }

  @Override
  public double norm() {
    return solution.norm();
  }
}
