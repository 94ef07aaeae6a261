package org.hpbench.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;

/**
 * A problem's chief difficulty, from the features that lie in its domain: those of its data, those
 * that it declares, and its {@link DomainCorners}. A singularity that takes the solution out of H²
 * slows even linear elements, and comes before any front. A weaker one, such as the tip of the cone
 * inside a circular front, comes after.
 */
public enum ProblemClass {
  SMOOTH("smooth"),
  POINT_SINGULARITY("point singularity"),
  FRONT_OR_LAYER("front or layer"),
  LINE_SINGULARITY("line singularity");

  private final String label;

  ProblemClass(String label) {
    this.label = label;
  }

  /** The spelling in the tables. */
  public String label() {
    return label;
  }

  public static ProblemClass of(Problem problem) {
    Mesh mesh = problem.mesh();
    Equation equation = problem.equation();
    Stream<Feature> known =
        Stream.concat(equation.features().stream(), equation.declaredFeatures().stream())
            .distinct()
            .filter(feature -> isIn(mesh, feature));
    List<Feature> present =
        Stream.concat(known, DomainCorners.singularities(problem).stream()).toList();
    Optional<Feature> strongest =
        present.stream()
            .filter(Feature::isSingular)
            .min(Comparator.comparingDouble(Feature::regularity));
    boolean steep = present.stream().anyMatch(feature -> !feature.isSingular());
    if (strongest.isEmpty() || (steep && strongest.get().regularity() >= 2)) {
      return steep ? FRONT_OR_LAYER : SMOOTH;
    }
    boolean isPoint =
        mesh.reference().dimension() == 1 || strongest.get().locus() instanceof Locus.Point;
    return isPoint ? POINT_SINGULARITY : LINE_SINGULARITY;
  }

  /** A front just outside the domain counts while its flank is still steep inside. */
  private static boolean isIn(Mesh mesh, Feature feature) {
    if (feature.locus() instanceof Locus.Gauged) {
      // Its distance is only a bound, and says little on coarse cells.
      double fine =
          Math.sqrt(
                  IntStream.range(0, mesh.size())
                      .mapToDouble(e -> Math.pow(mesh.cell(e).diameter(), 2))
                      .sum())
              / 32;
      return IntStream.range(0, mesh.size())
          .anyMatch(e -> touchesPart(feature, mesh.cell(e), fine));
    }
    double width = feature.scale().applyAsDouble(0);
    return !(feature.locus() instanceof Locus.Everywhere)
        && IntStream.range(0, mesh.size())
            .mapToObj(element -> mesh.cell(element).corners())
            .anyMatch(
                corners ->
                    feature.touches(corners)
                        || feature.scale().applyAsDouble(feature.locus().distance(corners))
                            < 2 * width);
  }

  private static boolean touchesPart(Feature feature, Cell cell, double diameter) {
    return feature.touches(cell.corners())
        && (cell.diameter() <= diameter
            || IntStream.range(0, cell.reference().childCount())
                .anyMatch(child -> touchesPart(feature, cell.child(child), diameter)));
  }
}
