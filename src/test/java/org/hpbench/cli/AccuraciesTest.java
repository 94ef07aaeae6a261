package org.hpbench.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hpbench.cli.Rigged.command;
import static org.hpbench.cli.Rigged.finish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hpbench.analysis.Cost;
import org.hpbench.analysis.Ranking;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.Verdict;
import org.hpbench.run.Tables;
import org.hpbench.store.Contents;
import org.hpbench.store.Scope;
import org.hpbench.store.Store;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job that names true errors, from its file to its ranking. */
class AccuraciesTest {
  private static final String JOB =
      """
      name: errors
      problems: [l-shape, wave-front: {alpha: 20}]
      strategies: [coef-decay, t3s, sobolev, uniform-h, radical-grid]
      accuracies: [3e-2, 2e-3]
      limits: {max-dofs: 4000}
      """;
  private static final AtomicInteger STARTED = new AtomicInteger();

  @TempDir static Path folder;
  private static Path store;
  private static Invocation first;

  @BeforeAll
  static void runJob() throws IOException {
    store = folder.resolve("store");
    first = finish(command(folder, JOB, store, "--master=local[2]"));
  }

  private static Invocation rank(Object... options) {
    return Invocation.of(
        Main.ENGINE,
        Stream.concat(Stream.of("rank", "--store", store), Stream.of(options)).toArray());
  }

  private static List<Cost> costs() {
    Study study = Store.at(store.toString(), Map.of()).snapshot().study(Scope.NEWEST, note -> {});
    return study.rankings().stream().map(Ranking::cost).toList();
  }

  @Test
  void onlyALimitCausesAMiss() {
    Map<String, List<Cost>> costs = costs().stream().collect(groupingBy(c -> c.strategy().key()));

    assertThat(costs()).extracting(Cost::accuracy).containsOnly(3e-2, 2e-3).hasSize(20);
    for (String strategy : List.of("coef-decay", "t3s", "sobolev")) {
      assertThat(costs.get(strategy)).extracting(Cost::verdict).containsOnly(Verdict.REACHED);
    }
    assertThat(costs.get("coef-decay")).allMatch(cost -> cost.basis().source().equals("runs"));
    assertThat(costs.get("sobolev")).allMatch(cost -> cost.basis().source().equals("path"));
    assertThat(costs.get("radical-grid"))
        .extracting(Cost::verdict)
        .containsOnly(Verdict.UNSUPPORTED);
    assertThat(costs.get("uniform-h"))
        .filteredOn(cost -> cost.accuracy() == 2e-3)
        .extracting(cost -> cost.verdict() + " " + cost.shortfall().run().status())
        .containsOnly("MISSED MAX_DOFS");
  }

  @Test
  void aPathThatIgnoresTheToleranceIsOneRunAndTheJobListsEveryRun() {
    List<Map<String, Object>> runs = Contents.rows(store, Tables.RUNS);

    assertThat(runs.stream().collect(groupingBy(run -> run.get("strategy"), Collectors.counting())))
        .containsEntry("sobolev", 2L)
        .containsEntry("uniform-h", 2L)
        .containsEntry("radical-grid", 2L);
    assertThat(Contents.rows(store, Tables.JOB_RUNS))
        .allMatch(
            row -> row.get("accuracies").equals("0.03 0.002") && row.get("chosen").equals(true))
        .extracting(row -> row.get("run_id"))
        .containsExactlyInAnyOrderElementsOf(runs.stream().map(run -> run.get("run_id")).toList());
  }

  @Test
  void aSecondRunSolvesNothingAndNeedsNoSpark() throws IOException {
    Invocation again = finish(command(folder, JOB, store, "--conf=spark.task.cpus=many"));

    assertThat(again.err().lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo("errors: 10 pairs of problem and strategy, 10 stored, 0 to solve"),
            line -> assertThat(line).startsWith("hpbench: 2 of the converged runs ended with"));
    assertThat(again.out()).isEqualTo(first.out()).contains("Ranking by dofs at true error 0.002");
  }

  @Test
  void oneCoreAndBrokenOffJobsGiveTheSameRows() throws IOException {
    Path other = folder.resolve("other");
    Rigged.Trap crash =
        (spec, solver) -> {
          if (STARTED.incrementAndGet() % 11 == 0) {
            throw new IllegalStateException("bad luck");
          }
          return solver.apply(spec);
        };
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(Rigged.run(crash, command(folder, JOB, other)).status()).isOne();
    }
    assertThat(Rigged.stored(other)).isStrictlyBetween(10, Rigged.stored(store));

    finish(command(folder, JOB, other));
    assertThat(Contents.of(other)).containsExactlyElementsOf(Contents.of(store));
  }

  @Test
  void listedTolerancesAreSolvedOnceAndAddTheirDecades() throws IOException {
    Path both = folder.resolve("both");
    String job = "name: both\nproblems: l-shape\nstrategies: typeparam\naccuracies: 0.0215\n";
    Invocation run = finish(command(folder, job + "tolerances: [0.1, 0.0215]\n", both));

    assertThat(run.err()).startsWith("both: 2 runs, 0 stored, 2 to solve; 1 pair of");
    Contents.assertConsistent(both);
    assertThat(Contents.rows(both, Tables.JOB_RUNS))
        .hasSize(Rigged.stored(both))
        .filteredOn(row -> row.get("chosen").equals(false))
        .hasSize(2);
    assertThat(Invocation.of(Main.ENGINE, "rank", "--store", both).out())
        .contains("--accuracy takes 0.1, 0.0215.");
  }

  @Test
  void anEstimateOfZeroEndsTheSearchAndIsAMiss() throws IOException {
    Files.writeString(
        folder.resolve("unseen.yaml"),
        "domain: unit-square\nboundary: {top: {dirichlet: x*(1-x)*(x-0.5)}, default: {dirichlet: 0}}");
    Path blind = folder.resolve("blind");
    String job = "problems: unseen.yaml\nstrategies: [coef-decay, auto]\naccuracies: 1e-2\n";

    assertThat(finish(command(folder, job, blind)).out()).containsPattern("2 +coef-decay +10.00");
    assertThat(finish(command(folder, job, blind)).err()).contains("2 stored, 0 to solve");
  }

  @Test
  void rankPrintsTheRowsOfTheViews() {
    String where =
        " WHERE accuracy = 0.03 AND problem_class = 'point singularity' AND cost = 'work_dofs'";
    List<String> selection =
        List.of("--accuracy=3D-2", "--class=Point_Singularity", "--cost=work-dofs", "--format=csv");

    assertThat(rank(selection.toArray()).out().lines())
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(sql("SELECT * FROM leaderboard" + where));
    assertThat(
            rank(Stream.concat(selection.stream(), Stream.of("--against=COEF_DECAY:sigma=1"))
                    .toArray())
                .out()
                .lines())
        .hasSize(5)
        .containsExactlyInAnyOrderElementsOf(
            sql("SELECT * FROM head_to_head" + where + " AND strategy_key = 'coef-decay'"));
  }

  private static List<String> sql(String query) {
    return Invocation.of(Main.ENGINE, "sql", query, "--store", store, "--format=csv")
        .out()
        .lines()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --accuracy=1e-9 | no run aims at the accuracy 1e-9; there are 0.03, 0.002
          --accuracy=0,03 | write a decimal point
          --class=smooth | there are: all, front or layer, point singularity
          --cost=time | one of dofs, work_dofs, cpu_seconds
          --against=sobolef | the nearest is 'sobolev'
          --job=eror | unknown job 'eror'
          --revision=99 | no run has revision 99
          """)
  void rankNamesWhatThereIs(String option, String message) {
    Invocation refused = rank("--job=errors", option);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void severalJobsAreRankedTogetherAndTheirLimitsAreNamed() throws IOException {
    Path shared = folder.resolve("shared");
    String job =
        "name: %s\nproblems: l-shape\nstrategies: %s\naccuracies: 0.05\nlimits: {max-dofs: %s}\n";
    finish(command(folder, job.formatted("one", "typeparam", 900), shared));
    finish(command(folder, job.formatted("two", "prior2p", 900), shared));
    finish(command(folder, job.formatted("low", "coef-root", 20), shared));

    Invocation equal =
        Invocation.of(Main.ENGINE, "rank", "--store", shared, "--job=one", "--job=two");
    assertThat(equal.out())
        .contains("typeparam", "prior2p", "max-dofs 900")
        .doesNotContain("coef-root");
    assertThat(equal.err()).isEmpty();
    Path page = folder.resolve("page.html");
    for (String command :
        List.of("rank", "sql|SELECT * FROM leaderboard", "report|--out=" + page)) {
      assertThat(
              Invocation.of(
                      Main.ENGINE, (Object[]) (command + "|--store=" + shared).split("\\|", -1))
                  .err())
          .as(command)
          .contains("different limits", "max-dofs 20,", "max-dofs 900,");
    }
  }
}
