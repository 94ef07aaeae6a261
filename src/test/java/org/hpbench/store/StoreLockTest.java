package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hpbench.store.Samples.RUNS;
import static org.hpbench.store.Samples.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hpbench.run.Provenance;
import org.hpbench.run.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreLockTest {
  @TempDir Path root;

  private Store store(String scheme, int leaseSeconds) {
    Map<String, String> settings = new HashMap<>(FaultyFileSystem.settings("anyone"));
    settings.put("hpbench.leaseSeconds", Integer.toString(leaseSeconds));
    return Store.at(scheme + root, settings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "faulty://"})
  void aSecondWriterIsToldWhoHoldsTheStore(String scheme) {
    try (StoreWriter first = store(scheme, 1).lock("the job 'first'")) {
      assertThatThrownBy(() -> store(scheme, 60).lock("the job 'second'"))
          .isInstanceOf(StoreException.class)
          .hasMessageContaining(
              "is in use by the job 'first' (process " + ProcessHandle.current().pid());
      job(first, "first", RUNS.subList(0, 2));
    }
    job(store(scheme, 60), "second", RUNS);
    assertThat(Contents.rows(root, Tables.RUNS)).hasSize(RUNS.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "faulty://"})
  void aDeadHolderOnAnotherHostIsWaitedOut(String scheme) throws IOException {
    Path lease = leaseOn("elsewhere");
    long written = Files.getLastModifiedTime(lease).toMillis();
    store(scheme, 1).lock("a test").close();
    assertThat(System.currentTimeMillis() - written).isGreaterThanOrEqualTo(1000);
    assertThat(lease).doesNotExist();
  }

  @Test
  void aLocalStoreIsFreeOnceItsHolderOnThisHostHasDied() throws IOException {
    Path lease = leaseOn(Provenance.HOST);
    List<String> notes = new ArrayList<>();
    store("", 60).lock("a test", notes::add).close();
    assertThat(notes).isEmpty();
    assertThat(lease).doesNotExist();
  }

  private Path leaseOn(String host) throws IOException {
    return Files.writeString(
        Files.createDirectories(root.resolve(Layout.LOCKS)).resolve("dead.lease"),
        "the job 'dead' (process 1 on " + host + ", since 2020-01-01T00:00:00Z)");
  }

  @Test
  void jobsThatStartAtOnceTakeTurnsOrAreTold() {
    Store store = store("faulty://", 12);
    AtomicInteger inside = new AtomicInteger();
    List<CompletableFuture<Boolean>> jobs =
        IntStream.range(0, 4)
            .mapToObj(
                k ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          try (StoreWriter writer = store.lock("a job")) {
                            assertThat(inside.incrementAndGet()).isOne();
                            job(writer, "job" + k, List.of(RUNS.get(k)));
                            inside.decrementAndGet();
                            return true;
                          } catch (StoreException told) {
                            assertThat(told).hasMessageContaining("is in use by");
                            return false;
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();
    int finished = (int) jobs.stream().filter(CompletableFuture::join).count();
    assertThat(Contents.rows(root, Tables.RUNS)).isNotEmpty().hasSize(finished);
    assertThat(Contents.rows(root, Tables.JOB_RUNS)).hasSize(finished);
    assertThat(root.resolve(Layout.LOCKS)).isEmptyDirectory();
  }
}
