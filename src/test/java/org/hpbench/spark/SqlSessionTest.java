package org.hpbench.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hpbench.analysis.Study;
import org.hpbench.param.BadInputException;
import org.hpbench.run.RunResult;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.hpbench.store.Scope;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.hpbench.store.StoreWriter;
import org.hpbench.store.Workers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The store here is that of a job under way: a committed failure has been retried since. */
class SqlSessionTest {
  @TempDir static Path root;
  private static final RunResult LOOSE = Synthetic.run(Synthetic.spec(0.1));
  private static final RunResult TIGHT = Synthetic.run(Synthetic.spec(0.01));
  private static Store store;
  private static SqlSession session;

  @BeforeAll
  static void start() {
    store = Store.at(root.resolve("a b:[1]*").toString(), Map.of());
    try (StoreWriter writer = store.lock("a test")) {
      writer
          .inbox()
          .add(List.of(TIGHT, Synthetic.result(LOOSE.spec(), Status.FAILED, "", TIGHT.steps())));
      writer.commit(tasks -> tasks.stream().map(Workers.Task::run).toList());
      writer.inbox().add(List.of(LOOSE));
    }
    session = new SqlSession(SparkSettings.gather("local[1]", List.of()));
  }

  @AfterAll
  static void stop() {
    session.close();
  }

  private static List<List<Object>> rows(String sql) {
    return session.query(store.snapshot(), sql).rows().toList();
  }

  @Test
  void seesEachRunOnceInItsLatestAttempt() {
    assertThat(
            rows(
                """
                -- steps per run
                SELECT tolerance, status, count(*) FROM runs JOIN steps USING (run_id)
                GROUP BY ALL ORDER BY tolerance; -- done
                """))
        .containsExactly(List.of(0.01, "converged", 4L), List.of(0.1, "converged", 2L));
  }

  @Test
  void givesPlainJavaValues() {
    assertThat(
            rows(
                "SELECT problem_params, finished_at, array(struct(steps)), double('NaN'), '${x}'"
                    + " FROM runs WHERE tolerance = 0.01"))
        .containsExactly(
            Arrays.asList(
                Map.of("element", "triangle"),
                TIGHT.provenance().finishedAt(),
                List.of(Map.of("steps", 3)),
                null,
                "${x}"));
  }

  @Test
  void describesColumnsEvenOfAnEmptyTable() {
    assertThat(rows("DESCRIBE job_runs")).contains(List.of("job", "string", "The job's name"));
  }

  @Test
  void onlyAStatementThatReadsAViewPaysForIt() {
    Snapshot snapshot = store.snapshot();
    List<Study> made = new ArrayList<>();
    Supplier<Study> study =
        () -> {
          made.add(snapshot.study(Scope.NEWEST, Assertions::fail));
          return made.get(0);
        };
    Function<String, List<List<Object>>> ask =
        sql -> session.query(snapshot, study, sql).rows().toList();
    assertThat(ask.apply("SELECT count(*) AS costs FROM runs -- FROM rankings"))
        .containsExactly(List.of(2L));
    assertThat(ask.apply("WITH costs AS (SELECT 1) SELECT * FROM costs"))
        .containsExactly(List.of(1));
    assertThat(ask.apply("SHOW TABLES")).hasSize(10);
    assertThat(ask.apply("DESCRIBE leaderboard")).anyMatch(row -> row.get(0).equals("factor_low"));
    assertThat(made).isEmpty();
    assertThat(ask.apply("SELECT accuracy, source FROM Costs ORDER BY 1"))
        .containsExactly(List.of(0.01, "path"), List.of(0.1, "path"));
    assertThat(made).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INSERT INTO fits SELECT * FROM fits",
        "WITH t AS (SELECT * FROM fits) INSERT OVERWRITE fits SELECT * FROM t",
        "FROM fits INSERT INTO fits SELECT *",
        "INSERT OVERWRITE DIRECTORY 'OUT' USING parquet SELECT 1",
        "CREATE TABLE t USING parquet LOCATION 'OUT' AS SELECT 1",
        "EXECUTE IMMEDIATE 'DROP VIEW runs'",
        "BEGIN DROP VIEW runs; END",
        "DROP VIEW runs",
        "SELECT TRANSFORM(1) USING 'touch OUT'",
        "SELECT (SELECT max(x) FROM (SELECT TRANSFORM(1) USING 'touch OUT' AS x))",
        "WITH t AS (SELECT reflect('java.lang.Math', 'random') r) SELECT 1 FROM t WHERE r > ''",
        "SELECT JAVA_METHOD('java.lang.Math', 'random') AS x",
        "RESET"
      })
  void refusesWhatIsNotAQuery(String sql) {
    Path out = root.resolve("out");
    assertThatThrownBy(() -> rows(sql.replace("OUT", out.toString())))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("sql only reads");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SELEC 1                        | Syntax error at or near 'SELEC'
          SELECT * FROM run              | unknown table 'run'; the nearest is 'runs'
          SELECT dof FROM runs           | `dofs`
          SELECT 1 / step FROM steps     | Division by zero
          SELECT int(status) FROM runs   | 'converged'
          """)
  void badSqlIsBadInput(String sql, String message) {
    assertThatThrownBy(() -> rows(sql))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("SubqueryAlias")
        .hasMessageNotContaining("\tat ");
  }
}
