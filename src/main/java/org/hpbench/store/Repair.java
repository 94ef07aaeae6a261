package org.hpbench.store;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hpbench.analysis.Fit;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/**
 * Finds what is sound in a damaged store, by reading every file whole. The rest is moved aside and
 * never deleted, since a fault may be the network's; a later repair adopts files that are put back.
 */
record Repair(Folder folder, StoreLock lock, Consumer<String> notes) {
  private static final String SOLVE_AGAIN = "its runs are solved anew when their jobs are run";

  /** Files that stand or fall together. */
  private record Group(List<Table<?>> tables, List<String> files, String loss) {}

  /**
   * A manifest of the sound files. Several of them may hold one run, until a commit merges them.
   */
  Manifest salvage() {
    Manifest old = manifestOrGuess();
    Set<String> present = new LinkedHashSet<>(Manifest.tableFiles(folder));
    Set<String> known = new LinkedHashSet<>(old.live());
    known.addAll(present);
    List<Group> groups = new ArrayList<>();
    known.stream().flatMap(file -> group(file).stream()).distinct().forEach(groups::add);
    Segment.waiting(folder, old).forEach(s -> groups.add(pair(s.runs(), s.steps())));
    List<String> live = new ArrayList<>();
    Concurrently.map(
        groups,
        this::fault,
        (group, fault) -> {
          String first = group.files().get(0);
          group.files().forEach(present::remove);
          if (fault.isPresent()) {
            group.files().forEach(this::setAside);
            notes.accept(fault.get() + "; " + group.loss());
          } else if (Layout.belongs(first, Tables.JOB_RUNS)
              && live.stream().anyMatch(file -> Layout.belongs(file, Tables.JOB_RUNS))) {
            // Each file of this table holds all jobs.
            setAside(first);
          } else if (!first.startsWith(Layout.INCOMING)) {
            live.addAll(group.files());
          }
        });
    present.forEach(this::setAside);
    return new Manifest(old.generation(), old.epoch(), live, List.of());
  }

  /** Without a manifest, staged files may be those of a commit that was cut short. */
  private Manifest manifestOrGuess() {
    long generation = Manifest.latestGeneration(folder);
    if (generation > 0) {
      try {
        return Manifest.latest(folder);
      } catch (StoreException fault) {
        notes.accept(fault.finding() + "; it is rebuilt from the files");
      }
    }
    List<String> staged = folder.files(Layout.STAGING).stream().map(Layout::unstaged).toList();
    return new Manifest(generation, 0, staged, List.of());
  }

  private static Optional<Group> group(String file) {
    if (!file.matches(Layout.TABLE_FILE)) {
      return Optional.empty();
    }
    if (Layout.belongs(file, Fit.TABLE)) {
      return Optional.of(new Group(List.of(Fit.TABLE), List.of(file), "the fits are made anew"));
    }
    if (Layout.belongs(file, Tables.JOB_RUNS)) {
      String loss = "run each job again to bring it back into job_runs";
      return Optional.of(new Group(List.of(Tables.JOB_RUNS), List.of(file), loss));
    }
    return Optional.of(pair(Layout.sibling(file, Tables.RUNS), Layout.sibling(file, Tables.STEPS)));
  }

  private static Group pair(String runs, String steps) {
    return new Group(List.of(Tables.RUNS, Tables.STEPS), List.of(runs, steps), SOLVE_AGAIN);
  }

  private Optional<String> fault(Group group) {
    for (int i = 0; i < group.files().size(); i++) {
      String file = group.files().get(i);
      Optional<String> place = place(file);
      if (place.isEmpty()) {
        return Optional.of(folder.show(file) + " is missing");
      }
      try {
        ParquetInput.read(folder, place.get(), group.tables().get(i).columnNames(), row -> {});
      } catch (StoreException fault) {
        return Optional.of(fault.finding());
      }
    }
    return Optional.empty();
  }

  private Optional<String> place(String file) {
    return Stream.of(file, Layout.staged(file)).filter(folder::exists).findFirst();
  }

  private void setAside(String file) {
    Optional<String> place = place(file);
    if (place.isPresent()) {
      String aside =
          Layout.ASIDE + "/" + Layout.newId() + "/" + file.replace(Layout.PRIVATE + "/", "");
      lock.lease().verify();
      folder.rename(place.get(), aside);
      notes.accept("moved " + folder.show(place.get()) + " to " + folder.show(aside));
    }
  }
}
