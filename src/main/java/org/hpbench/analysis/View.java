package org.hpbench.analysis;

import static org.hpbench.run.Column.Type.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hpbench.run.Column;
import org.hpbench.run.Table;
import org.jspecify.annotations.Nullable;

/** A table that is computed from a study when it is asked for. Its last column is the revision. */
public final class View<R> {
  private final String name;
  private final Function<Study, List<R>> source;
  private final List<Column<R>> columns;

  View(String name, Function<Study, List<R>> source) {
    this(name, source, List.of());
  }

  private View(String name, Function<Study, List<R>> source, List<Column<R>> columns) {
    this.name = name;
    this.source = source;
    this.columns = columns;
  }

  View<R> with(String column, Column.Type type, Column.Getter<R> getter, String doc) {
    List<Column<R>> more = new ArrayList<>(columns);
    more.add(new Column<>(column, type, getter, doc));
    return new View<>(name, source, more);
  }

  View<R> named(String other) {
    return new View<>(other, source, columns);
  }

  public String name() {
    return name;
  }

  /** For the columns' names, types and meanings. */
  public Table<?> table() {
    return table(0);
  }

  private Table<R> table(int revision) {
    String doc = "The one revision whose runs were compared";
    return new Table<>(name, with("revision", INT, row -> revision, doc).columns);
  }

  public Stream<List<@Nullable Object>> rows(Study study) {
    List<Column<R>> all = table(study.revision()).columns();
    return source.apply(study).stream()
        .map(row -> all.stream().<@Nullable Object>map(column -> column.value(row)).toList());
  }
}
