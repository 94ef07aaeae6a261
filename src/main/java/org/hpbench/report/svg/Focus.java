package org.hpbench.report.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Locus;
import org.hpbench.problem.Problem;

/**
 * A point that deserves a closer look.
 *
 * @param finest the thickness of the thinnest cell that touches it
 * @param declared whether it is a singular point of the problem, and not just where cells are small
 */
record Focus(Locus.Point point, double finest, boolean declared) {
  /** A mesh is strongly graded if its cells' thicknesses differ by this factor. */
  private static final double GRADED = 15;

  /** Cells this much thinner than a plane domain cannot be made out, graded or not. */
  private static final double TINY = 100;

  /** Cells that are this much thinner than those at all singular points get their own focus. */
  private static final double THINNER = 3;

  /** Thicknesses within this factor count as equal. */
  private static final double TIE = 1.01;

  /** The singular points in the domain and the place of the thinnest cells, the finest first. */
  static List<Focus> find(Mesh mesh, Problem problem) {
    int dimension = mesh.reference().dimension();
    Box domain = Box.around(mesh);
    List<Focus> foci = new ArrayList<>();
    problem.equation().declaredFeatures().stream()
        .filter(Feature::isSingular)
        .flatMap(feature -> pointOf(feature.locus(), dimension))
        .distinct()
        .map(point -> at(mesh, point, true))
        .filter(focus -> Double.isFinite(focus.finest))
        .forEach(foci::add);
    var sizes = cells(mesh).mapToDouble(Focus::thickness).summaryStatistics();
    if (sizes.getMax() > GRADED * sizes.getMin()
        || (dimension == 2 && domain.extent() > TINY * sizes.getMin())) {
      Focus found = at(mesh, thinnest(mesh, problem.mesh(), domain, sizes.getMin()), false);
      if (foci.stream().allMatch(focus -> focus.finest > THINNER * found.finest)) {
        foci.add(found);
      }
    }
    foci.sort(Comparator.comparingDouble(Focus::finest));
    return foci;
  }

  private static Stream<Locus.Point> pointOf(Locus locus, int dimension) {
    if (dimension == 1 && locus instanceof Locus.Line line) {
      return Stream.of(new Locus.Point(line.x(), 0));
    }
    return locus instanceof Locus.Point point ? Stream.of(point) : Stream.empty();
  }

  private static Focus at(Mesh mesh, Locus.Point point, boolean declared) {
    double finest =
        cells(mesh)
            .filter(cell -> point.distance(cell.corners()) <= point.slack(cell.corners()))
            .mapToDouble(Focus::thickness)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Focus(point, finest, declared);
  }

  /**
   * A vertex at the thinnest cells, as central as may be. Of those close together, the mesh is
   * graded towards the oldest: one of the initial mesh, or else that with the fewest digits.
   */
  private static Locus.Point thinnest(Mesh mesh, Mesh initial, Box domain, double least) {
    Locus.Point middle = new Locus.Point(domain.midX(), domain.midY());
    List<Cell> tied = cells(mesh).filter(cell -> thickness(cell) <= TIE * least).toList();
    Cell central =
        tied.stream()
            .min(Comparator.comparingDouble(cell -> middle.distance(cell.corners())))
            .orElseThrow();
    ToDoubleFunction<Locus.Point> distance = vertex -> vertex.distance(central.corners());
    Predicate<Locus.Point> near = vertex -> distance.applyAsDouble(vertex) <= 3 * least;
    return vertices(cells(initial))
        .filter(near)
        .min(Comparator.comparingDouble(distance))
        .or(
            () ->
                vertices(tied.stream())
                    .filter(near)
                    .min(Comparator.comparingInt(at -> digits(at.x()) + digits(at.y()))))
        .orElseThrow();
  }

  private static Stream<Locus.Point> vertices(Stream<Cell> cells) {
    return cells.flatMap(
        cell ->
            IntStream.range(0, cell.reference().sides())
                .mapToObj(v -> new Locus.Point(cell.x(v), cell.y(v))));
  }

  /** The binary places after the point. */
  private static int digits(double coordinate) {
    long mantissa = Double.doubleToLongBits(coordinate) | (1L << 52);
    return coordinate == 0
        ? 0
        : Math.max(0, 52 - Long.numberOfTrailingZeros(mantissa) - Math.getExponent(coordinate));
  }

  private static Stream<Cell> cells(Mesh mesh) {
    return IntStream.range(0, mesh.size()).mapToObj(mesh::cell);
  }

  /** An interval's length; else the height over the longest side. */
  private static double thickness(Cell cell) {
    int sides = cell.reference().sides();
    return sides == 2 ? cell.measure() : (sides == 3 ? 2 : 1) * cell.measure() / cell.diameter();
  }

  Text describe(int dimension) {
    Text x = Text.number(point.x(), 4);
    return Text.of(declared ? "singular point " : "smallest cells, at ")
        .then(
            dimension == 1
                ? Text.of("x = ").then(x)
                : Text.of("(").then(x).then(", ").then(Text.number(point.y(), 4)).then(")"));
  }
}
