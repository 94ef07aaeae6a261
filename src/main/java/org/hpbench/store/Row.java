package org.hpbench.store;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row read from a Parquet file. A column that the file lacks is NULL. */
final class Row {
  private final Map<String, Integer> positions;
  private final @Nullable Object[] values;

  Row(Map<String, Integer> positions, @Nullable Object[] values) {
    this.positions = positions;
    this.values = values;
  }

  @Nullable Object get(String column) {
    Integer position = positions.get(column);
    return position == null ? null : values[position];
  }

  /** Empty for NULL. */
  String text(String column) {
    return Objects.toString(get(column), "");
  }

  /** NaN for NULL. */
  double real(String column) {
    return get(column) instanceof Double x ? x : Double.NaN;
  }

  /** 0 for NULL. */
  long count(String column) {
    return get(column) instanceof Number n ? n.longValue() : 0;
  }

  boolean flag(String column) {
    return get(column) instanceof Boolean b && b;
  }
}
