package org.hpbench.problem.file;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hpbench.mesh.InnerGroups;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.Digest;
import org.hpbench.param.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a problem file says, with its mesh, as plain data that can be sent to executors. Formulas
 * and numbers are in their normal spelling, and the names of regions and boundaries too.
 *
 * @param fileName without its folder
 * @param definitions in order, since each may use those before it
 * @param regions the terms that differ in a region from those of {@code terms}
 * @param boundary by name, or by {@link #REST}
 */
public record ProblemSource(
    String fileName,
    String name,
    Place domain,
    Map<String, String> parameters,
    Map<String, String> definitions,
    @Nullable String solution,
    Terms terms,
    Map<String, Terms> regions,
    Map<String, Condition> boundary,
    List<Declaration> declarations)
    implements Serializable {
  /** Stands for the sides that no other name of {@code boundary} covers. */
  public static final String REST = "default";

  /**
   * A domain.
   *
   * @param kind one of {@link #NAMED}, "interval" or "mesh"
   * @param from with {@code to}, an interval's ends
   */
  public record Place(String kind, double from, double to, @Nullable MeshData mesh)
      implements Serializable {
    public static final List<String> NAMED = List.of("unit-square", "square", "l-shape", "slit");

    public int dimension() {
      return kind.equals("interval") || (mesh != null && mesh.corners() == 2) ? 1 : 2;
    }
  }

  /**
   * The terms of -∇·(A∇u) + b·∇u + cu = f. A list is empty where nothing is given.
   *
   * @param diffusion a scalar, or a matrix by rows
   */
  public record Terms(
      List<String> diffusion, List<String> advection, List<String> reaction, List<String> source)
      implements Serializable {
    Terms orElse(Terms others) {
      return new Terms(
          diffusion.isEmpty() ? others.diffusion : diffusion,
          advection.isEmpty() ? others.advection : advection,
          reaction.isEmpty() ? others.reaction : reaction,
          source.isEmpty() ? others.source : source);
    }

    private void addTo(Digest digest) {
      digest.add(diffusion).add(advection).add(reaction).add(source);
    }
  }

  /**
   * Either u = data, or else n·A∇u + transfer · u = data.
   *
   * @param data null where it comes from the solution
   */
  public record Condition(boolean dirichlet, @Nullable String transfer, @Nullable String data)
      implements Serializable {}

  /**
   * A singularity or a front.
   *
   * @param numbers x and y of a point, of two points on a line, or of a circle's centre and then
   *     its radius; x alone in one dimension
   * @param size a singularity's exponent, or a front's width
   */
  public record Declaration(boolean front, List<String> numbers, String size)
      implements Serializable {}

  /** Changes with all that a run depends on, and not with comments, layout or order. */
  public String version() {
    Digest digest = new Digest().add(name).add(domain.kind).add(domain.from, domain.to);
    if (domain.mesh != null) {
      MeshData mesh = domain.mesh;
      digest.add(mesh.points()).add(mesh.cells()).add(mesh.cellRegions()).add(mesh.regions());
      digest.add(mesh.sides()).add(mesh.sideBoundaries()).add(mesh.boundaries());
      InnerGroups inner = mesh.inner();
      List<String> names = inner.names().stream().map(Names::normal).toList();
      for (int k = 0; k < inner.sideNames().length; k++) {
        String own = names.get(inner.sideNames()[k]);
        if (boundary.containsKey(own) && !own.equals(REST)) {
          digest.add(own).add(Arrays.copyOfRange(inner.sides(), 2 * k, 2 * k + 2));
        }
      }
    }
    digest.add(parameters, digest::add).add(definitions, digest::add).add(solution);
    terms.addTo(digest);
    digest.add(regions, own -> own.addTo(digest));
    digest.add(boundary, own -> digest.add(own.dirichlet ? 1 : 0).add(own.transfer).add(own.data));
    declarations.forEach(own -> digest.add(own.front ? 1 : 0).add(own.numbers).add(own.size));
    return digest.version();
  }
}
