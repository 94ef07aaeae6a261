package org.hpbench.store;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hpbench.run.Tables;

/** The two files of one save by a task. */
record Segment(long epoch, String runs, String steps) {
  private static final String RUNS_SUFFIX = "." + Tables.RUNS.name() + ".parquet";

  static Segment create(long epoch) {
    return of(epoch, Layout.INCOMING + "/" + Layout.serial(epoch) + "-" + Layout.newId());
  }

  private static Segment of(long epoch, String stem) {
    return new Segment(epoch, stem + RUNS_SUFFIX, stem + "." + Tables.STEPS.name() + ".parquet");
  }

  /** Those that are complete and that no commit has taken, the latest epoch first. */
  static List<Segment> waiting(Folder folder, Manifest manifest) {
    List<Segment> segments = new ArrayList<>();
    for (String file : new TreeSet<>(folder.files(Layout.INCOMING)).descendingSet()) {
      long epoch = Layout.epoch(file).orElse(0);
      if (epoch > manifest.epoch() && file.endsWith(RUNS_SUFFIX)) {
        segments.add(of(epoch, file.substring(0, file.length() - RUNS_SUFFIX.length())));
      }
    }
    return segments;
  }
}
