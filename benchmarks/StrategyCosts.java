import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.Status;
import org.hpbench.run.StepRow;
import org.hpbench.run.Work;
import org.hpbench.strategy.Strategies;

/**
 * The measurements of {@code benchmarks/strategies}. A strategy's own time is that of estimating
 * and deciding; the tables count a reference solution's solve under assembling and solving.
 */
final class StrategyCosts {
  private static final List<String> ELEMENTS = List.of("triangle", "quad");
  private static final int DEGREE = 3;

  /** A sample belongs to the innermost frame that starts with one of these. */
  private static final Map<String, String> ACTIVITIES =
      Map.ofEntries(
          Map.entry("fem.Assembler.load", "integrating loads"),
          Map.entry("fem.Part.residual", "residuals"),
          Map.entry("fem.Restriction", "restriction to children"),
          Map.entry("fem.PieceLoad", "local solves"),
          Map.entry("fem.Patch", "local solves"),
          Map.entry("fem.Piecewise", "projections"),
          Map.entry("fem.DirectionalErrors", "projections"),
          Map.entry("fem.ReferenceSolution.squaredDifference", "distance from the reference"),
          Map.entry("mesh.Mesh.apply", "refined meshes"),
          Map.entry("estimate.EquilibratedResidual.gains", "local solves"),
          Map.entry("estimate.VertexBalance", "equilibration"),
          Map.entry("estimate.ContactBalance", "equilibration"),
          Map.entry("estimate.NeumannEstimator", "neumann"),
          Map.entry("strategy.nlp.", "the program"));

  private record Cost(long elements, double seconds) {}

  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "growth" -> growth();
      case "profile" -> profile();
      case "decide" -> decide();
      default -> {
        System.err.println("usage: benchmarks/strategies [growth|profile|decide]");
        System.exit(2);
      }
    }
  }

  private static List<String> strategies(String element) {
    List<String> all =
        new ArrayList<>(
            List.of("next3p", "nlp", "refsoln-elem", "refsoln-edge", "predicted-reduction"));
    if (element.equals("quad")) {
      all.addAll(List.of("refsoln-elem:anisotropic=true", "predicted-reduction:anisotropic=true"));
    }
    return all;
  }

  private static RunResult run(String problem, String strategy, long maxDofs, int maxSteps) {
    RunResult result =
        Runner.run(new RunSpec(problem, strategy, 1e-8, false, new Limits(maxDofs, maxSteps, 600)));
    if (result.status() == Status.FAILED) {
      throw new IllegalStateException(problem + " " + strategy + ": " + result.message());
    }
    return result;
  }

  private static double own(Work work) {
    return work.estimateSeconds() + work.decideSeconds();
  }

  private static void growth() {
    System.out.println("elements: own microseconds per element");
    for (String element : ELEMENTS) {
      int[] sizes = element.equals("quad") ? new int[] {20, 48, 120} : new int[] {16, 40, 96};
      for (String strategy : strategies(element)) {
        List<Cost> costs = new ArrayList<>();
        firstStep(element, strategy, sizes[1], 3); // Warms the JVM.
        for (int cells : sizes) {
          costs.add(firstStep(element, strategy, cells, 2 * sizes[2] / cells));
        }
        print(element + " " + strategy, costs);
      }
    }
    print("triangle nlp, steps of one run", gradedSteps());
  }

  /** The fastest of some first steps. A uniform mesh keeps the degrees equal at all sizes. */
  private static Cost firstStep(String element, String strategy, int cells, int repeats) {
    String problem = "wave-front-mild:element=" + element + ",cells=" + cells;
    String key = strategy + (strategy.contains(":") ? "," : ":") + "degree=" + DEGREE;
    long dofs = (DEGREE * cells + 1L) * (DEGREE * cells + 1L);
    Cost best = null;
    for (int k = 0; k < repeats; k++) {
      RunResult result = run(problem, key, dofs, 1);
      StepRow first = result.steps().get(0);
      if (result.work().decideSeconds() == 0) {
        throw new IllegalStateException(problem + " " + key + " ended before it had to decide");
      }
      double seconds = first.work().estimateSeconds() + result.work().decideSeconds();
      if (best == null || seconds < best.seconds) {
        best = new Cost(first.figures().elements(), seconds);
      }
    }
    return best;
  }

  /** The minimum cuts of nlp are hardest on graded meshes. */
  private static List<Cost> gradedSteps() {
    List<StepRow> rows = run("wave-front", "nlp:max-degree=3", 600_000, 100).steps();
    List<Cost> costs = new ArrayList<>();
    for (int k = 1; k + 1 < rows.size(); k++) {
      Work now = rows.get(k).work();
      double estimate = now.estimateSeconds() - rows.get(k - 1).work().estimateSeconds();
      double decide = rows.get(k + 1).work().decideSeconds() - now.decideSeconds();
      if (rows.get(k).figures().elements() >= 500) {
        costs.add(new Cost(rows.get(k).figures().elements(), estimate + decide));
      }
    }
    return costs;
  }

  private static void print(String name, List<Cost> costs) {
    SimpleRegression fit = new SimpleRegression();
    System.out.printf("%-42s", name);
    for (Cost cost : costs) {
      fit.addData(Math.log(cost.elements), Math.log(cost.seconds));
      System.out.printf(" %6d: %5.1f", cost.elements, 1e6 * cost.seconds / cost.elements);
    }
    System.out.printf("   exponent %.2f%n", fit.getSlope());
  }

  private static void profile() throws IOException {
    for (String element : ELEMENTS) {
      for (String strategy : strategies(element)) {
        String problem = "wave-front-mild:element=" + element;
        run(problem, strategy, 20_000, 1000); // Warms the JVM.
        Path file = Files.createTempFile("hpbench", ".jfr");
        try (Recording recording = new Recording()) {
          recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(1));
          recording.start();
          double own = 0;
          double all = 0;
          while (own < 1) {
            Work work = run(problem, strategy, 20_000, 1000).work();
            own += own(work);
            all += work.cpuSeconds();
          }
          recording.dump(file);
          System.out.printf("%s %s: %.0f%% of the run;", element, strategy, 100 * own / all);
          printShares(RecordingFile.readAllEvents(file));
        } finally {
          Files.delete(file);
        }
      }
    }
  }

  private static void printShares(List<RecordedEvent> samples) {
    Map<String, Integer> counts = new TreeMap<>();
    for (RecordedEvent sample : samples) {
      List<String> frames =
          sample.getStackTrace().getFrames().stream()
              .map(frame -> frame.getMethod())
              .map(method -> method.getType().getName() + "." + method.getName())
              .map(name -> name.replace("org.hpbench.", ""))
              .toList();
      if (frames.stream().anyMatch(f -> f.startsWith("estimate.") || f.endsWith(".plan"))
          && frames.stream().noneMatch(f -> f.endsWith(".solveOn") || f.contains("Table.build"))) {
        counts.merge(activity(frames), 1, Integer::sum);
      }
    }
    int total = counts.values().stream().mapToInt(count -> count).sum();
    counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(e -> System.out.printf(" %s %.0f%%,", e.getKey(), 100.0 * e.getValue() / total));
    System.out.printf(" of %d samples%n", total);
  }

  private static String activity(List<String> frames) {
    for (String frame : frames) {
      for (Map.Entry<String, String> entry : ACTIVITIES.entrySet()) {
        if (frame.startsWith(entry.getKey())) {
          return entry.getValue();
        }
      }
    }
    return "other";
  }

  private static void decide() {
    System.out.println("deciding, as a share of cpu_seconds, on triangles and on quads");
    for (var strategy : Strategies.CATALOG.group("all")) {
      System.out.printf("%-22s", strategy.name());
      for (String element : ELEMENTS) {
        String problem = "wave-front-mild:element=" + element;
        run(problem, strategy.name(), 10_000, 60); // Warms the JVM.
        RunResult result = run(problem, strategy.name(), 10_000, 60);
        double share = result.work().decideSeconds() / result.work().cpuSeconds();
        System.out.printf(result.steps().isEmpty() ? "     -" : " %4.0f%%", 100 * share);
      }
      System.out.println();
    }
  }
}
