package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hpbench.store.FaultyFileSystem.HOOKS;
import static org.hpbench.store.Samples.FAILURE;
import static org.hpbench.store.Samples.RUNS;
import static org.hpbench.store.Samples.job;
import static org.hpbench.store.Samples.runIds;
import static org.hpbench.store.Samples.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.hpbench.run.RunResult;
import org.hpbench.store.FaultyFileSystem.Operation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A job that retries a run and adds two, on an object store, disturbed at each of its operations in
 * turn. {@code -Dhpbench.sweeps=N} tries N times as many interleavings.
 */
@Timeout(value = 3600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class EveryMomentTest {
  private static final List<RunResult> JOB = RUNS.subList(0, 4);
  private static final AtomicInteger COPIES = new AtomicInteger();

  @TempDir static Path root;
  private static Path before;
  private static List<String> undisturbed;
  private static int operations;

  @BeforeAll
  static void runUndisturbed() throws IOException {
    before = root.resolve("before");
    job(store(uri(before)), "old", List.of(FAILURE, RUNS.get(1)));
    Path after = fresh();
    AtomicInteger count = new AtomicInteger();
    HOOKS.put("first", (operation, path) -> count.addAndGet(isStep(operation, path) ? 1 : 0));
    job(store(uri(after), "first"), "new", JOB);
    HOOKS.clear();
    operations = count.get();
    undisturbed = Contents.of(after);
    assertThat(operations).isGreaterThan(40);
  }

  @AfterEach
  void unhook() {
    HOOKS.clear();
  }

  private static Path fresh() throws IOException {
    return Samples.copy(before, root.resolve("store" + COPIES.incrementAndGet()));
  }

  private static String uri(Path store) {
    return "faulty://" + store;
  }

  /** Changes, and the listings by which files are chosen for deletion. */
  private static boolean isStep(Operation operation, String path) {
    return !path.contains(Layout.LOCKS)
        && (operation.isChange() || (operation == Operation.LIST && path.endsWith(Layout.STAGING)));
  }

  private static void assertResumes(Path store) {
    job(store(uri(store)), "new", JOB);
    assertThat(Contents.of(store)).as("%s", store).isEqualTo(undisturbed);
    assertThat(store.resolve(Layout.STAGING)).isEmptyDirectory();
  }

  @Test
  void aKillLosesNothingThatWasSavedAndDoublesNothing() throws IOException {
    int stored = 2;
    for (int moment = 0; moment < operations; moment++) {
      Path store = fresh();
      AtomicInteger left = new AtomicInteger(moment);
      HOOKS.put(
          "first",
          (operation, path) -> {
            if (left.addAndGet(isStep(operation, path) ? -1 : 0) < 0) {
              throw new IOException("killed");
            }
          });
      assertThat(attempt(store, "first")).hasMessageContainingAll(store.toString(), "killed");
      Contents.assertConsistent(store);
      var files = Samples.fingerprint(store);
      List<String> ids = runIds(store(uri(store)).snapshot());
      assertThat(ids).doesNotHaveDuplicates().hasSizeGreaterThanOrEqualTo(stored);
      assertThat(Samples.fingerprint(store)).isEqualTo(files);
      stored = ids.size();
      Samples.expireLeases(store);
      assertResumes(store);
    }
    assertThat(stored).isEqualTo(JOB.size());
  }

  @Test
  void aFullDiskIsBlamedOnTheFileBeingWrittenWhichIsRemoved() throws IOException {
    int moment = 0;
    for (; ; moment++) {
      Path store = fresh();
      AtomicInteger left = new AtomicInteger(moment);
      AtomicReference<String> refused = new AtomicReference<>();
      HOOKS.put(
          "first",
          (operation, path) -> {
            if (operation == Operation.WRITE
                && !path.endsWith("pulse")
                && left.decrementAndGet() < 0) {
              refused.set(path);
              throw new IOException("No space left on device");
            }
          });
      StoreException fault = attempt(store, "first");
      if (fault == null) {
        break;
      }
      assertThat(fault)
          .hasMessage("cannot write faulty:%s: No space left on device", refused.get());
      if (refused.get().contains(".parquet")) {
        assertThat(Path.of(refused.get())).doesNotExist();
      }
      assertThat(Contents.of(store)).containsAll(Contents.of(before));
      assertResumes(store);
    }
    assertThat(moment).isGreaterThan(10);
  }

  /** The holder stalls, loses its lease, and wakes up at some moment of its successor. */
  @Test
  void aHolderThatLostItsLeaseDoesNoHarm() throws Exception {
    Random random = new Random(7);
    int stopped = 0;
    for (int trial = 0; trial < operations * Integer.getInteger("hpbench.sweeps", 1); trial++) {
      Path store = fresh();
      CompletableFuture<Void> stalled = new CompletableFuture<>();
      CompletableFuture<Void> woken = new CompletableFuture<>();
      AtomicInteger untilStall = new AtomicInteger(trial % operations);
      HOOKS.put(
          "first",
          (operation, path) -> {
            if (untilStall.addAndGet(isStep(operation, path) ? -1 : 0) < 0) {
              stalled.complete(null);
              woken.join();
            }
          });
      CompletableFuture<StoreException> first =
          CompletableFuture.supplyAsync(() -> attempt(store, "first"), r -> new Thread(r).start());
      CompletableFuture.anyOf(stalled, first).join();
      Samples.expireLeases(store);
      AtomicInteger untilWaking = new AtomicInteger(random.nextInt(operations + 5));
      HOOKS.put(
          "second",
          (operation, path) -> {
            if (untilWaking.addAndGet(isStep(operation, path) ? -1 : 0) < 0) {
              woken.complete(null);
              first.join();
            }
          });
      assertThat(attempt(store, "second")).as("trial %s", trial).isNull();
      woken.complete(null);
      if (first.join() != null) {
        assertThat(first.join()).hasMessageContaining("was taken over by another job");
        stopped++;
      }
      assertThat(Contents.of(store)).as("trial %s", trial).isEqualTo(undisturbed);
      assertThat(runIds(store(uri(store)).snapshot())).hasSize(JOB.size());
    }
    assertThat(stopped).isGreaterThan(operations / 2);
  }

  @Test
  void aSnapshotAtAnyMomentOfAJobHasWhatWasSaved() throws IOException {
    Path store = fresh();
    List<Integer> sizes = new ArrayList<>();
    Object turn = new Object();
    HOOKS.put(
        "first",
        (operation, path) -> {
          if (operation.isChange() && isStep(operation, path)) {
            synchronized (turn) {
              sizes.add(runIds(store(uri(store)).snapshot()).size());
            }
          }
        });
    assertThat(attempt(store, "first")).isNull();
    assertThat(sizes.stream().distinct()).containsExactly(2, 3, 4);
    assertThat(sizes).isSorted();
  }

  @Test
  void aCommitAtAnyMomentOfASnapshotIsNoticed() throws IOException {
    Path waiting = fresh();
    try (StoreWriter writer = store(uri(waiting)).lock("a test")) {
      writer.inbox().add(JOB);
    }
    int moment = 0;
    for (AtomicInteger left = new AtomicInteger(-1); left.get() < 0; moment++) {
      Path store = Samples.copy(waiting, root.resolve("waiting" + moment));
      Store read = store(uri(store), "first");
      left.set(moment);
      HOOKS.put(
          "first",
          (operation, path) -> {
            if (left.getAndDecrement() == 0) {
              job(store(uri(store)), "new", JOB);
            }
          });
      Snapshot snapshot = read.snapshot();
      HOOKS.clear();
      assertThat(snapshot.isOutdated()).isFalse();
      assertThat(runIds(snapshot)).hasSize(JOB.size());
    }
    assertThat(moment).isGreaterThan(10);
  }

  /** Null if the job succeeds. */
  private static StoreException attempt(Path store, String actor) {
    try {
      job(store(uri(store), actor), "new", JOB);
      return null;
    } catch (StoreException fault) {
      return fault;
    }
  }
}
