package org.hpbench.store;

import java.io.Serializable;
import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/**
 * A file of runs and the file of their steps. The two stand or fall together, so a run's steps
 * always come from the same attempt as its row.
 *
 * @param incoming whether a task wrote it, and no commit has taken it into the tables yet
 * @param narrow whether it lacks columns that were added after it was written
 * @param size the runs that count
 * @param superseded ids of runs that do not count, because a later part has them too
 */
record Part(
    String runs, String steps, boolean incoming, boolean narrow, int size, Set<String> superseded)
    implements Serializable {

  String file(Table<?> table) {
    return table.name().equals(Tables.RUNS.name()) ? runs : steps;
  }

  /** Streams the rows that count; {@code columns} must include {@code run_id}. */
  void read(Folder folder, Table<?> table, Collection<String> columns, Consumer<Row> sink) {
    ParquetInput.read(
        folder,
        file(table),
        columns,
        row -> {
          if (!superseded.contains(row.text("run_id"))) {
            sink.accept(row);
          }
        });
  }
}
