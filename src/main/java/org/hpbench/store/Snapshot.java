package org.hpbench.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hpbench.analysis.Fit;
import org.hpbench.analysis.Outcome;
import org.hpbench.analysis.Pair;
import org.hpbench.analysis.Study;
import org.hpbench.run.Status;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/**
 * The store at one moment: its tables, and the results of a job that is still running or was
 * killed. Where a run was written more than once, only the copy in the latest part counts.
 */
public final class Snapshot {
  private static final String RUNS_SUFFIX = "." + Tables.RUNS.name() + ".parquet";

  private final Folder folder;
  private final Manifest manifest;
  private final List<Part> parts = new ArrayList<>();
  private final RunIndex index = new RunIndex();
  private final SortedSet<Integer> revisions = new TreeSet<>();

  /** A Parquet file of a table, whose rows count unless their {@code run_id} is superseded. */
  public record Source(String path, Set<String> superseded) {}

  private record Pending(String runs, String steps, boolean incoming) {}

  private record Entry(String id, Status status, int revision) {}

  Snapshot(Folder folder) {
    this.folder = folder;
    this.manifest = Manifest.latest(folder);
    TreeSet<String> incoming = new TreeSet<>();
    folder.list(Layout.INCOMING).forEach(name -> incoming.add(Layout.INCOMING + "/" + name));
    manifest.dead().forEach(incoming::remove);
    List<Pending> latestFirst = new ArrayList<>();
    for (String runs : incoming.descendingSet()) {
      String steps = runs.replace(RUNS_SUFFIX, "." + Tables.STEPS.name() + ".parquet");
      if (runs.endsWith(RUNS_SUFFIX) && incoming.contains(steps)) {
        latestFirst.add(new Pending(runs, steps, true));
      }
    }
    for (String runs : manifest.live(Tables.RUNS)) {
      String steps = Tables.STEPS.name() + runs.substring(runs.indexOf('/'));
      latestFirst.add(new Pending(locate(runs), locate(steps), false));
    }
    Concurrently.map(latestFirst, this::entries, this::addPart);
  }

  private List<Entry> entries(Pending part) {
    List<Entry> entries = new ArrayList<>();
    ParquetInput.read(
        folder,
        part.runs(),
        List.of("run_id", "status", "revision"),
        row ->
            entries.add(
                new Entry(
                    row.text("run_id"),
                    Status.ofLabel(row.text("status")),
                    (int) row.count("revision"))));
    return entries;
  }

  private void addPart(Pending part, List<Entry> entries) {
    Set<String> superseded = new HashSet<>();
    int size = 0;
    for (Entry entry : entries) {
      revisions.add(entry.revision());
      if (index.add(entry.id(), entry.status())) {
        size++;
      } else {
        superseded.add(entry.id());
      }
    }
    parts.add(new Part(part.runs(), part.steps(), part.incoming(), size, Set.copyOf(superseded)));
  }

  private String locate(String live) {
    if (folder.exists(live)) {
      return live;
    }
    if (folder.exists(Layout.staged(live))) {
      return Layout.staged(live);
    }
    throw new StoreException(folder.show(live) + " is missing");
  }

  /** Empty if the run is not stored. */
  public Optional<Status> status(String runId) {
    return index.status(runId);
  }

  public List<Integer> revisions() {
    return List.copyOf(revisions);
  }

  /** Whether there are results that the tables' folders and {@code fits} do not have yet. */
  public boolean hasUncommittedRuns() {
    return parts.stream().anyMatch(Part::incoming);
  }

  /** Whether a commit since may have removed files that this snapshot names. */
  public boolean isOutdated() {
    Manifest latest = Manifest.latest(folder);
    return latest.generation() != manifest.generation()
        || Store.TABLES.stream()
            .flatMap(table -> files(table).stream())
            .anyMatch(file -> !folder.exists(file));
  }

  public List<Source> sources(Table<?> table) {
    return isPartOfRuns(table)
        ? parts.stream().map(part -> source(part.file(table), part.superseded())).toList()
        : files(table).stream().map(file -> source(file, Set.of())).toList();
  }

  private Source source(String file, Set<String> superseded) {
    return new Source(folder.path(file).toString(), Set.copyOf(superseded));
  }

  private static boolean isPartOfRuns(Table<?> table) {
    return table.equals(Tables.RUNS) || table.equals(Tables.STEPS);
  }

  List<String> files(Table<?> table) {
    return isPartOfRuns(table)
        ? parts.stream().map(part -> part.file(table)).toList()
        : manifest.live(table).stream().map(this::locate).toList();
  }

  /** Streams every run that counts, of all jobs and revisions. */
  public void forEachOutcome(Consumer<Outcome> sink) {
    for (Part part : parts) {
      part.read(folder, Tables.RUNS, Rows.OUTCOME_COLUMNS, row -> sink.accept(Rows.outcome(row)));
    }
  }

  /** Reads runs and their steps. {@code notes} is told of runs that are left out. */
  public Study study(Scope scope, Consumer<String> notes) {
    return new StudyReader(folder, this).read(scope, notes);
  }

  /** As of the last commit. */
  public List<Fit> fits(Predicate<Pair> wanted) {
    List<Fit> fits = new ArrayList<>();
    for (String file : files(Fit.TABLE)) {
      ParquetInput.read(
          folder,
          file,
          Fit.TABLE.columnNames(),
          row -> {
            if (wanted.test(Rows.pair(row))) {
              fits.add(Rows.fit(row));
            }
          });
    }
    return fits;
  }

  Manifest manifest() {
    return manifest;
  }

  List<Part> parts() {
    return parts;
  }
}
