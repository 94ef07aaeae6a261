package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Quad;
import org.hpbench.basis.Triangle;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Cuts;
import org.hpbench.mesh.InnerGroups;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.Names;
import org.hpbench.pde.Locus;
import org.hpbench.problem.file.ProblemSource.Condition;
import org.jspecify.annotations.Nullable;

/**
 * A problem file's initial mesh. Each side on the boundary is a part of its own, since its data may
 * depend on its normal and its region. So is each side inside the domain that has a condition: the
 * mesh is cut open along those with Dirichlet data, and stays joined along the others.
 */
public final class Domain {
  /**
   * A cell's side that has a condition, with the normal spelling of its names.
   *
   * @param beyond the cell across it; null on the domain's boundary
   */
  public record Side(Cell cell, int element, int side, List<String> names, @Nullable Cell beyond) {
    int part() {
      return cell.boundary(side);
    }

    double normal(int axis) {
      return cell.normal(side, axis) / cell.sideLength(side);
    }
  }

  /** A point inside a cell. */
  public record Probe(int element, int region, double x, double y) {}

  private static final int FEWEST_PROBES = 256;

  public final Mesh mesh;
  final List<String> regions;

  /** One for each part in turn, and then the second cell's side of each line source. */
  public final List<Side> sides;

  final int partCount;

  /** The groups that have sides inside the domain, with a condition or without. */
  final List<String> innerNames;

  final List<InnerGroups.Stray> strays;

  /** Spread over all cells, those of one cell together, to look at formulas before any run. */
  public final List<Probe> probes = new ArrayList<>();

  /** The diagonal of the bounding box. */
  final double size;

  /** With conditions on the boundary only. */
  public Domain(MeshData data) {
    this(data, Map.of());
  }

  Domain(MeshData data, Map<String, Condition> conditions) {
    int corners = data.corners();
    MeshBuilder builder =
        new MeshBuilder(corners == 2 ? Interval.CELL : corners == 3 ? Triangle.CELL : Quad.CELL);
    double[] box = {data.points()[0], data.points()[1], data.points()[0], data.points()[1]};
    for (int k = 0; k < data.points().length; k++) {
      box[k % 2] = Math.min(box[k % 2], data.points()[k]);
      box[2 + k % 2] = Math.max(box[2 + k % 2], data.points()[k]);
      if (k % 2 == 1) {
        builder.addVertex(data.points()[k - 1], data.points()[k]);
      }
    }
    size = Locus.diameter(box);
    for (int e = 0; e < data.cellRegions().length; e++) {
      builder.addCell(
          data.cellRegions()[e], Arrays.copyOfRange(data.cells(), e * corners, (e + 1) * corners));
    }
    Map<List<Integer>, List<String>> named = new HashMap<>();
    for (int k = 0; k < data.sideBoundaries().length; k++) {
      addName(
          named, data.sides(), k, Names.normal(data.boundaries().get(data.sideBoundaries()[k])));
    }
    InnerGroups inner = data.inner();
    innerNames = inner.names().stream().map(Names::normal).toList();
    strays = inner.strays();
    List<List<String>> names = new ArrayList<>();
    Mesh whole =
        builder.build(
            (from, to) -> {
              names.add(named.getOrDefault(ends(from, to), List.of()));
              return names.size() - 1;
            });
    mesh = Cuts.apply(whole, parts(whole, data, conditions, names));
    partCount = names.size();
    regions = data.regions().stream().map(Names::normal).toList();
    List<Side> all = new ArrayList<>(Collections.nCopies(partCount, null));
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; side < corners; side++) {
        int part = mesh.cell(e).boundary(side);
        if (part != Cell.INTERIOR) {
          int other = whole.neighbour(e, side);
          Side own =
              new Side(mesh.cell(e), e, side, names.get(part), other < 0 ? null : mesh.cell(other));
          if (all.get(part) == null) {
            all.set(part, own);
          } else {
            all.add(own);
          }
        }
      }
      addProbes(e);
    }
    sides = List.copyOf(all);
  }

  /**
   * The part of each side of each cell. An inner side with a Dirichlet condition gets one for each
   * lip, and with another condition one for both cells; their names are appended.
   */
  private int[] parts(
      Mesh whole, MeshData data, Map<String, Condition> conditions, List<List<String>> names) {
    int corners = data.corners();
    int[] parts = new int[whole.size() * corners];
    Arrays.setAll(parts, at -> whole.cell(at / corners).boundary(at % corners));
    Map<List<Integer>, List<String>> named = new HashMap<>();
    for (int k = 0; k < data.inner().sideNames().length; k++) {
      String name = innerNames.get(data.inner().sideNames()[k]);
      if (conditions.containsKey(name) && !name.equals(ProblemSource.REST)) {
        addName(named, data.inner().sides(), k, name);
      }
    }
    for (int at = 0; at < parts.length && !named.isEmpty(); at++) {
      int e = at / corners;
      int side = at % corners;
      // The cells of the data are anticlockwise, so the mesh has kept the order of their vertices.
      List<String> own =
          named.get(
              ends(
                  data.cells()[e * corners + whole.reference().sideVertex(side, 0)],
                  data.cells()[e * corners + whole.reference().sideVertex(side, 1)]));
      int other = whole.neighbour(e, side);
      if (own != null && other > e) {
        parts[at] = names.size();
        names.add(own);
        if (Objects.requireNonNull(conditions.get(own.get(0))).dirichlet()) {
          names.add(own);
        }
        parts[other * corners + whole.neighbourSide(e, side)] = names.size() - 1;
      }
    }
    return parts;
  }

  private static void addName(
      Map<List<Integer>, List<String>> named, int[] sides, int side, String name) {
    named
        .computeIfAbsent(ends(sides[2 * side], sides[2 * side + 1]), key -> new ArrayList<>())
        .add(name);
  }

  private static List<Integer> ends(int from, int to) {
    return List.of(Math.min(from, to), Math.max(from, to));
  }

  /** Multiples of irrational numbers fill a cell evenly, and fall on no line that matters. */
  private void addProbes(int e) {
    Cell cell = mesh.cell(e);
    for (int k = 1; k <= Math.max(2, FEWEST_PROBES / mesh.size()); k++) {
      double xi = k * 0.7548776662466927 % 1;
      double eta = dimension() == 1 ? 0 : k * 0.5698402909980532 % 1;
      if (mesh.reference().sides() == 3 && xi + eta > 1) {
        xi = 1 - xi;
        eta = 1 - eta;
      }
      probes.add(new Probe(e, cell.region(), cell.x(xi, eta), cell.y(xi, eta)));
    }
  }

  int dimension() {
    return mesh.reference().dimension();
  }
}
