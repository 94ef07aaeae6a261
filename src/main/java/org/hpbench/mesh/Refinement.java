package org.hpbench.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Carries out a plan, one generation of splits in each pass over the mesh.
 *
 * <p>Triangles are refined by newest-node bisection. A pass first gives a midpoint to side 0 of
 * each triangle to be split, and to side 0 of any triangle that has one on another side. Every
 * triangle is then bisected up to three times, so that it uses all of its midpoints. This ends, and
 * conforms, for any choice of newest nodes in the initial mesh.
 */
final class Refinement {
  private static final int NONE = -1;

  private final Mesh mesh;
  private final Plan plan;
  private final int sides;
  private final boolean firstPass;
  private final int[] wanted;

  /** The new vertex on each side of each triangle; an interval's is in the place of side 0. */
  private final int[] midpoints;

  private int vertexCount;
  private int size;
  private Cell[] cells = new Cell[0];
  private int[] degrees = new int[0];
  private int[] vertices = new int[0];
  private int[] origins = new int[0];
  private int[] stillWanted = new int[0];
  private boolean unfinished;

  static Mesh apply(Mesh mesh, Plan plan) {
    int[] wanted = new int[mesh.size()];
    Arrays.setAll(wanted, plan::splits);
    Refinement pass = new Refinement(mesh, plan, wanted, true);
    if (Arrays.stream(wanted).allMatch(generations -> generations <= 1)) {
      return pass.run(plan.merges());
    }
    // Merging comes last, or a later pass might split a parent that has just been restored.
    Mesh result = pass.run(List.of());
    while (pass.unfinished) {
      pass = new Refinement(result, plan, pass.stillWanted, false);
      result = pass.run(List.of());
    }
    List<int[]> merges = untouched(plan.merges(), mesh, result);
    return merges.isEmpty()
        ? result
        : new Refinement(result, plan, new int[result.size()], false).run(merges);
  }

  /** The groups that no split has reached, by their numbers in the refined mesh. */
  private static List<int[]> untouched(List<int[]> groups, Mesh mesh, Mesh refined) {
    int[] numbers = new int[mesh.size()];
    for (int e = 0; e < refined.size(); e++) {
      numbers[refined.origin(e)] = refined.cell(e) == mesh.cell(refined.origin(e)) ? e : NONE;
    }
    return groups.stream()
        .map(group -> Arrays.stream(group).map(e -> numbers[e]).toArray())
        .filter(group -> Arrays.stream(group).noneMatch(e -> e == NONE))
        .toList();
  }

  private Refinement(Mesh mesh, Plan plan, int[] wanted, boolean firstPass) {
    this.mesh = mesh;
    this.plan = plan;
    this.wanted = wanted;
    this.firstPass = firstPass;
    sides = mesh.reference().sides();
    vertexCount = mesh.vertexCount();
    midpoints = new int[mesh.size() * sides];
    Arrays.fill(midpoints, NONE);
  }

  private Mesh run(List<int[]> groups) {
    int count = mesh.size();
    for (int e = 0; e < mesh.size(); e++) {
      if (wanted[e] > 0 && mesh.cell(e).canSplit()) {
        count += placeMidpoints(e);
      }
    }
    boolean[] merged = new boolean[mesh.size()];
    int merges = chooseMerges(groups, merged);
    if (firstPass && count == mesh.size() && merges == 0) {
      int[] planned = new int[count];
      Arrays.setAll(planned, plan::degree);
      return mesh.withDegrees(planned);
    }
    count -= merges;
    cells = new Cell[count];
    degrees = new int[count];
    vertices = new int[count * sides];
    origins = new int[count];
    stillWanted = new int[count];
    for (int e = 0; e < mesh.size(); e += merged[e] ? 2 : 1) {
      if (merged[e]) {
        merge(e);
      } else if (midpoints[e * sides] == NONE) {
        int degree = degree(e);
        add(
            e,
            mesh.cell(e),
            degree,
            mesh.vertex(e, 0),
            mesh.vertex(e, 1),
            mesh.vertex(e, sides - 1));
      } else {
        split(e);
      }
    }
    return new Mesh(cells, degrees, vertices, vertexCount, origins);
  }

  /** Follows the chain of triangles that must be bisected too, and counts the added elements. */
  private int placeMidpoints(int element) {
    int added = 0;
    for (int e = element; e >= 0 && midpoints[e * sides] == NONE; ) {
      midpoints[e * sides] = vertexCount;
      added++;
      int neighbour = sides == 2 ? -1 : mesh.neighbour(e, 0);
      if (neighbour >= 0) {
        midpoints[neighbour * sides + mesh.neighbourSide(e, 0)] = vertexCount;
        added++;
      }
      vertexCount++;
      e = neighbour;
    }
    return added;
  }

  /** Flags the first child of each parent to be restored, and counts them. */
  private int chooseMerges(List<int[]> groups, boolean[] merged) {
    int count = 0;
    for (int[] group : groups) {
      boolean whole = true;
      for (int e : group) {
        whole &= midpoints[e * sides] == NONE;
      }
      for (int k = 0; whole && k < group.length; k += 2) {
        count += merged[group[k]] ? 0 : 1;
        merged[group[k]] = true;
      }
    }
    return count;
  }

  private int degree(int e) {
    return firstPass ? plan.degree(e) : mesh.degree(e);
  }

  private void merge(int e) {
    Cell parent = Objects.requireNonNull(mesh.cell(e).parent());
    int degree = Math.max(degree(e), degree(e + 1));
    if (sides == 2) {
      add(e, parent, degree, mesh.vertex(e, 0), mesh.vertex(e + 1, 1), NONE);
    } else {
      add(e, parent, degree, mesh.vertex(e, 1), mesh.vertex(e, 2), mesh.vertex(e + 1, 1));
    }
  }

  private void split(int e) {
    int middle = midpoints[e * sides];
    Cell cell = mesh.cell(e);
    int first = firstPass ? plan.childDegree(e, 0) : mesh.degree(e);
    int second = firstPass ? plan.childDegree(e, 1) : mesh.degree(e);
    int v0 = mesh.vertex(e, 0);
    int v1 = mesh.vertex(e, 1);
    if (sides == 2) {
      add(e, cell.child(0), first, v0, middle, NONE);
      add(e, cell.child(1), second, middle, v1, NONE);
    } else {
      addOrBisect(e, cell.child(0), first, middle, v0, v1, midpoints[e * sides + 2]);
      addOrBisect(
          e, cell.child(1), second, middle, mesh.vertex(e, 2), v0, midpoints[e * sides + 1]);
    }
  }

  private void addOrBisect(int e, Cell cell, int degree, int v0, int v1, int v2, int middle) {
    if (middle == NONE) {
      add(e, cell, degree, v0, v1, v2);
    } else {
      add(e, cell.child(0), degree, middle, v0, v1);
      add(e, cell.child(1), degree, middle, v2, v0);
    }
  }

  private void add(int e, Cell cell, int degree, int v0, int v1, int v2) {
    cells[size] = cell;
    degrees[size] = degree;
    origins[size] = firstPass ? e : mesh.origin(e);
    vertices[size * sides] = v0;
    vertices[size * sides + 1] = v1;
    if (sides == 3) {
      vertices[size * sides + 2] = v2;
    }
    int generations = wanted[e] > 1 ? cell.level() - mesh.cell(e).level() : 0;
    if (generations > 0 && wanted[e] > generations && plan.splitsAgain(cell)) {
      stillWanted[size] = wanted[e] - generations;
      unfinished = true;
    }
    size++;
  }
}
