package org.hpbench.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hpbench.api.Element;
import org.hpbench.api.Point;
import org.hpbench.api.Refinement;
import org.hpbench.api.Side;
import org.hpbench.basis.Children;
import org.hpbench.basis.ReferenceCell;
import org.hpbench.basis.Sampling;
import org.hpbench.estimate.PredictedReductions;
import org.hpbench.estimate.Spectrum;
import org.hpbench.estimate.Truncation;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Contact;
import org.hpbench.param.UnsupportedException;

/** An element as plug-ins see it. */
record ElementView(Solution solution, int index) implements Element {
  private static final int MOST_POINTS = 64;
  private static final Contact WHOLE_BOUNDARY_SIDE = new Contact(-1, -1, 0, 1, 1, 0);

  private record Candidate(Refinement refinement, double value) implements Gain {}

  Cell cell() {
    return solution.mesh().cell(index);
  }

  @Override
  public int origin() {
    return solution.mesh().origin(index);
  }

  @Override
  public int degree() {
    return solution.mesh().degree(index);
  }

  @Override
  public int level() {
    return cell().level();
  }

  @Override
  public double measure() {
    return cell().measure();
  }

  @Override
  public double diameter() {
    return cell().diameter();
  }

  @Override
  public List<Point> vertices() {
    ReferenceCell reference = cell().reference();
    Samples samples = new Samples(this, reference.sides());
    for (int k = 0; k < reference.sides(); k++) {
      samples.add(reference.vertex(k, 0), reference.vertex(k, 1), cell().x(k), cell().y(k), 0);
    }
    return samples.points();
  }

  @Override
  public List<Side> sides() {
    List<Side> sides = new ArrayList<>();
    for (int side = 0; side < cell().reference().sides(); side++) {
      List<Contact> contacts = solution.mesh().contacts(index, side);
      for (Contact contact : contacts.isEmpty() ? List.of(WHOLE_BOUNDARY_SIDE) : contacts) {
        sides.add(new SideView(this, side, contact));
      }
    }
    return List.copyOf(sides);
  }

  @Override
  public List<Element> neighbours() {
    return sides().stream().flatMap(side -> side.neighbour().stream()).distinct().toList();
  }

  @Override
  public boolean canSplit() {
    return cell().canSplit();
  }

  @Override
  public int childCount() {
    return cell().reference().childCount();
  }

  @Override
  public boolean childTouches(int child, int vertex) {
    Children split = cell().reference().children();
    int corners = cell().reference().sides();
    Objects.checkIndex(child, split.count());
    Objects.checkIndex(vertex, corners);
    return IntStream.range(0, corners).anyMatch(k -> split.weight(child, k, vertex) == 1);
  }

  @Override
  public double[] spectrum() {
    return Spectrum.legendre(solution, index);
  }

  @Override
  public double[] hierarchicalSpectrum() {
    return Spectrum.hierarchical(solution, index);
  }

  @Override
  public double topDegreeNorm() {
    return degree() == 1
        ? 0
        : solution.shared(Truncation.class, Truncation::new).topEnergyNorm(index);
  }

  @Override
  public double gainOfRaising() {
    return reductions().byRaising(index);
  }

  @Override
  public Gain gainOfSplitting() {
    PredictedReductions.Split best = reductions().bySplitting(index);
    return new Candidate(
        cell().reference().dimension() == 1
            ? Refinement.split(best.firstDegree(), best.secondDegree())
            : Refinement.split(),
        best.reduction());
  }

  private PredictedReductions reductions() {
    if (!solution.isGalerkin()) {
      throw new UnsupportedException("the predicted gains are those of method=galerkin");
    }
    return PredictedReductions.of(solution);
  }

  @Override
  public List<Point> quadrature(int n) {
    Cell cell = cell();
    Sampling rule = cell.reference().gauss(checkedPoints(n));
    Samples samples = new Samples(this, rule.size());
    for (int q = 0; q < rule.size(); q++) {
      double xi = rule.xi(q);
      double eta = rule.eta(q);
      samples.add(
          xi, eta, cell.x(xi, eta), cell.y(xi, eta), rule.weight(q) * cell.measure(xi, eta));
    }
    return samples.evaluatedOn(rule).points();
  }

  static int checkedPoints(int n) {
    if (n < 1 || n > MOST_POINTS) {
      throw new IllegalArgumentException("n must be from 1 to " + MOST_POINTS + ", not " + n);
    }
    return n;
  }

  @Override
  public Point at(double x, double y) {
    double ownY = cell().reference().dimension() == 1 ? 0 : y;
    double[] place = cell().locate(x, ownY);
    Samples samples = new Samples(this, 1);
    samples.add(place[0], place[1], x, ownY, 0);
    return samples.points().get(0);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ElementView that && solution == that.solution && index == that.index;
  }

  /**
   * The solution's identity would make a plug-in's hash sets, and so its meshes, vary by chance.
   */
  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return "element " + index;
  }
}
