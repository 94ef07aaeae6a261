package org.hpbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.run.Limits;
import org.hpbench.run.Revision;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;

/** Which stored runs survive a change. Revision 2 is of the two refsoln strategies alone. */
class EditionTest {
  private static Trial run(String strategy, int revision) {
    Outcome outcome =
        MadeUpRuns.outcome(
            strategy + " " + revision,
            new Pair("l-shape", strategy),
            revision,
            "triangle",
            0.1,
            Status.CONVERGED,
            new Point(9, 0.05, 0.05));
    return new Trial(
        outcome,
        Purpose.NONE,
        "l-shape",
        "",
        strategy,
        Map.of(),
        false,
        false,
        List.of(),
        MadeUpRuns.steps(9, 0.05));
  }

  private static List<String> ids(Edition edition) {
    return edition.trials().stream().map(trial -> trial.outcome().runId()).toList();
  }

  private static final List<Trial> MIXED =
      List.of(
          run("auto", 1), run("refsoln-elem", 1), run("refsoln-edge", 1), run("refsoln-edge", 2));

  @Test
  void aChangeSparesTheIdsOfOtherStrategies() {
    Limits limits = new Limits(500_000, 1000, 60);
    RunSpec spared = new RunSpec("l-shape", "typeparam", 1e-4, false, limits);

    assertThat(spared.runId())
        .as("as the first release has it")
        .isEqualTo("fcb00000a69b9774864230e6");
    assertThat(
            Stream.of("refsoln-edge", "refsoln-elem:anisotropic=true", "refsoln-edge@0123456789ab"))
        .extracting(key -> Revision.asOf(2, "l-shape", key))
        .containsExactly(2, 2, 1);
  }

  @Test
  void theNewestRevisionKeepsWhatItHasNotVoided() {
    Edition edition = new Edition(MIXED, null);

    assertThat(ids(edition)).containsExactly("auto 1", "refsoln-edge 2");
    assertThat(edition.notes())
        .singleElement()
        .asString()
        .endsWith("(refsoln-edge, refsoln-elem) left out: 2.");
  }

  @Test
  void costsCanStillBeJoinedToTheirRunsByRevision() {
    Study study = new Study(2, new Edition(MIXED, null).trials());
    int column = Views.COSTS.table().columnNames().indexOf("revision");

    assertThat(Views.COSTS.rows(study).map(row -> row.get(column))).containsExactly(1, 2);
  }

  @Test
  void revisionOneCanStillBeSelectedAndIsCalledOutdated() {
    Edition edition = new Edition(MIXED, 1);

    assertThat(ids(edition)).containsExactly("auto 1", "refsoln-elem 1", "refsoln-edge 1");
    assertThat(edition.notes()).last().asString().contains("other results for 2 of these runs");
  }

  @Test
  void aStudyRefusesAVoidedRun() {
    assertThatThrownBy(() -> new Study(2, MIXED)).hasMessageContaining("revisions");
  }
}
