package org.hpbench.report.vtk;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hpbench.mesh.Mesh;

/** The lattice of each element: as fine as the mesh's size allows, and never below the degree. */
final class Lattices {
  private static final int FINEST = 3;
  private static final long MOST_POINTS = 500_000;

  private final Mesh mesh;
  private final int density;
  private final Map<Integer, Lattice> byOrder = new HashMap<>();

  private Lattices(Mesh mesh, int density) {
    this.mesh = mesh;
    this.density = density;
  }

  static Lattices of(Mesh mesh) {
    Lattices lattices = new Lattices(mesh, FINEST);
    while (lattices.density > 1 && lattices.points() > MOST_POINTS) {
      lattices = new Lattices(mesh, lattices.density - 1);
    }
    return lattices;
  }

  Lattice get(int element) {
    return byOrder.computeIfAbsent(
        mesh.order(element), order -> new Lattice(mesh.reference(), order, density));
  }

  long points() {
    return IntStream.range(0, mesh.size()).mapToLong(e -> get(e).size()).sum();
  }

  long pieces() {
    return IntStream.range(0, mesh.size()).mapToLong(e -> get(e).pieces().size()).sum();
  }
}
