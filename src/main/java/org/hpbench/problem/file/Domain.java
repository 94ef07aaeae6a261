package org.hpbench.problem.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hpbench.basis.Interval;
import org.hpbench.basis.Quad;
import org.hpbench.basis.Triangle;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.Names;
import org.hpbench.pde.Locus;

/**
 * A problem file's initial mesh. Each side on the boundary is a part of its own, since its data may
 * depend on its normal and its region.
 */
public final class Domain {
  /** A side on the boundary, with the normal spelling of its names. */
  public record Side(Cell cell, int element, int side, List<String> names) {
    double normal(int axis) {
      return cell.normal(side, axis) / cell.sideLength(side);
    }
  }

  /** A point inside a cell. */
  public record Probe(int element, int region, double x, double y) {}

  private static final int FEWEST_PROBES = 256;

  public final Mesh mesh;
  final List<String> regions;

  /** By part. */
  public final List<Side> sides;

  /** Spread over all cells, those of one cell together, to look at formulas before any run. */
  public final List<Probe> probes = new ArrayList<>();

  /** The diagonal of the bounding box. */
  final double size;

  public Domain(MeshData data) {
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
      named
          .computeIfAbsent(
              ends(data.sides()[2 * k], data.sides()[2 * k + 1]), e -> new ArrayList<>())
          .add(Names.normal(data.boundaries().get(data.sideBoundaries()[k])));
    }
    List<List<String>> names = new ArrayList<>();
    mesh =
        builder.build(
            (from, to) -> {
              names.add(named.getOrDefault(ends(from, to), List.of()));
              return names.size() - 1;
            });
    regions = data.regions().stream().map(Names::normal).toList();
    Side[] byPart = new Side[names.size()];
    for (int e = 0; e < mesh.size(); e++) {
      for (int side = 0; side < corners; side++) {
        int part = mesh.cell(e).boundary(side);
        if (part != Cell.INTERIOR) {
          byPart[part] = new Side(mesh.cell(e), e, side, names.get(part));
        }
      }
      addProbes(e);
    }
    sides = List.of(byPart);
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
