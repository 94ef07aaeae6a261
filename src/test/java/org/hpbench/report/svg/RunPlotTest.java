package org.hpbench.report.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Locus;
import org.hpbench.problem.Problems;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.StepState;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class RunPlotTest {
  private record Plotted(RunResult run, Mesh mesh, Drawing page) {}

  private static final Box PANEL = new Box(0, 0, 200, 200);

  private static Plotted plot(String problem, String strategy, int steps) {
    List<StepState> states = new ArrayList<>();
    RunSpec spec = new RunSpec(problem, strategy, 0, false, new Limits(100_000, steps, 600));
    RunResult run = Runner.observe(spec, Attachments.NONE, Measuring.PLAIN, states::add);
    assertThat(states).hasSize(steps + 1);
    StepState last = states.get(steps);
    return new Plotted(run, last.mesh(), Drawing.parse(RunPlot.of(run, last)));
  }

  private static double area(List<Polygon> shapes) {
    return shapes.stream().mapToDouble(Polygon::area).sum();
  }

  private static String view(Mesh mesh, Box window) {
    Svg svg = new Svg();
    DegreeScale scale = new DegreeScale(mesh);
    svg.group("legend", () -> scale.drawLegend(svg, PANEL));
    MeshView view = new MeshView(mesh, new Locus.Point(0, 0), window, PANEL);
    svg.group("mesh", () -> view.draw(svg, new Painter(svg, scale)));
    return svg.finish(200, 200, "");
  }

  @Test
  void eachDegreeCoversItsShareOfTheDomainInTheLegendsColour() {
    Plotted plotted = plot("l-shape", "apriori", 10);
    Mesh mesh = plotted.mesh;
    Drawing whole = plotted.page.group("mesh");
    assertThat(mesh.maxDegree()).isGreaterThan(2);
    assertThat(whole.shapes()).hasSize(mesh.size());
    for (int degree : IntStream.range(0, mesh.size()).map(mesh::degree).distinct().toArray()) {
      double measure =
          IntStream.range(0, mesh.size())
              .filter(e -> mesh.degree(e) == degree)
              .mapToDouble(e -> mesh.cell(e).measure())
              .sum();
      assertThat(area(whole.shapes(plotted.page.colourOf(degree))) / area(whole.shapes()))
          .isCloseTo(measure / 3, withinPercentage(1));
    }
  }

  @Test
  void theLastZoomShowsTheFinestCellsWithoutGaps() {
    Drawing page = plot("kellogg:element=quad", "apriori", 18).page;
    assertThat(page.texts()).contains("singular point (0, 0)");
    double full = area(page.group("zoom-1-1").shapes());
    List<Polygon> closest = page.group("zoom-1-4").shapes();
    assertThat(area(closest)).isCloseTo(full, withinPercentage(0.05));
    double smallest = closest.stream().mapToDouble(Polygon::area).min().orElseThrow();
    assertThat(Math.sqrt(full / smallest)).isBetween(8.0, 18.0);
  }

  @Test
  void clippingKeepsItsDigitsBesideACellThatIsVastlyLarger() {
    Polygon part = new Polygon(0, 0, 1, 0, 1, 0.3).clip(new Box(-1e-40, -1e-40, 2e-40, 2e-40));
    assertThat(part.area()).isCloseTo(0.15e-80, withinPercentage(1e-10));
  }

  @Test
  void aMeshThatIsPlainToSeeGetsNoZoomAndAGradedOneDoes() {
    assertThat(plot("l-shape", "uniform-p", 1).page.groups()).noneMatch(id -> id.contains("zoom"));
    assertThat(plot("peak-mild:element=quad", "adaptive-h", 5).page.texts())
        .anyMatch(text -> text.matches("smallest cells, at \\(0\\.[45]\\d*, 0\\.[45]\\d*\\)"));
  }

  @Test
  void halvedIntervalsAreEquallyWideOnTheLogScale() {
    Plotted plotted = plot("power-1d", "apriori", 20);
    List<Polygon> bars = plotted.page.group("zoom-1").shapes();
    assertThat(bars).hasSize(plotted.mesh.size());
    double[] widths = bars.stream().mapToDouble(bar -> bar.x(1) - bar.x(0)).sorted().toArray();
    // Only the two intervals beyond 1/2 and the one at 0 do not span a factor of two.
    assertThat(widths[2]).isGreaterThan(20).isCloseTo(widths[widths.length - 2], within(0.02));
  }

  @Test
  void theCurveIsTheLogOfTheErrorAgainstTheCubeRootOfTheDofs() {
    Plotted plotted = plot("l-shape", "uniform-p", 3);
    List<Element> dots = plotted.page.group("true-error").all("circle");
    var steps = plotted.run.steps().stream().map(step -> step.figures()).toList();
    assertProportional(
        dots, "cx", steps.stream().mapToDouble(step -> Math.cbrt((double) step.dofs())).toArray());
    assertProportional(
        dots, "cy", steps.stream().mapToDouble(step -> -Math.log(step.error())).toArray());
  }

  private static void assertProportional(List<Element> dots, String axis, double[] values) {
    double[] at =
        dots.stream().mapToDouble(dot -> Double.parseDouble(dot.getAttribute(axis))).toArray();
    assertThat(at).hasSameSizeAs(values);
    double slope = (at[1] - at[0]) / (values[1] - values[0]);
    assertThat(slope).isPositive();
    for (int k = 2; k < at.length; k++) {
      assertThat(at[k]).isCloseTo(at[0] + slope * (values[k] - values[0]), within(0.1));
    }
  }

  @Test
  void theVerticalDegreeColoursTheUpperLeftHalf() {
    Mesh square = Problems.CATALOG.parse("analytic:element=quad,cells=1").create().mesh();
    Drawing page =
        Drawing.parse(view(square.startingWith(e -> Order.of(2, 5)), new Box(0, 0, 1, 1)));
    Polygon half = page.group("mesh").shapes(page.colourOf(5)).get(0);
    assertThat(half.area()).isEqualTo(200 * 200 / 2.0);
    assertThat(half.centre(0)).isLessThan(100);
    assertThat(half.centre(1)).isLessThan(100);
    assertThat(page.group("mesh").shapes(page.colourOf(2))).hasSize(1);
  }

  @Test
  void aCrowdedPanelStaysSmallAndKeepsItsColours() {
    Mesh fine = Problems.CATALOG.parse("analytic:cells=80").create().mesh();
    String svg =
        view(fine.startingWith(e -> fine.cell(e).x(0.3, 0.3) < 0.25 ? 1 : 2), new Box(0, 0, 1, 1));
    assertThat(svg.length()).isLessThan(fine.size());
    Drawing page = Drawing.parse(svg);
    for (int degree = 1; degree <= 2; degree++) {
      String colour = page.colourOf(degree);
      assertThat(page.group("mesh").all("path"))
          .filteredOn(path -> path.getAttribute("stroke").equals(colour))
          .singleElement()
          .extracting(path -> path.getAttribute("d"))
          .asString()
          .matches(degree == 1 ? "(M0 \\d+h50){200}" : "(M50 \\d+h150){200}");
    }
  }
}
