package org.hpbench.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.hpbench.api.Field;
import org.hpbench.api.Place;
import org.hpbench.api.Problem;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;
import org.hpbench.problem.file.ProblemSource;
import org.jspecify.annotations.Nullable;

/** What a plug-in has said of a problem. */
final class ProblemDraft implements Problem {
  /** Either u = data, or else n·A∇u + transfer · u = data. */
  record Condition(Place sides, boolean dirichlet, @Nullable Field transfer, Field data) {}

  record Exact(Field u, Field byX, Field byY) {}

  final TermsDraft everywhere = new TermsDraft(Place.EVERYWHERE);
  final List<TermsDraft> regions = new ArrayList<>();
  final List<Condition> conditions = new ArrayList<>();
  @Nullable Exact exact;

  /** From the dimension, since the domain may be given last. */
  private final List<IntFunction<Feature>> features = new ArrayList<>();

  private ProblemSource.@Nullable Place place;

  ProblemSource.Place place() {
    if (place == null) {
      throw new BadInputException("the problem has no domain");
    }
    return place;
  }

  List<Feature> features() {
    return features.stream().map(feature -> feature.apply(place().dimension())).toList();
  }

  @Override
  public Problem interval(double from, double to) {
    place = new ProblemSource.Place("interval", from, to, null);
    positive(to - from, "an interval's length");
    return this;
  }

  @Override
  public Problem domain(String name) {
    if (!ProblemSource.Place.NAMED.contains(name)) {
      throw Names.unknown("domain", name, ProblemSource.Place.NAMED);
    }
    place = new ProblemSource.Place(name, 0, 0, null);
    return this;
  }

  @Override
  public Problem mesh(double[][] vertices, int[][] cells) {
    MeshData mesh = ArrayMesh.checked(vertices, cells);
    place = new ProblemSource.Place("mesh", 0, 0, mesh);
    return this;
  }

  @Override
  public Terms terms() {
    return everywhere;
  }

  @Override
  public Terms terms(Place region) {
    regions.add(new TermsDraft(Objects.requireNonNull(region)));
    return regions.get(regions.size() - 1);
  }

  @Override
  public Problem dirichlet(Place sides, Field value) {
    return add(new Condition(sides, true, null, value));
  }

  @Override
  public Problem neumann(Place sides, Field flux) {
    return add(new Condition(sides, false, null, flux));
  }

  @Override
  public Problem robin(Place sides, Field transfer, Field data) {
    return add(new Condition(sides, false, Objects.requireNonNull(transfer), data));
  }

  private Problem add(Condition condition) {
    Objects.requireNonNull(condition.sides);
    Objects.requireNonNull(condition.data);
    conditions.add(condition);
    return this;
  }

  @Override
  public Problem solution(Field u, Field byX, Field byY) {
    exact =
        new Exact(
            Objects.requireNonNull(u), Objects.requireNonNull(byX), Objects.requireNonNull(byY));
    return this;
  }

  @Override
  public Problem singularPoint(double x, double y, double alpha) {
    finite(x + y);
    positive(alpha, "a singularity's exponent");
    features.add(
        dimension ->
            dimension == 1
                ? singular(Locus.Line.vertical(x), alpha)
                : Feature.singularPoint(x, y, alpha));
    return this;
  }

  @Override
  public Problem singularLine(double x1, double y1, double x2, double y2, double alpha) {
    Feature feature = singular(line(x1, y1, x2, y2), alpha);
    features.add(dimension -> feature);
    return this;
  }

  private static Feature singular(Locus.Line line, double alpha) {
    positive(alpha - 0.5, "for a finite energy, an exponent on a line or in 1D less 1/2");
    return Feature.singularLine(line, alpha);
  }

  @Override
  public Problem front(double x, double y, double radius, double width) {
    finite(x + y);
    positive(width, "a front's width");
    Locus.Point centre = new Locus.Point(x, y);
    Locus curve = radius == 0 ? centre : new Locus.Circle(centre, positive(radius, "a radius"));
    features.add(
        dimension -> Feature.steep(dimension == 1 ? Locus.Line.vertical(x) : curve, width, 0));
    return this;
  }

  @Override
  public Problem layer(double x1, double y1, double x2, double y2, double width) {
    Feature feature = Feature.steep(line(x1, y1, x2, y2), positive(width, "a layer's width"), 0);
    features.add(dimension -> feature);
    return this;
  }

  private static Locus.Line line(double x1, double y1, double x2, double y2) {
    double length = positive(Math.hypot(x2 - x1, y2 - y1), "the distance between a line's points");
    return new Locus.Line(x1, y1, (y2 - y1) / length, (x1 - x2) / length);
  }

  private static double positive(double value, String what) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(what + " must be positive and finite, not " + value);
    }
    return value;
  }

  private static void finite(double coordinates) {
    if (!Double.isFinite(coordinates)) {
      throw new BadInputException("a declared point is not finite");
    }
  }
}
