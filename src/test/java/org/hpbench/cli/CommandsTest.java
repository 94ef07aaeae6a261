package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hpbench.run.Attachments;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.hpbench.run.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, on made-up runs whose every figure is known. */
class CommandsTest {
  private static final String NO_WARM_UP = "spark.hpbench.warmUpSeconds=0";
  private static final AtomicInteger SOLVED = new AtomicInteger();
  private static volatile boolean mended;
  private static final Engine ENGINE =
      new Engine(
          Synthetic.PROBLEMS,
          Synthetic.STRATEGIES,
          CommandsTest::solve,
          CommandsTest::solve,
          run -> 1);

  @TempDir Path folder;

  private static RunResult solve(RunSpec spec, Attachments attachments, Measuring measuring) {
    SOLVED.incrementAndGet();
    RunResult result = Synthetic.run(spec);
    return mended ? Synthetic.result(spec, Status.CONVERGED, null, result.steps()) : result;
  }

  private static Invocation hpbench(Object... args) {
    return Invocation.of(ENGINE, args);
  }

  @BeforeEach
  void reset() {
    SOLVED.set(0);
    mended = false;
  }

  private Path job() throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        "problems: l-shape\nstrategies: all\ntolerances: {from: 1e-2, to: 1e-6}\n");
  }

  @Test
  void solvePrintsARunWithItsHistoryAsJson() throws IOException {
    Invocation solve =
        hpbench(
            "solve",
            "WAVE_FRONT:alpha=6e1",
            "steady",
            "--tolerance",
            0,
            "--max-steps",
            3,
            "--repeat",
            2,
            "--format",
            "json");
    assertThat(solve.status()).isZero();
    assertThat(SOLVED).hasValue(2);
    JsonNode run = solve.json();
    assertThat(run.fieldNames()).toIterable().containsAll(Tables.RUNS.columnNames());
    assertThat(run.get("problem_key").asText()).isEqualTo("wave-front:alpha=60");
    assertThat(run.get("problem_params").get("alpha").asText()).isEqualTo("60");
    assertThat(run.get("status").asText()).isEqualTo("max_steps");
    assertThat(run.get("steps").asInt()).isEqualTo(3);
    assertThat(run.get("error").doubleValue()).isEqualTo(Math.exp(-5));
    assertThat(run.get("functional").isNull()).isTrue();
    assertThat(run.get("history"))
        .extracting(step -> step.get("dofs").asInt())
        .containsExactly(8, 27, 64, 125);
  }

  @Test
  void aFailedSolveKeepsItsStepsAndExitsWithOne() {
    Invocation solve = hpbench("solve", "l-shape", "broken", "--format", "CSV");
    assertThat(solve.status()).isEqualTo(1);
    assertThat(solve.out().lines())
        .hasSize(3)
        .first()
        .isEqualTo(String.join(",", Tables.STEPS.columnNames()));
    assertThat(solve.err()).contains("the run failed: =1+1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          slove                                  | unknown command 'slove'; the nearest is 'solve'
          solve l-shape                          | STRATEGY
          solve lshape steady                    | the nearest is 'l-shape'
          solve l-shape unfit                    | it has no meaning in 2D
          solve l-shape steady extra             | one argument too many: 'extra'
          solve l-shape steady rate=2            | as in name:key=value
          report --master local --store STORE    | unknown option '--master'
          solve l-shape steady --tolerence 1     | the nearest is '--tolerance'
          solve l-shape steady --tolerance -1    | tolerance must be a number of at least 0, not '-1'
          solve l-shape steady --format jsn      | the nearest is 'json'
          list strategy                          | the nearest is 'strategies'
          describe wave                          | the nearest is 'wave-front'
          run JOB.absent --store STORE           | study.yaml.absent: no such file
          run JOB --store STORE --master loca    | not 'loca'
          run JOB --store STORE --conf a=b       | --conf takes spark.KEY=VALUE
          run JOB --store JOB                    | is a file
          run JOB --store nofs:///x              | cannot use 'nofs:///x' as a store
          sql 1 --file q.sql --store STORE       | give a query or --file, not both
          report --store STORE                   | there is no store at
          report --out job.yaml                  | ends in .html, not 'job.yaml'
          report --out nowhere/a.html            | there is no folder
          sql 1 --store STORE                    | there is no store at
          """)
  void badInputExitsWithTwoAndChangesNothing(String line, String message) throws IOException {
    Path store = folder.resolve("store");
    String job = job().toString();
    Invocation bad =
        hpbench(
            List.of(line.split(" ", -1)).stream()
                .map(w -> w.replace("JOB", job).replace("STORE", store.toString()))
                .toArray());
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.out()).isEmpty();
    assertThat(bad.err()).startsWith("hpbench: ").contains(message).doesNotContain("\tat ");
    assertThat(store).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "solve", "sql", "report", "list", "describe", "check"})
  void helpShowsExamples(String command) {
    Invocation help = hpbench(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Examples:\n  hpbench " + command);
    assertThat(hpbench("help", command).out()).isEqualTo(help.out());
  }

  @Test
  void listAndDescribeShowTheCatalog() {
    assertThat(hpbench("list", "problems", "--format", "csv").out())
        .isEqualTo(
            "name,groups,class,summary\nl-shape,survey,,A corner\nwave-front,survey,front,A front\n");
    assertThat(hpbench("describe", "H&P Steady:marker=doerfler").out())
        .contains(
            "fraction (default: by marker)",
            "a number in (0, 1]",
            "key: steady:marker=doerfler",
            "fraction = 0.25");
    assertThat(hpbench("describe", "survey").out()).contains("l-shape, wave-front");
  }

  @Test
  void aJobGoesOnPastFailuresAndRetriesOnlyThem() throws IOException {
    Path store = folder.resolve("store");
    assertThat(hpbench("run", job(), "--store", store, "--dry-run").out())
        .endsWith("15 runs, 0 stored, 15 to solve\n");
    assertThat(store).doesNotExist();

    Invocation first = hpbench("run", job(), "--store", store, "--conf", NO_WARM_UP);
    assertThat(first.status()).isEqualTo(1);
    assertThat(first.err()).contains("5 of the runs failed");
    assertThat(first.out())
        .contains(
            "Ranking by dofs at true error 0.1", "Runs: 5 converged, 5 unsupported, 5 failed.")
        .containsPattern("3 +unfit +10.00 +- +0 of 1 +- +10.00\n")
        .contains("l-shape with broken: failed at 0.01 (=1+1")
        .contains("l-shape with unfit: unsupported");
    assertThat(hpbench("run", job(), "--store", store).out()).isEqualTo(first.out());
    assertThat(SOLVED).hasValue(15);

    mended = true;
    assertThat(hpbench("run", job(), "--store", store, "--retry", "--conf", NO_WARM_UP).status())
        .isZero();
    assertThat(SOLVED).hasValue(20);
    String query =
        "SELECT status, count(*) n FROM job_runs JOIN runs USING (run_id) GROUP BY 1 ORDER BY 1";
    Path file = Files.writeString(folder.resolve("query.sql"), "\ufeff" + query + ";\r\n");
    assertThat(hpbench("sql", "--file", file, "--store", store, "--format", "csv").out())
        .isEqualTo("status,n\nconverged,10\nunsupported,5\n");
  }
}
