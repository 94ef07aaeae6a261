package org.hpbench.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hpbench.cli.Rigged.command;
import static org.hpbench.cli.Rigged.finish;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.analysis.Cost;
import org.hpbench.analysis.Measure;
import org.hpbench.analysis.Ranking;
import org.hpbench.analysis.Study;
import org.hpbench.run.Tables;
import org.hpbench.store.Contents;
import org.hpbench.store.Scope;
import org.hpbench.store.Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on problems whose solution is hidden, beside their twins that give it. */
class ReferenceJobTest {
  private static final String CORNER = "r^(2/3)*sin(2*theta/3)";
  private static final String LAYER = "x*(1 - exp(20*(x-1))) + y^3";
  private static final Map<String, String> FILES =
      Map.of(
          "corner.yaml",
          "domain: l-shape\nsolution: " + CORNER,
          "corner-hidden.yaml",
          "domain: l-shape\nboundary: {dirichlet: " + CORNER + "}",
          "layer.yaml",
          "domain: unit-square\ndiffusion: 1/20\nadvection: [1, 0]\nsolution: " + LAYER,
          "layer-hidden.yaml",
          "domain: unit-square\ndiffusion: 1/20\nadvection: [1, 0]\n"
              + "source: 1 + exp(20*(x-1)) - 0.3*y\nboundary: {dirichlet: "
              + LAYER
              + "}");

  @TempDir Path folder;
  private Path store;

  @BeforeEach
  void writeProblems() throws IOException {
    store = folder.resolve("store");
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private Map<Path, FileTime> references() throws IOException {
    Map<Path, FileTime> times = new HashMap<>();
    try (Stream<Path> files = Files.list(store.resolve("_hpbench/references"))) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }

  @Test
  @Tag("slow")
  void twelveStrategiesCostTheSameWithTheSolutionGivenAndHidden() throws IOException {
    String job =
        """
        problems: [corner.yaml, corner-hidden.yaml, layer.yaml, layer-hidden.yaml]
        strategies: [auto, prior2p, typeparam, next3p, t3s, alternate, nlp, smooth-pred, hp-errest,
                     coef-decay, refsoln-edge, refsoln-elem]
        accuracies: [1e-2, 1e-3]
        limits: {max-dofs: 50000}
        """;
    finish(command(folder, job, store, "--master=local[2]"));

    Study study = Store.at(store.toString(), Map.of()).snapshot().study(Scope.NEWEST, note -> {});
    Map<String, List<Cost>> twins =
        study.rankings().stream()
            .map(Ranking::cost)
            .collect(
                groupingBy(
                    c ->
                        c.problem().name().replace("-hidden", "")
                            + c.strategy().key()
                            + c.accuracy()));
    assertThat(twins).hasSize(2 * 12 * 2);
    twins.forEach(
        (name, two) -> {
          assertThat(two)
              .extracting(cost -> cost.problem().measure())
              .containsExactlyInAnyOrder(Measure.ERROR, Measure.REFERENCE);
          assertThat(two.get(0).basis().price().dofs())
              .as(name)
              .isCloseTo(two.get(1).basis().price().dofs(), withinPercentage(5));
        });
    assertThat(references()).hasSize(2);
  }

  @Test
  void aFinerReferenceReplacesTheErrorsOfACoarserOneAndNotTheReverse() throws IOException {
    String job = "problems: corner-hidden.yaml\nstrategies: [%s]\ntolerances: [%s]\n";
    finish(command(folder, job.formatted("typeparam", "0.1"), store));
    Map<Path, FileTime> coarse = references();

    assertThat(finish(command(folder, job.formatted("typeparam, prior2p", "0.1"), store)).err())
        .contains("1 stored, 1 to solve");
    assertThat(references()).hasSize(1).isEqualTo(coarse);

    assertThat(
            finish(command(folder, job.formatted("typeparam, prior2p", "0.1, 0.003"), store)).err())
        .contains("0 stored, 4 to solve");
    assertThat(Contents.rows(store, Tables.RUNS))
        .hasSize(4)
        .allMatch(run -> run.get("reference_target").equals(1e-4))
        .allMatch(run -> (Double) run.get("reference_reach") <= 1e-4 && run.get("error") != null);

    assertThat(finish(command(folder, job.formatted("typeparam", "0.1"), store)).err())
        .contains("1 stored, 0 to solve");
  }

  @Test
  void aDamagedReferenceIsComputedAgain() throws IOException {
    String job = "problems: layer-hidden.yaml\nstrategies: %s\ntolerances: 0.1\n";
    finish(command(folder, job.formatted("typeparam"), store));
    Path file = references().keySet().iterator().next();
    byte[] sound = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(sound, sound.length / 2));

    finish(command(folder, job.formatted("prior2p"), store));
    assertThat(file).hasBinaryContent(sound);
  }

  @Test
  void withoutAReferenceTheRankingSaysThatItGoesByEstimates() throws IOException {
    String job = "problems: corner-hidden.yaml\nstrategies: %s\naccuracies: 0.1\n";
    finish(command(folder, job.formatted("typeparam"), folder.resolve("other")));
    try (Stream<Path> files = Files.list(folder.resolve("other/_hpbench/references"))) {
      Path failed = Files.createDirectories(store.resolve("_hpbench/references"));
      Files.createFile(failed.resolve(files.findFirst().orElseThrow().getFileName()));
    }

    Invocation run = finish(command(folder, job.formatted("typeparam"), store));
    assertThat(run.out()).contains("Ranking by dofs at ESTIMATED error 0.1");
    assertThat(run.err()).contains("--retry tries again", "ranked there by its own estimate");
    assertThat(Invocation.of(Main.ENGINE, "rank", "--store", store, "--format=json").out())
        .contains("\"caveat\":\"estimates\"", "\"measure\":\"estimate\"");

    String listed = "problems: corner-hidden.yaml\nstrategies: typeparam\ntolerances: 0.1\n";
    assertThat(finish(command(folder, listed, store, "--dry-run")).out()).contains("1 stored");
    assertThat(
            finish(command(folder, listed.replace("0.1", "[0.1, 0.09]"), store, "--dry-run")).out())
        .contains("0 stored");

    assertThat(finish(command(folder, job.formatted("typeparam"), store, "--retry")).out())
        .contains("Ranking by dofs at true error 0.1");
  }

  @Test
  void solveMeasuresOnRequest() throws IOException {
    JsonNode given = solve("layer.yaml").json();
    JsonNode hidden = solve("layer-hidden.yaml", "--reference").json();

    assertThat(hidden.get("history")).hasSameSizeAs(given.get("history"));
    for (int step = 0; step < given.get("history").size(); step++) {
      assertThat(hidden.get("history").get(step).get("error").asDouble())
          .isCloseTo(given.get("history").get(step).get("error").asDouble(), withinPercentage(1));
    }
    assertThat(solve("layer-hidden.yaml").json().get("error").isNull()).isTrue();
    assertThat(solve("layer.yaml", "--reference").err()).contains("--reference is not needed");
  }

  private Invocation solve(String file, String... options) {
    Stream<Object> words =
        Stream.of("solve", folder.resolve(file), "typeparam", "--tolerance=1e-3", "--format=json");
    return Invocation.of(Main.ENGINE, Stream.concat(words, Stream.of(options)).toArray());
  }
}
