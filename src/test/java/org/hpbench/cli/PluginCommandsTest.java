package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hpbench.plugin.Jars;
import org.hpbench.plugin.samples.Faulty;
import org.hpbench.plugin.samples.Posed;
import org.hpbench.plugin.samples.Twins;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginCommandsTest {
  @TempDir Path folder;
  private Path twins;
  private Path posed;

  @BeforeEach
  void pack() {
    twins = Jars.of(Twins.class).write(folder.resolve("twins.jar"));
    posed = Jars.of(Posed.class).write(folder.resolve("posed.jar"));
  }

  private static Invocation call(Object... args) {
    return Invocation.of(Main.ENGINE, args);
  }

  private Invocation solve(String problem, String strategy) {
    return call(
        "solve",
        problem,
        strategy,
        "--plugin",
        twins,
        "--plugin",
        posed,
        "--max-steps",
        1,
        "--format",
        "json");
  }

  @Test
  void aRowHasTheBareNamesAndKeysThatHoldUntilAnEdit() throws IOException {
    JsonNode row = solve("my-peak:alpha=50", "my-type:marker=my-max").json();
    String problem = row.get("problem_key").asText();
    String strategy = row.get("strategy_key").asText();
    assertThat(row.get("problem").asText()).isEqualTo("my-peak");
    assertThat(row.get("strategy").asText()).isEqualTo("my-type");
    assertThat(problem).matches("my-peak@\\w{12}:alpha=50");
    assertThat(solve(problem, strategy).json().get("run_id")).isEqualTo(row.get("run_id"));
    assertThat(call("solve", "l-shape", strategy).err()).contains("give its jar with --plugin");

    Jars.of(Posed.class).text("more", "").write(posed);
    assertThat(solve("my-peak:alpha=50", strategy).json().get("run_id"))
        .isNotEqualTo(row.get("run_id"));
    Invocation stale = solve(problem, strategy);
    assertThat(stale.status()).isEqualTo(Cli.BAD_INPUT);
    assertThat(stale.err()).contains("has changed", "write 'my-peak'");
  }

  @Test
  void anUnsoundProblemIsBadInput() {
    Invocation solve = solve("unsound:fault=throws", "my-type");
    assertThat(solve.status()).isEqualTo(Cli.BAD_INPUT);
    assertThat(solve.err()).contains("unsound: java.lang.AssertionError: my own");
  }

  @Test
  void listAndDescribeShowWhatPluginsBring() {
    assertThat(call("list", "strategies", "--plugin", twins).out())
        .contains("my-type", "coef-decay");
    assertThat(call("list", "problems", "--plugin", posed).out()).contains("my-peak", "l-shape");
    assertThat(call("describe", "my-type", "--plugin", twins).out())
        .contains("gamma (default: 0.3)", "in keys: my-type@")
        .doesNotContain("aliases");
    assertThat(call("describe", "nlp", "--plugin", twins).out())
        .contains("my-max: As maximum.", "my-max-share");
  }

  @Test
  void aJobFindsItsJarsBesideItselfAndOnTheCommandLine() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            """
            plugins: [twins.jar]
            problems: my-peak
            strategies:
              - my-type: {gamma: [0.1, 0.2]}
              - nlp: {marker: [all, my-max], my-max-share: [0.2, 0.5]}
            tolerances: 1e-2
            """);
    Path store = folder.resolve("store");
    assertThat(call("run", job, "--dry-run", "--store", store, "--plugin", posed).out())
        .contains("5 runs", "my-peak@", ":gamma=0.2", "nlp:marker=my-max@", "  nlp\n");
    Files.delete(twins);
    Invocation missing = call("run", job, "--dry-run", "--store", store);
    assertThat(missing.status()).isEqualTo(Cli.BAD_INPUT);
    assertThat(missing.err()).contains(job + ":1: " + twins + ": no such file");
  }

  @Test
  void checkFailsAStrategyThatStallsAndSaysHowToRepeatThat() {
    Path faulty = Jars.of(Faulty.class).write(folder.resolve("faulty.jar"));
    Invocation check = call("check", "idle", "--plugin", faulty);
    assertThat(check.status()).isEqualTo(Cli.FAILED);
    assertThat(check.out())
        .contains(
            "FAILED  runs", "FAILED  converges", "ok      keeps", "FAILED  refines", "stalled")
        .containsPattern("solve analytic idle@\\w+ --tolerance");
  }
}
