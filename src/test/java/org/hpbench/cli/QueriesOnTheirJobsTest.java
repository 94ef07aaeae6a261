package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ListAssert;
import org.hpbench.spark.SparkSettings;
import org.hpbench.spark.SqlSession;
import org.hpbench.store.Store;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Executes each file of queries/ on real runs of the shipped job that it was written for. Every
 * column must have a value in some row, and each case adds what the figures must mean.
 */
@Tag("slow")
class QueriesOnTheirJobsTest {
  @TempDir static Path folder;
  private static SqlSession session;

  private record Row(Map<String, Object> cells) {
    /** NULL becomes NaN, which fails every comparison. */
    double number(String column) {
      assertThat(cells).containsKey(column);
      return cells.get(column) instanceof Number value ? value.doubleValue() : Double.NaN;
    }

    String text(String column) {
      assertThat(cells).containsKey(column);
      return String.valueOf(cells.get(column));
    }

    boolean within(double low, double high, String... columns) {
      return Stream.of(columns).map(this::number).allMatch(x -> low <= x && x <= high);
    }

    boolean positive(String... columns) {
      return within(Double.MIN_VALUE, Double.MAX_VALUE, columns);
    }

    /** Whether each is a cost over the least cost. */
    boolean factors(String... columns) {
      return within(1 - 1e-12, Double.MAX_VALUE, columns);
    }

    boolean ascending(String... columns) {
      return IntStream.range(1, columns.length)
          .allMatch(k -> number(columns[k - 1]) <= number(columns[k]));
    }
  }

  private record Case(String query, String store, Consumer<ListAssert<Row>> meaning) {
    Path file() {
      return Path.of("queries", query + ".sql");
    }

    @Override
    public String toString() {
      return query;
    }
  }

  @BeforeAll
  static void runJobs() throws IOException {
    String[] problems = {"analytic", "l-shape", "peak-mild", "kellogg"};
    String rules =
        "(apriori|prior2p|typeparam|next3p|smooth-pred|hp-errest|coef-.*|adaptive-p|wee)(:.*)?";
    new ReducedJob("nist")
        .problems(problems)
        .strategies(rules, "auto")
        .tolerances(1e-2, 1e-4, 1e-7)
        .limits(3000, 40)
        .runInto(folder.resolve("nist"));
    new ReducedJob("nist-doerfler")
        .problems(problems)
        .strategies(rules)
        .limits(3000, 40)
        .runInto(folder.resolve("nist"));
    new ReducedJob("auto-ideas")
        .problems("l-shape", "peak-mild")
        .tolerances(1e-1, 1e-3)
        .runInto(folder.resolve("auto-ideas"));
    new ReducedJob("auto-l-shape").tolerances(1e-6).runInto(folder.resolve("auto-l-shape"));
    new ReducedJob("bammer").limits(1000, 49).runInto(folder.resolve("bammer"));
    new ReducedJob("de-sterck")
        .problems("power-1d.*", "arc:.*")
        .limits(2000, 120)
        .runInto(folder.resolve("de-sterck"));
    new ReducedJob("houston-suli")
        .problems("kink-1d:cells=(5|14|20)")
        .runInto(folder.resolve("houston-suli-1d"));
    new ReducedJob("houston-suli")
        .problems("mixed-type")
        .strategies(".*marker=fixed-fraction.*")
        .limits(15000, 200)
        .runInto(folder.resolve("houston-suli-2d"));
    new ReducedJob("survey")
        .problems("l-shape")
        .strategies("apriori", "coef-decay", "smooth-pred")
        .tolerances(1e-1, 2.5e-2, 1e-2, 2.5e-3, 1e-3, 1e-4, 1e-5, 1e-6)
        .runInto(folder.resolve("survey"));
    new ReducedJob("tuning")
        .problems("analytic", "l-shape", "peak-mild")
        .strategies("typeparam.*")
        .accuracies(1e-1, 1e-2, 1e-3)
        .limits(2000, 40)
        .runInto(folder.resolve("tuning"));
    session =
        new SqlSession(SparkSettings.gather("local[1]", List.of("spark.sql.shuffle.partitions=1")));
  }

  @AfterAll
  static void stop() {
    if (session != null) {
      session.close();
    }
  }

  static Stream<Case> aboutThePapers() {
    return Stream.of(
        new Case(
            "bammer",
            "bammer",
            rows ->
                rows.hasSize(4)
                    .allMatch(
                        row ->
                            row.number("step")
                                == (row.text("problem_key").equals("root-1d") ? 49 : 28))
                    .allMatch(
                        row ->
                            row.positive("rate", "abs_error")
                                && row.within(0.9, 1, "r2_exponential"))),
        new Case(
            "bammer-square",
            "bammer",
            rows ->
                rows.hasSizeGreaterThan(29)
                    .allMatch(row -> row.positive("error", "effectivity"))
                    .allMatch(
                        row -> row.number("step") == 0 || row.positive("rate", "r2_exponential"))),
        new Case(
            "de-sterck-arcs",
            "de-sterck",
            rows ->
                rows.hasSize(2 * 3)
                    .allMatch(
                        row ->
                            row.positive("root")
                                && row.ascending("elements_at_target", "work_at_target", "work"))
                    .filteredOn(row -> row.text("strategy").equals("uniform-h"))
                    .hasSize(2)
                    .allMatch(row -> row.number("elements_at_target") == row.number("elements"))),
        new Case(
            "de-sterck-dofs",
            "de-sterck",
            rows ->
                rows.filteredOn(row -> row.text("strategy_key").startsWith("hp-"))
                    .hasSize(4)
                    .allMatch(
                        row -> row.ascending("dofs_for_5e_3", "dofs_for_7e_4", "dofs_for_2e_5"))),
        new Case(
            "de-sterck-h",
            "de-sterck",
            rows ->
                rows.hasSize(19)
                    .allMatch(
                        row ->
                            row.positive("abs_error", "work_at_bound")
                                && row.ascending("elements", "work"))
                    .allMatch(row -> row.within(0.9, 10, "over_radical"))),
        new Case(
            "de-sterck-hp",
            "de-sterck",
            rows ->
                rows.anyMatch(row -> row.number("abs_error") < 5e-3)
                    .allMatch(
                        row ->
                            row.positive("over_halving_grid") && row.factors("over_optimal_grid"))),
        new Case(
            "houston-suli-meshes",
            "houston-suli-1d",
            rows ->
                rows.hasSize(3).allMatch(row -> row.ascending("cells", "dofs_at_7", "dofs_at_14"))),
        new Case(
            "houston-suli-mixed",
            "houston-suli-2d",
            rows ->
                rows.hasSize(3)
                    .allMatch(row -> row.within(0.5, 1, "r2_exponential", "r2_algebraic"))
                    .allMatch(
                        row ->
                            row.positive("fine_meshes")
                                && row.ascending("least_effectivity", "most_effectivity"))
                    .anyMatch(row -> row.ascending("dofs_for_1e_6", "dofs"))),
        new Case(
            "houston-suli-summary",
            "houston-suli-1d",
            rows ->
                rows.hasSize(5)
                    .allMatch(
                        row ->
                            row.positive("dofs_for_1e_8", "algebraic_order")
                                && row.within(0.9, 1, "r2_exponential", "r2_algebraic"))
                    .allMatch(row -> row.within(0.5, 2, "least_effectivity", "most_effectivity"))),
        new Case(
            "survey-dofs",
            "survey",
            rows ->
                rows.hasSize(3)
                    .allMatch(
                        row ->
                            row.ascending("fewest_dofs", "final_dofs")
                                && row.within(0, 1e-5, "least_error"))),
        new Case(
            "survey-exponents",
            "survey",
            rows ->
                rows.hasSize(3)
                    .allMatch(
                        row ->
                            row.positive("slope")
                                && row.ascending("fit_c_low", "fit_c", "fit_c_high"))));
  }

  static Stream<Case> aboutTheStudy() {
    return Stream.of(
        new Case(
            "auto-ideas",
            "auto-ideas",
            rows ->
                rows.hasSize(6)
                    .allMatch(
                        row ->
                            row.number("problems") == 2
                                && row.positive("unknowns", "work_dofs", "cpu_seconds"))
                    .filteredOn(row -> row.text("strategy_key").equals("auto"))
                    .hasSize(1)
                    .allMatch(
                        row -> row.within(1, 1, "unknowns", "worst", "work_dofs", "cpu_seconds"))),
        new Case(
            "auto-l-shape",
            "auto-l-shape",
            rows ->
                rows.hasSize(2)
                    .allMatch(
                        row -> row.positive("unknowns", "error") && row.number("error") <= 1.3e-6)),
        new Case(
            "auto-targets",
            "nist",
            rows ->
                rows.allMatch(row -> row.ascending("missed", "problems"))
                    .anyMatch(
                        row ->
                            row.number("problems") > 1
                                && row.positive("cpu_ratio")
                                && row.ascending("unknowns_ratio", "worst_unknowns_ratio"))),
        new Case(
            "nist-classes",
            "nist",
            rows ->
                rows.anyMatch(row -> row.factors("factor") && row.number("place") == 1)
                    .allMatch(row -> row.ascending("solved", "cases"))
                    .noneMatch(row -> row.text("strategy_key").contains("doerfler"))),
        new Case(
            "nist-endings",
            "nist",
            rows ->
                rows.allMatch(
                        row ->
                            row.positive("runs", "cpu_minutes")
                                && row.ascending("overconfident", "runs"))
                    .anyMatch(
                        row ->
                            row.text("job").equals("nist")
                                && row.text("status").equals("converged"))
                    .anyMatch(
                        row ->
                            row.text("job").equals("nist-doerfler")
                                && row.text("h_only").equals("true"))),
        new Case(
            "nist-leaderboard",
            "nist",
            rows ->
                rows.hasSize(12)
                    .anyMatch(
                        row ->
                            row.factors("dofs_2", "dofs_4", "dofs_6", "cpu_4")
                                && row.ascending("low_4", "dofs_4", "high_4")
                                && row.positive("solved_2", "solved_4", "solved_6"))),
        new Case(
            "nist-markers",
            "nist",
            rows ->
                rows.hasSize(9 + 1)
                    .allMatch(
                        row ->
                            row.positive("cases")
                                && row.factors("dofs_tolerance", "work_tolerance", "cpu_tolerance")
                                && row.factors("dofs_doerfler", "work_doerfler", "cpu_doerfler"))));
  }

  static Stream<Case> aboutAnyStore() {
    return Stream.of(
        new Case(
            "best-by-class",
            "nist",
            rows ->
                rows.allMatch(
                        row ->
                            row.factors("factor", "solved") && row.ascending("solved", "problems"))
                    .noneMatch(row -> row.text("strategy_key").startsWith("apriori"))),
        new Case(
            "effectivity",
            "nist",
            rows ->
                rows.allMatch(
                    row ->
                        row.positive("least")
                            && row.ascending("least", "median", "most")
                            && row.within(0, 1, "share_within_factor_2"))),
        new Case(
            "exponential",
            "nist",
            rows ->
                rows.filteredOn(row -> row.text("convergence").equals("exponential"))
                    .isNotEmpty()
                    .allMatch(
                        row ->
                            row.positive("fit_c_low")
                                && row.ascending("fit_c_low", "fit_c", "fit_c_high"))),
        new Case(
            "leaderboard",
            "nist",
            rows ->
                rows.hasSize(10)
                    .anyMatch(
                        row ->
                            row.number("rank") == 1
                                && row.factors("factor")
                                && row.ascending("factor_low", "factor", "factor_high"))),
        new Case(
            "marker-or-rule",
            "nist",
            rows ->
                rows.allMatch(row -> row.factors("factor", "settings"))
                    .anyMatch(row -> row.text("marker").equals("tolerance"))
                    .anyMatch(row -> row.text("marker").equals("doerfler"))),
        new Case(
            "misses",
            "nist",
            rows ->
                rows.allMatch(row -> row.positive("first_missed"))
                    .anyMatch(
                        row ->
                            row.text("endings").contains("max_dofs")
                                && row.ascending("first_missed", "least_error"))),
        new Case(
            "overconfident",
            "nist",
            rows ->
                rows.allMatch(
                    row -> row.positive("runs") && row.number("worst_error_over_tolerance") > 10)),
        new Case(
            "reliability",
            "nist",
            rows ->
                rows.allMatch(
                    row ->
                        row.ascending("within_tolerance", "within_twice", "runs")
                            && row.ascending("median_ratio", "worst_ratio"))),
        new Case(
            "robustness",
            "nist",
            rows ->
                rows.allMatch(row -> row.within(0, 1, "solved"))
                    .anyMatch(
                        row ->
                            row.positive("best")
                                && row.ascending("best", "within_1_5", "within_3", "solved"))),
        new Case(
            "size-against-time",
            "nist",
            rows -> rows.allMatch(row -> row.factors("dofs_factor", "time_factor", "solved"))),
        new Case(
            "time-shares",
            "nist",
            rows ->
                rows.allMatch(
                    row ->
                        row.positive("cpu_seconds")
                            && row.within(
                                0, 1, "assemble", "solve", "estimate", "decide", "refine"))),
        new Case(
            "tuning",
            "tuning",
            rows ->
                rows.allMatch(row -> row.number("settings") == 6)
                    .anyMatch(
                        row -> row.factors("apparent_gain") && row.positive("held_out_gain"))),
        new Case(
            "unconverged",
            "nist",
            rows ->
                rows.noneMatch(row -> row.text("status").equals("converged"))
                    .anyMatch(
                        row ->
                            row.text("status").equals("max_dofs")
                                && row.within(1, 3000, "dofs")
                                && row.positive("error"))),
        new Case(
            "winners",
            "nist",
            rows ->
                rows.hasSizeGreaterThan(2)
                    .allMatch(row -> row.positive("reached_by", "dofs", "cpu_seconds"))));
  }

  static List<Case> cases() {
    return Stream.of(aboutThePapers(), aboutTheStudy(), aboutAnyStore()).flatMap(s -> s).toList();
  }

  @Test
  void everyFileHasACase() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("queries"))) {
      assertThat(cases()).map(Case::file).containsExactlyInAnyOrderElementsOf(files.toList());
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void answersWithFigures(Case query) throws IOException {
    Store store = Store.at(folder.resolve(query.store()).toString(), Map.of());
    SqlSession.Result result = session.query(store.snapshot(), Files.readString(query.file()));
    List<Row> rows = result.rows().map(cells -> row(result.columns(), cells)).toList();
    for (String column : result.columns()) {
      assertThat(rows)
          .as("%s of %s", column, query)
          .map(row -> row.cells().get(column))
          .anyMatch(Objects::nonNull)
          .noneMatch(cell -> cell instanceof Double value && !Double.isFinite(value));
    }
    query.meaning().accept(assertThat(rows).as(query.query()));
  }

  private static Row row(List<String> columns, List<Object> values) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (int k = 0; k < columns.size(); k++) {
      cells.put(columns.get(k), values.get(k));
    }
    return new Row(cells);
  }
}
