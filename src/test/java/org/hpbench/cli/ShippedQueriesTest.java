package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.analysis.Study;
import org.hpbench.spark.SparkSettings;
import org.hpbench.spark.SqlSession;
import org.hpbench.store.Scope;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the files in queries/ on real runs, among them misses and a false convergence. */
class ShippedQueriesTest {
  private static final String JOB =
      """
      name: small
      problems: [l-shape, root-1d, kellogg]
      strategies: [uniform-h, smooth-pred: {marker: [tolerance, doerfler]}, refsoln-elem]
      tolerances: [1e-1, 3e-2, 1e-2]
      limits: {max-dofs: 1000, max-steps: 60}
      """;

  @TempDir static Path folder;
  private static Snapshot snapshot;
  private static Study study;
  private static SqlSession session;

  @BeforeAll
  static void runJob() throws IOException {
    Path job = Files.writeString(folder.resolve("small.yaml"), JOB);
    Path store = folder.resolve("store");
    Invocation run =
        Invocation.of(
            Main.ENGINE, "run", job, "--store", store, "--conf", "spark.hpbench.warmUpSeconds=0");
    assertThat(run.status()).as(run.err()).isZero();
    snapshot = Store.at(store.toString(), Map.of()).snapshot();
    study = snapshot.study(Scope.NEWEST, Assertions::fail);
    session =
        new SqlSession(SparkSettings.gather("local[1]", List.of("spark.sql.shuffle.partitions=1")));
  }

  @AfterAll
  static void stop() {
    session.close();
  }

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("queries"))) {
      return files.sorted().toList();
    }
  }

  private static List<List<Object>> rows(String sql) {
    return session.query(snapshot, () -> study, sql).rows().toList();
  }

  /** A query about one named job has no rows here, so only its columns are asked for. */
  @ParameterizedTest
  @MethodSource("files")
  void isCommentedAndAnswers(Path file) throws IOException {
    String sql = Files.readString(file);
    assertThat(sql).startsWith("-- ");
    assertThat(rows(sql.contains("job = '") ? "DESCRIBE QUERY\n" + sql : sql)).isNotEmpty();
  }

  @Test
  void theLeaderboardCanBeRecomputedFromCosts() {
    String sql =
        """
        WITH charges AS (
          SELECT accuracy, strategy_key, outcome, count(dofs) OVER field AS solvers,
            least(10, coalesce(dofs / min(dofs) OVER field, 10)) AS charge
          FROM costs WINDOW field AS (PARTITION BY problem_key, accuracy)
        ),
        means AS (
          SELECT accuracy, strategy_key, exp(avg(ln(charge))) AS mean FROM charges
          WHERE solvers > 0 AND outcome <> 'not_run' GROUP BY ALL
        )
        SELECT count_if(abs(mean / factor - 1) < 1e-12 OR coalesce(mean, factor) IS NULL),
          sum(missed) > 0 AND count(factor) > 4
        FROM means RIGHT JOIN leaderboard USING (accuracy, strategy_key)
        WHERE problem_class = 'all' AND cost = 'dofs'
        """;
    assertThat(rows(sql)).containsExactly(List.of(8L, true));
  }

  @Test
  void realRunsShowWhetherTheirMarkerFollowsOnePath() {
    assertThat(
            rows(
                """
                SELECT source FROM costs
                WHERE problem = 'l-shape' AND strategy = 'smooth-pred' AND accuracy = 0.1
                ORDER BY strategy_key
                """))
        .satisfiesExactly(
            byTolerance -> assertThat(byTolerance).doesNotContain("path"),
            byDoerfler -> assertThat(byDoerfler).containsExactly("path"));
  }
}
