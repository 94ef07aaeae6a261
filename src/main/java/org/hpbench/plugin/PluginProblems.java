package org.hpbench.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hpbench.mesh.Cutting;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.problem.Layout;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.problem.Truth;
import org.hpbench.problem.file.Anchoring;
import org.hpbench.problem.file.Axes;
import org.hpbench.problem.file.Domain;
import org.hpbench.problem.file.FileProblem;
import org.hpbench.problem.file.NamedDomains;
import org.hpbench.problem.file.ProblemSource;

/** Adds the plug-ins' problems to the built-in ones. */
final class PluginProblems {
  private PluginProblems() {}

  static Catalog<Problem> catalog(List<LoadedJar> jars, Function<String, Claims> names) {
    List<Definition<Problem>> more = new ArrayList<>();
    Claims claims = names.apply(Problems.CATALOG.kind());
    for (LoadedJar jar : jars) {
      for (Offer<ProblemDraft> offer : jar.offers.problems.values()) {
        claims.claim(offer.name, jar);
        more.add(jar.guarded(() -> define(jar, offer)));
      }
    }
    return Problems.CATALOG.without(claims.claimed()).with(more);
  }

  /** Which of the shared parameters a problem has depends on its domain, so that is asked first. */
  private static Definition<Problem> define(LoadedJar jar, Offer<ProblemDraft> offer) {
    List<Param<?>> own = offer.parameters.params();
    if (own.stream().anyMatch(param -> param.name().equals("cells"))) {
      throw new BadInputException(offer.name + ": the parameter name 'cells' is taken");
    }
    Definition<ProblemDraft> drafts =
        Definition.of(
            offer.name, "", own, values -> jar.create(all -> all.problems, offer.name, values));
    ProblemSource.Place usual = named(offer, () -> drafts.create(drafts.defaults()).place());
    return FileProblem.family(
            usual,
            "",
            (values, layout) -> named(offer, () -> build(drafts.create(values), usual, layout)))
        .preset(offer.name, offer.summary, own.toArray(Param<?>[]::new))
        .keyedAs(jar.keyName(offer))
        .aliases(offer.name)
        .groups(Plugins.GROUP);
  }

  /** Commands make a problem before any run, to check it, and then this is bad input. */
  private static <T> T named(Offer<?> offer, Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException fault) {
      throw new BadInputException(offer.name + ": " + fault.getMessage());
    } catch (OutOfMemoryError full) {
      throw full;
    } catch (Throwable fault) {
      throw new BadInputException(offer.name + ": " + Faults.describe(fault));
    }
  }

  private static Problem build(ProblemDraft draft, ProblemSource.Place usual, Layout layout) {
    ProblemSource.Place place = draft.place();
    MeshData mesh = place.mesh() == null ? NamedDomains.mesh(place, layout) : place.mesh();
    MeshData usualMesh = usual.mesh();
    if (!place.kind().equals(usual.kind())
        || (usualMesh != null && usualMesh.corners() != mesh.corners())) {
      throw new BadInputException("the kind of domain or of element changes with the parameters");
    }
    // Regions are found before any cutting, so that element does not change the equation.
    Domain domain = new Domain(Cutting.into(layout.quads(), withRegions(mesh, draft.regions)));
    PluginEquation equation = new PluginEquation(draft, domain);
    Anchoring.require(equation, domain, false);
    if (draft.exact == null) {
      Axes.require(equation, domain);
      return new Problem(equation, domain.mesh, new Truth.Unknown());
    }
    PluginSolution solution = new PluginSolution(draft.exact, place.dimension());
    solution.requireMatchingGradient(domain);
    return new Problem(equation, domain.mesh, solution);
  }

  private static MeshData withRegions(MeshData mesh, List<TermsDraft> regions) {
    int corners = mesh.corners();
    int[] numbers = new int[mesh.cellRegions().length];
    for (int e = 0; e < numbers.length; e++) {
      double x = 0;
      double y = 0;
      for (int k = e * corners; k < (e + 1) * corners; k++) {
        x += mesh.points()[2 * mesh.cells()[k]] / corners;
        y += mesh.points()[2 * mesh.cells()[k] + 1] / corners;
      }
      for (int k = 0; k < regions.size(); k++) {
        numbers[e] = regions.get(k).place.contains(x, y) ? k + 1 : numbers[e];
      }
    }
    for (int k = 1; k <= regions.size(); k++) {
      int region = k;
      if (Arrays.stream(numbers).noneMatch(own -> own == region)) {
        throw new BadInputException("region " + k + " holds no cell of the mesh");
      }
    }
    return new MeshData(
        mesh.points(),
        corners,
        mesh.cells(),
        numbers,
        Collections.nCopies(regions.size() + 1, ""),
        mesh.sides(),
        mesh.sideBoundaries(),
        mesh.boundaries(),
        mesh.inner());
  }
}
