package org.hpbench.store;

import java.util.List;
import org.hpbench.run.Table;
import org.hpbench.run.Tables;

/** Copies the rows that count from several parts into one staged part, and returns its id. */
record MergeTask(Folder folder, List<Part> parts) implements Workers.Task {
  @Override
  public String run() {
    String id = Layout.newId();
    for (Table<?> table : List.of(Tables.RUNS, Tables.STEPS)) {
      ParquetOutput.write(
          folder,
          Layout.staged(Layout.committed(table, id)),
          Rows.copyOf(table),
          sink -> parts.forEach(part -> part.read(folder, table, table.columnNames(), sink)));
    }
    return id;
  }
}
