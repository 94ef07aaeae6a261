package org.hpbench.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hpbench.mesh.Mesh;
import org.hpbench.report.svg.Svg.Anchor;
import org.hpbench.run.Figures;
import org.hpbench.run.RunResult;
import org.hpbench.run.StepRow;
import org.hpbench.run.StepState;

/** The page of one run: its last mesh beside its convergence, above closer views of the mesh. */
public final class RunPlot {
  private static final double WIDTH = 1100;
  private static final Box MESH = new Box(64, 84, 440, 440);
  private static final Box LEGEND = new Box(530, 84, 16, 440);
  private static final Box CHART = new Box(668, 104, 404, 420);
  private static final Box BELOW = new Box(64, 576, 1008, 0);

  /** What fits into a line of the usual font. */
  private static final int LETTERS = 160;

  private RunPlot() {}

  /** The SVG text for a run, with the state of its last finished step. */
  public static String of(RunResult run, StepState state) {
    Svg svg = new Svg();
    Mesh mesh = state.mesh();
    int dimension = mesh.reference().dimension();
    String title = run.spec().problemKey() + " with " + run.spec().strategyKey();
    drawHeading(svg, title, run);
    DegreeScale scale = new DegreeScale(mesh);
    Painter painter = new Painter(svg, scale);
    List<Focus> foci = Focus.find(mesh, state.problem());
    List<String> notes = new ArrayList<>();
    double bottom =
        dimension == 1
            ? new IntervalPanels(svg, painter, mesh).draw(foci, MESH, BELOW, notes)
            : new MeshPanels(svg, painter, mesh).draw(foci, MESH, BELOW, notes);
    svg.group("legend", () -> scale.drawLegend(svg, LEGEND));
    svg.group("convergence", () -> new ConvergencePanel(svg, CHART, run).draw(dimension));
    if (IntStream.range(0, mesh.size()).anyMatch(e -> mesh.order(e) != mesh.degree(e))) {
      notes.add(
          "A quadrilateral in two colours has its horizontal degree at the lower right, and its vertical degree at the upper left.");
    }
    if (painter.hasSimplified()) {
      notes.add("Elements of a few pixels or less have their colour, but no outline.");
    }
    if (run.message() != null) {
      notes.add("Status " + run.status().label() + ": " + run.message());
    }
    for (String note : notes) {
      bottom += 18;
      svg.text(
          BELOW.x(), bottom - 4, Anchor.START, Text.shortened(note, LETTERS), Svg.fill(Svg.GREY));
    }
    return svg.finish(WIDTH, Math.ceil(bottom + 10), title);
  }

  private static void drawHeading(Svg svg, String title, RunResult run) {
    double size = Math.max(Svg.FONT, Math.min(18, 1700.0 / title.length()));
    String style = "font-weight=\"bold\" font-size=\"" + Svg.number(size) + "\"";
    svg.text(MESH.x(), 34, Anchor.START, Text.shortened(title, 135), style);
    StepRow last = run.lastStep().orElseThrow();
    Figures figures = last.figures();
    Text facts =
        Text.of("Step " + last.step() + ", " + run.status().label() + ": ")
            .then(Text.count(figures.elements()))
            .then(figures.elements() == 1 ? " element, " : " elements, ")
            .then(Text.count(figures.dofs()))
            .then(" degrees of freedom")
            .then(figure(", relative error ", figures.error()))
            .then(figure(", relative estimate ", figures.estimate()));
    svg.text(MESH.x(), 56, Anchor.START, facts, Svg.fill(Svg.GREY));
  }

  private static Text figure(String name, double value) {
    return Double.isFinite(value) ? Text.of(name).then(Text.number(value, 3)) : Text.of("");
  }
}
