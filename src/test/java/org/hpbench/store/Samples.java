package org.hpbench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.analysis.Outcome;
import org.hpbench.run.RunResult;
import org.hpbench.run.Status;
import org.hpbench.run.Synthetic;
import org.hpbench.run.Tables;

/** Made-up results, and the store's side of a job. */
final class Samples {
  static void record(StoreWriter writer, String job, Collection<String> runIds) {
    writer.recordJob(
        job, runIds.stream().map(id -> new Tables.JobRun(job, id, null, false)).toList());
  }

  static final Workers HERE = tasks -> tasks.stream().map(Workers.Task::run).toList();
  static final List<RunResult> RUNS =
      IntStream.rangeClosed(1, 6)
          .mapToObj(k -> Synthetic.run(Synthetic.spec(Math.pow(10, -k))))
          .toList();

  /** An earlier attempt at the first run. */
  static final RunResult FAILURE =
      Synthetic.result(RUNS.get(0).spec(), Status.FAILED, "bad luck", RUNS.get(5).steps());

  private Samples() {}

  static Store store(Object location) {
    return store(location, "anyone");
  }

  static Store store(Object location, String actor) {
    return Store.at(location.toString(), FaultyFileSystem.settings(actor));
  }

  static void add(Object location, List<RunResult> runs) {
    try (StoreWriter writer = store(location).lock("a test")) {
      writer.inbox().add(runs);
      writer.commit(HERE);
    }
  }

  /** Does what {@code run --retry} does, with two runs to a save. */
  static void job(StoreWriter writer, String name, List<RunResult> runs) {
    Snapshot stored = writer.snapshot();
    List<RunResult> pending =
        runs.stream()
            .filter(run -> stored.status(run.spec().runId()).orElse(Status.FAILED) == Status.FAILED)
            .toList();
    record(writer, name, runs.stream().map(run -> run.spec().runId()).toList());
    Inbox inbox = writer.inbox();
    for (int i = 0; i < pending.size(); i += 2) {
      inbox.add(pending.subList(i, Math.min(i + 2, pending.size())));
    }
    writer.commit(HERE);
  }

  static void job(Store store, String name, List<RunResult> runs) {
    try (StoreWriter writer = store.lock("the job '" + name + "'")) {
      job(writer, name, runs);
    }
  }

  static List<String> runIds(Snapshot snapshot) {
    List<Outcome> outcomes = new ArrayList<>();
    snapshot.forEachOutcome(outcomes::add);
    return outcomes.stream().map(Outcome::runId).toList();
  }

  /** As if nobody had touched the store for an hour. */
  static void expireLeases(Path store) throws IOException {
    try (Stream<Path> files = Files.list(store.resolve(Layout.LOCKS))) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(
            file, FileTime.fromMillis(System.currentTimeMillis() - 3_600_000));
      }
    }
  }

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }

  /** Each file, and a hash of what it holds. */
  static Map<Path, Integer> fingerprint(Path store) throws IOException {
    Map<Path, Integer> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(store)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }
}
