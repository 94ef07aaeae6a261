package org.hpbench.run;

import java.util.List;

/** The one description of a table, from which its Parquet schema, JSON and CSV all derive. */
public record Table<R>(String name, List<Column<R>> columns) {
  public Table {
    columns = List.copyOf(columns);
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }
}
