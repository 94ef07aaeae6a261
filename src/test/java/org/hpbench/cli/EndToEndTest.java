package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.run.Table;
import org.hpbench.spark.SparkSettings;
import org.hpbench.spark.SqlSession;
import org.hpbench.store.Store;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real runs, from a job file to SQL. */
class EndToEndTest {
  private static final String JOB =
      """
      name: small
      problems: [l-shape, wave-front: {alpha: 20}]
      strategies: [coef-decay, smooth-pred, uniform-h]
      tolerances: {from: 1e-1, to: 1e-3, per-decade: 3}
      limits: {max-dofs: 5000}
      """;

  @TempDir static Path folder;
  private static Path job;
  private static Invocation onTwoCores;

  private static Invocation hpbench(Object... args) {
    return Invocation.of(Main.ENGINE, args);
  }

  @BeforeAll
  static void runJob() throws IOException {
    job = Files.writeString(folder.resolve("small.yaml"), JOB);
    onTwoCores = hpbench("run", job, "--store", folder.resolve("two"), "--master", "local[2]");
  }

  @Test
  void aRunAtItsLimitIsAResult() {
    assertThat(onTwoCores.status()).isZero();
    assertThat(onTwoCores.err()).contains("small: 42 runs, 0 stored, 42 to solve");
    assertThat(onTwoCores.out())
        .contains("Ranking by dofs at true error", " converged, ", " max_dofs.");
  }

  @Test
  void aSecondRunSolvesNothingAndNeedsNoSpark() throws IOException {
    List<Path> before = files(folder.resolve("two"));
    // Spark would refuse to start with this setting.
    Invocation again =
        hpbench("run", job, "--store", folder.resolve("two"), "--conf", "spark.task.cpus=many");
    assertThat(again.status()).isZero();
    assertThat(again.err()).isEqualTo("small: 42 runs, 42 stored, 0 to solve\n");
    assertThat(again.out()).isEqualTo(onTwoCores.out());
    assertThat(files(folder.resolve("two"))).isEqualTo(before);
  }

  private static List<Path> files(Path store) throws IOException {
    try (Stream<Path> files = Files.walk(store)) {
      return files.sorted().toList();
    }
  }

  @Test
  void oneCoreAndSolveGiveTheSameNumbersAsTwoCores() throws IOException {
    assertThat(
            hpbench("run", job, "--store", folder.resolve("one"), "--master", "local[1]").status())
        .isZero();
    JsonNode solved =
        hpbench(
                "solve",
                "l-shape",
                "coef-decay",
                "--tolerance",
                "1e-3",
                "--max-dofs",
                5000,
                "--format",
                "json")
            .json();
    try (SqlSession session = new SqlSession(SparkSettings.gather("local[1]", List.of()))) {
      for (Table<?> table : Store.TABLES) {
        List<String> columns =
            table.columnNames().stream()
                .filter(name -> !name.matches(".*_seconds|finished_at"))
                .toList();
        String query = "SELECT " + String.join(", ", columns) + " FROM " + table.name();
        assertThat(rows(session, "one", query))
            .isNotEmpty()
            .doesNotHaveDuplicates()
            .containsExactlyInAnyOrderElementsOf(rows(session, "two", query));
      }
      String id = solved.get("run_id").asText();
      assertThat(rows(session, "two", "SELECT dofs, error FROM runs WHERE run_id = '" + id + "'"))
          .containsExactly(List.of(solved.get("dofs").asLong(), solved.get("error").asDouble()));
    }
  }

  private static List<List<Object>> rows(SqlSession session, String store, String query) {
    Store opened = Store.at(folder.resolve(store).toString(), Map.of());
    return session.query(opened.snapshot(), query).rows().toList();
  }

  @Test
  void aFaultInTheJobNamesFileAndLine() throws IOException {
    Path bad =
        Files.writeString(folder.resolve("bad.yaml"), JOB.replace("smooth-pred", "smoth-pred"));
    Invocation run = hpbench("run", bad, "--store", folder.resolve("none"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .startsWith(
            "hpbench: " + bad + ":3: unknown strategy 'smoth-pred'; the nearest is 'smooth-pred'");
    assertThat(folder.resolve("none")).doesNotExist();
  }
}
