package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hpbench.store.Samples.RUNS;
import static org.hpbench.store.Samples.fingerprint;
import static org.hpbench.store.Samples.job;
import static org.hpbench.store.Samples.runIds;
import static org.hpbench.store.Samples.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hpbench.param.BadInputException;
import org.hpbench.run.Column;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stores that other versions wrote. */
class VersionsTest {
  @TempDir Path root;

  private void rewriteRuns(Consumer<List<Column<Row>>> edit) {
    Folder folder = Folder.at(root.toString(), Map.of());
    String file = folder.files("runs").get(0);
    List<Column<Row>> columns = new ArrayList<>(Rows.copyOf(Tables.RUNS).columns());
    edit.accept(columns);
    ParquetOutput.write(
        folder,
        "edited",
        new Table<>("runs", columns),
        sink -> ParquetInput.read(folder, file, Tables.RUNS.columnNames(), sink));
    folder.rename("edited", file);
  }

  @Test
  void aNewerFormatIsRefusedUntouched() throws IOException {
    job(store(root), "study", RUNS);
    Files.writeString(root.resolve(Layout.FORMAT_FILE), "2\n");
    Map<Path, Integer> files = fingerprint(root);
    assertThatThrownBy(() -> job(store(root), "other", RUNS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(root + " has format '2'");
    assertThat(fingerprint(root)).isEqualTo(files);
  }

  @Test
  void aStoreWithALaterColumnIsReadButNotRewritten() throws IOException {
    job(store(root), "study", RUNS.subList(0, 2));
    rewriteRuns(columns -> columns.add(new Column<>("later", Column.Type.INT, row -> 1, "")));
    Map<Path, Integer> files = fingerprint(root);
    assertThat(runIds(store(root).snapshot())).hasSize(2);
    assertThatThrownBy(() -> job(store(root), "study", RUNS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(root.resolve("runs").toString(), "use a newer hpbench");
    assertThat(fingerprint(root)).isEqualTo(files);
  }

  @Test
  void aFileThatLacksAColumnGetsItEvenIfItIsTooLargeToBeMerged() {
    Samples.add(
        root,
        IntStream.rangeClosed(2, 10_001)
            .mapToObj(k -> Synthetic.result(Synthetic.spec(k), Status.UNSUPPORTED, "no", List.of()))
            .toList());
    rewriteRuns(columns -> columns.removeIf(column -> column.name().equals("kernel")));
    Samples.add(root, RUNS);
    Folder folder = Folder.at(root.toString(), Map.of());
    assertThat(folder.files("runs"))
        .allMatch(file -> ParquetInput.columns(folder, file).equals(Tables.RUNS.columnNames()));
    assertThat(Contents.rows(root, Tables.RUNS))
        .hasSize(10_006)
        .filteredOn(run -> run.get("kernel") == null)
        .hasSize(10_000);
  }
}
