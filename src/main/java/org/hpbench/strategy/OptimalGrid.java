package org.hpbench.strategy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hpbench.adapt.Scheme;
import org.hpbench.adapt.Step;
import org.hpbench.adapt.Strategy;
import org.hpbench.basis.Interval;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.MeshBuilder;
import org.hpbench.mesh.Plan;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.pde.Feature;
import org.jspecify.annotations.Nullable;

/**
 * The meshes that Gui and Babuška proved asymptotically best for x^α on (0, 1), which De Sterck et
 * al. use as yardsticks. They are built from α alone, and no indicator or marker changes them.
 *
 * <p>The radical grid (16) has the points (j/N)^((p+½)/(α-½)) and a fixed degree; each step doubles
 * N. The geometric grid (24) has the points q^(N-j), and gives element j the degree 1 + ⌊s(j-1)⌋
 * with the slope s = (α-½) log q / log((1-√q)/(1+√q)) of (25); each step adds an element. An
 * initial {@code degree} takes the place of the 1, and {@code max-degree} caps the result. The run
 * stalls when the first element would be too small for doubles.
 */
final class OptimalGrid implements Strategy {
  private static final Param<Double> RATIO =
      Param.real(
          "ratio",
          Math.pow(Math.sqrt(2) - 1, 2),
          Range.open(0, 1),
          "The ratio q of neighbouring points.");

  static final Definition<Scheme> RADICAL =
      yardstick("radical-grid", "The best mesh of a fixed degree for x^α.")
          .define(values -> new OptimalGrid(Double.NaN, Recipe.maxDegree(values)))
          .groups("de-sterck");
  static final Definition<Scheme> GEOMETRIC =
      yardstick("geometric-grid", "The best geometric hp mesh for x^α.")
          .parameters(RATIO)
          .define(values -> new OptimalGrid(values.get(RATIO), Recipe.maxDegree(values)))
          .groups("de-sterck");

  private final double ratio;
  private final int maxDegree;

  /** The ratio is NaN for the radical grid. */
  private OptimalGrid(double ratio, int maxDegree) {
    this.ratio = ratio;
    this.maxDegree = maxDegree;
  }

  private static Recipe yardstick(String name, String summary) {
    return EfficientSplitting.paper(name, summary).marker("all").runsOn("power-1d");
  }

  @Override
  public Optional<String> objection(String problem, Mesh initial, List<Feature> declared) {
    if (!problem.equals("power-1d")) {
      return Optional.of(
          "this grid is a yardstick for power-1d, and has no meaning for " + problem);
    }
    return grid(initial.size(), initial.degree(0), declared) == null
        ? Optional.of("the first element of this grid would be too small for doubles")
        : Optional.empty();
  }

  @Override
  public Mesh initialMesh(Mesh problems, List<Feature> declared) {
    return Objects.requireNonNull(grid(problems.size(), problems.degree(0), declared));
  }

  @Override
  public Plan plan(Step step) {
    Mesh mesh = step.mesh();
    Plan plan = new Plan(mesh);
    Mesh next =
        grid(
            Double.isNaN(ratio) ? 2 * mesh.size() : mesh.size() + 1,
            mesh.degree(0),
            step.declaredFeatures());
    if (next != null) {
      plan.replaceBy(next);
    }
    return plan;
  }

  private @Nullable Mesh grid(int size, int degree, List<Feature> declared) {
    double strength = declared.get(0).exponent() - 0.5;
    boolean radical = Double.isNaN(ratio);
    MeshBuilder builder = new MeshBuilder(Interval.CELL);
    builder.addVertex(0, 0);
    for (int j = 1; j <= size; j++) {
      double x =
          radical
              ? Math.pow((double) j / size, (degree + 0.5) / strength)
              : Math.pow(ratio, size - j);
      if (x < Cell.SMALLEST) {
        return null;
      }
      builder.addCell(0, j - 1, builder.addVertex(x, 0));
    }
    double theta = (1 - Math.sqrt(ratio)) / (1 + Math.sqrt(ratio));
    double slope = radical ? 0 : strength * Math.log(ratio) / Math.log(theta);
    return builder
        .build((vertex, same) -> Math.min(vertex, 1))
        .startingWith(e -> Math.min(maxDegree, degree + (int) Math.floor(slope * e + 1e-9)));
  }
}
