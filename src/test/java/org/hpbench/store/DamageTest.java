package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hpbench.store.FaultyFileSystem.HOOKS;
import static org.hpbench.store.Samples.FAILURE;
import static org.hpbench.store.Samples.HERE;
import static org.hpbench.store.Samples.RUNS;
import static org.hpbench.store.Samples.fingerprint;
import static org.hpbench.store.Samples.job;
import static org.hpbench.store.Samples.runIds;
import static org.hpbench.store.Samples.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hpbench.run.Tables;
import org.hpbench.store.FaultyFileSystem.Operation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The store has three runs committed, and two more incoming. */
class DamageTest {
  @TempDir Path root;
  private Path store;
  private List<String> undisturbed;

  @BeforeEach
  void fill() {
    job(store(root.resolve("whole")), "study", RUNS);
    undisturbed = Contents.of(root.resolve("whole"));
    store = root.resolve("store");
    job(store(store), "study", RUNS.subList(0, 3));
    try (StoreWriter writer = store(store).lock("a test")) {
      writer.inbox().add(RUNS.subList(3, 5));
    }
  }

  @AfterEach
  void unhook() {
    HOOKS.clear();
  }

  private Path find(String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(store)) {
      return files.filter(f -> store.relativize(f).toString().matches(pattern)).findAny().get();
    }
  }

  private static String repair(Path store) {
    List<String> notes = new ArrayList<>();
    store(store).lockAndRepair("a test", notes::add, HERE).close();
    return String.join("\n", notes);
  }

  private void assertRefused(Path named) {
    assertThatThrownBy(() -> job(store(store), "study", RUNS))
        .isInstanceOf(StoreException.class)
        .hasMessageContainingAll(named.toString(), "--repair");
  }

  private void assertResumes(Path repaired, int kept) {
    assertThat(Contents.rows(repaired, Tables.RUNS)).hasSize(kept);
    Contents.assertConsistent(repaired);
    job(store(repaired), "study", RUNS);
    assertThat(Contents.of(repaired)).isEqualTo(undisturbed);
  }

  @ParameterizedTest
  @CsvSource({
    "runs/.+, 2",
    "steps/.+, 2",
    "job_runs/.+, 5",
    "fits/.+, 5",
    ".*/incoming/.*runs.parquet, 3",
    ".*/incoming/.*steps.parquet, 3",
    ".*/manifests/.+, 5"
  })
  void aTruncatedFileIsNamedAndARepairKeepsAllElse(String pattern, int kept) throws IOException {
    Path file = find(pattern);
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 4));
    Map<Path, Integer> files = fingerprint(store);
    assertThatThrownBy(() -> store(store).snapshot()).hasMessageContaining(file.toString());
    assertRefused(file);
    assertThat(fingerprint(store)).isEqualTo(files);
    assertThat(repair(store)).contains(file.toString());
    assertResumes(store, kept);
  }

  @ParameterizedTest
  @CsvSource({"runs/.+, 2", "steps/.+, 2", "fits/.+, 5", ".*/incoming/.*steps.parquet, 3"})
  void aMissingFileIsNamed(String pattern, int kept) throws IOException {
    Path file = find(pattern);
    Files.delete(file);
    assertRefused(file);
    assertThat(repair(store)).contains(file + " is missing");
    assertResumes(store, kept);
  }

  @Test
  void aLostManifestDoesNotMakeTheStoreSeemEmpty() throws IOException {
    Files.delete(find(".*/manifests/.+"));
    assertThatThrownBy(() -> store(store).snapshot()).hasMessageContaining("is not listed in");
    assertRefused(store.resolve(Layout.MANIFESTS));
    assertThat(repair(store)).isEmpty();
    assertResumes(store, 5);
  }

  @Test
  void aChangedByteIsNeverCopiedIntoTheTables() throws IOException {
    Path file = find("steps/.+");
    byte[] bytes = Files.readAllBytes(file);
    bytes[40] ^= 1;
    Files.write(file, bytes);
    assertRefused(file);
    assertThat(repair(store)).contains(file.toString(), "CRC");
    assertResumes(store, 3);
  }

  @Test
  void filesThatArePutBackAreAdoptedWithNoRowTwice() throws IOException {
    Path runs = find("runs/.+");
    Path steps = find("steps/.+");
    byte[] backup = Files.readAllBytes(runs);
    Files.write(runs, new byte[0]);
    repair(store);
    job(store(store), "study", RUNS.subList(0, 1));
    Files.move(find(".*/aside/.*/steps/.+"), steps);
    Files.write(runs, backup);
    assertRefused(store.resolve(Layout.MANIFESTS));
    repair(store);
    assertResumes(store, 5);
  }

  @Test
  void aManifestDamagedInTheMiddleOfItsCommitLosesNothing() throws IOException {
    Samples.add(store, List.of(FAILURE));
    for (int moment = 1; moment <= 6; moment++) {
      Path copy = Samples.copy(store, root.resolve("copy" + moment));
      AtomicInteger left = new AtomicInteger(moment);
      HOOKS.put(
          "first",
          (operation, path) -> {
            if (operation.isChange()
                && path.matches(".*/(runs|steps|fits)/.*")
                && left.decrementAndGet() <= 0) {
              throw new IOException("killed");
            }
          });
      assertThatThrownBy(() -> job(store("faulty://" + copy, "first"), "study", RUNS))
          .hasMessageContaining("killed");
      long generation = Manifest.latestGeneration(Folder.at(copy.toString(), Map.of()));
      Files.write(copy.resolve(Layout.manifest(generation)), new byte[0]);
      repair(copy);
      assertThat(Contents.of(copy)).isEqualTo(undisturbed);
    }
  }

  @Test
  void aReadOnlyStoreIsNamedAndCanBeRead() throws IOException {
    HOOKS.put(
        "first",
        (Operation operation, String path) -> {
          if (operation.isChange()) {
            throw new IOException("Read-only file system");
          }
        });
    Map<Path, Integer> files = fingerprint(store);
    Store readOnly = store("faulty://" + store, "first");
    assertThatThrownBy(() -> job(readOnly, "study", RUNS))
        .isInstanceOf(StoreException.class)
        .hasMessageContainingAll("cannot write", store.toString(), "Read-only file system");
    assertThat(runIds(readOnly.snapshot())).hasSize(5);
    assertThat(fingerprint(store)).isEqualTo(files);
  }

  @Test
  void anEmptyFormatFileIsNamed() throws IOException {
    Path format = Files.write(store.resolve(Layout.FORMAT_FILE), new byte[0]);
    assertThatThrownBy(() -> store(store)).hasMessageStartingWith(format + " is empty or missing");
  }
}
