package org.hpbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hpbench.spark.SparkSettings;
import org.hpbench.spark.SqlSession;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The view {@code head_to_head} of a large sweep has 10⁸ rows for each accuracy, class and cost.
 */
@Tag("slow")
class ManySettingsTest {
  private static final int SETTINGS = 10_000;

  @TempDir Path folder;

  @Test
  @Timeout(300)
  void aQueryComputesOnlyTheDuelsThatItAsksFor() {
    MadeUpRuns runs = new MadeUpRuns();
    for (int setting = 0; setting < SETTINGS; setting++) {
      for (int problem = 0; problem < 8; problem++) {
        runs.solves((problem < 4 ? "c" : "p") + problem, "s:x=" + setting, 100 + setting + problem);
      }
    }
    Study study = new Study(1, runs.trials);
    Snapshot empty = Store.at(folder.toString(), Map.of()).snapshot();

    try (SqlSession session = new SqlSession(SparkSettings.gather("local[2]", List.of()))) {
      Function<String, List<Object>> ask =
          sql -> session.query(empty, () -> study, sql).rows().findFirst().orElseThrow();
      assertThat(
              ask.apply(
                  "SELECT count(*), count_if(losses > 0), max(comparisons) FROM head_to_head"
                      + " WHERE strategy_key = 's:x=7'"))
          .containsExactly(9L * (SETTINGS - 1), 9L * 7, SETTINGS * (SETTINGS - 1L) / 2);
      assertThat(
              ask.apply(
                  "SELECT sum(wins) FROM head_to_head WHERE rival_key = 's:x=7' AND cost = 'dofs'"
                      + " AND problem_class = 'all'"))
          .containsExactly(7L * 8);
      assertThat(ask.apply("SELECT count(ratio) FROM (SELECT * FROM head_to_head LIMIT 10)"))
          .containsExactly(10L);
    }
  }
}
