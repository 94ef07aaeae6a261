package org.hpbench.analysis;

import static org.hpbench.run.Column.Type.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hpbench.run.Column;
import org.hpbench.run.Table;
import org.jspecify.annotations.Nullable;

/** A table that is computed from a study when it is asked for. */
public final class View<R> {
  /** Stands for the study's revision, which rows do not know. */
  private static final Object EDITION = new Object();

  private final String name;
  private final Function<Study, Stream<R>> source;
  private final List<Column<R>> columns;

  View(String name, Function<Study, Stream<R>> source) {
    this(name, source, List.of());
  }

  private View(String name, Function<Study, Stream<R>> source, List<Column<R>> columns) {
    this.name = name;
    this.source = source;
    this.columns = columns;
  }

  View<R> with(String column, Column.Type type, Column.Getter<R> getter, String doc) {
    List<Column<R>> more = new ArrayList<>(columns);
    more.add(new Column<>(column, type, getter, doc));
    return new View<>(name, source, more);
  }

  /** Released columns keep their places, so later ones come after this. */
  View<R> withRevision() {
    return with("revision", INT, row -> EDITION, "The revision as of which runs were compared");
  }

  View<R> named(String other) {
    return new View<>(other, source, columns);
  }

  public String name() {
    return name;
  }

  /** For the columns' names, types and meanings. */
  public Table<?> table() {
    return new Table<>(name, columns);
  }

  public Stream<List<@Nullable Object>> rows(Study study) {
    return source.apply(study).map(row -> cells(row, study.revision()));
  }

  public List<@Nullable Object> cells(R row, int revision) {
    return columns.stream()
        .<@Nullable Object>map(column -> column.value(row))
        .<@Nullable Object>map(value -> EDITION.equals(value) ? (Object) revision : value)
        .toList();
  }
}
