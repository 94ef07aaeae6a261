package org.hpbench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hpbench.basis.Children;
import org.hpbench.basis.Order;
import org.hpbench.basis.Quad;
import org.jspecify.annotations.Nullable;

/**
 * What is to become of each element of a mesh. A new plan changes nothing. On quadrilaterals, any
 * degree may be an {@link Order}.
 */
public final class Plan {
  private final Mesh mesh;
  private final int[] degrees;
  private final int[] childDegrees;
  private final int[] splits;
  private final List<int[]> merges = new ArrayList<>();
  private @Nullable Predicate<Cell> focus;
  private @Nullable Mesh replacement;
  private final Map<Integer, Children> cuts = new HashMap<>();

  public Plan(Mesh mesh) {
    this.mesh = mesh;
    degrees = new int[mesh.size()];
    Arrays.setAll(degrees, mesh::order);
    childDegrees = new int[mesh.size() * mesh.reference().childCount()];
    splits = new int[mesh.size()];
  }

  /** Takes back the splits and degrees planned for an element. */
  public void keep(int element) {
    int children = mesh.reference().childCount();
    Arrays.fill(childDegrees, element * children, (element + 1) * children, 0);
    degrees[element] = mesh.order(element);
    splits[element] = 0;
  }

  /** Sets the degree of an element, and of its descendants unless they get their own. */
  public void setDegree(int element, int degree) {
    degrees[element] = checked(degree);
  }

  /** Sets a child's degree for the case that the element is split, if only for conformity. */
  public void setChildDegree(int element, int child, int degree) {
    childDegrees[element * mesh.reference().childCount() + child] = checked(degree);
  }

  /** Splits an element, then its children and so on, as far as doubles can resolve them. */
  public void split(int element, int generations) {
    splits[element] = generations;
  }

  /**
   * Makes a quadrilateral's splits those of {@link Quad#cut}, not into quarters. While neighbours
   * have cut an edge at different points, the solution is one polynomial along all of it, and no
   * further splitting reduces the error there.
   */
  public void setCut(int element, Children cut) {
    if (!mesh.mayHang()) {
      throw new IllegalArgumentException("only quadrilaterals can be split in other ways");
    }
    cuts.put(element, cut);
  }

  Children cut(int element) {
    Children usual = mesh.reference().children();
    return cuts.isEmpty() ? usual : cuts.getOrDefault(element, usual);
  }

  /** Grades the mesh: after an element's first split, only descendants that pass split again. */
  public void focusSplits(Predicate<Cell> test) {
    focus = test;
  }

  /**
   * Merges one of {@link Mesh#mergeableGroups}, unless a member has to be split. A parent takes the
   * highest degree planned for its children.
   */
  public void merge(int[] group) {
    merges.add(group);
  }

  /**
   * Drops all else in this plan for an initial mesh, or for one of this mesh's {@link
   * RefinementTree}.
   */
  public void replaceBy(Mesh other) {
    replacement = other;
  }

  public boolean isReplacement() {
    return replacement != null;
  }

  @Nullable Mesh replacement() {
    return replacement;
  }

  /** Whether any element is to be split or to get a higher degree. */
  public boolean refinesAny() {
    return IntStream.range(0, splits.length).anyMatch(this::refines);
  }

  public boolean refines(int element) {
    return splits[element] > 0 || Order.exceeds(degrees[element], mesh.order(element));
  }

  /**
   * A lower bound on the vertices that will not hang in the resulting mesh, for stopping before it
   * fills the memory.
   */
  public double fewestVertices() {
    double elements = -2.0 * merges.size();
    double centres = 0;
    for (int e = 0; e < splits.length; e++) {
      boolean split = splits[e] > 0 && mesh.cell(e).canSplit(cut(e));
      elements += split && focus == null ? Math.scalb(1.0, splits[e]) : 1;
      centres += split && cut(e).count() == 4 ? 1 : 0;
    }
    if (!mesh.mayHang()) {
      return elements / mesh.reference().dimension();
    }
    // A merge loses at most five. No mesh in practice has four elements for each regular vertex.
    return Math.max(elements / 4, mesh.regularVertices() + centres - 5.0 * merges.size());
  }

  public int degree(int element) {
    return degrees[element];
  }

  public int childDegree(int element, int child) {
    int degree = childDegrees[element * mesh.reference().childCount() + child];
    return degree > 0 ? degree : degrees[element];
  }

  public int splits(int element) {
    return splits[element];
  }

  boolean splitsAgain(Cell descendant) {
    return focus == null || focus.test(descendant);
  }

  List<int[]> merges() {
    return merges;
  }

  private static int checked(int degree) {
    if (degree < 1) {
      throw new IllegalArgumentException("a degree must be at least 1, not " + degree);
    }
    return degree;
  }
}
