package org.hpbench.run;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a table whose rows are made from objects of type {@code R}. */
public final class Column<R> {
  /** Values are String, Integer, Long, Double, Boolean, Instant and a Map of strings. */
  public enum Type {
    STRING,
    INT,
    BIGINT,
    DOUBLE,
    BOOLEAN,
    TIMESTAMP,
    MAP
  }

  /** Reads a column's value from a row's object. */
  @FunctionalInterface
  public interface Getter<R> {
    @Nullable Object get(R row);
  }

  private final String name;
  private final Type type;
  private final Getter<R> getter;
  private final String doc;

  public Column(String name, Type type, Getter<R> getter, String doc) {
    this.name = name;
    this.type = type;
    this.getter = getter;
    this.doc = doc;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public String doc() {
    return doc;
  }

  /**
   * Every output goes through here, so this is the one place where NaN and infinity become NULL.
   */
  public @Nullable Object value(R row) {
    Object value = getter.get(row);
    return value instanceof Double x && !Double.isFinite(x) ? null : value;
  }

  /** This column for rows that may hold an {@code R}; NULL in those that do not. */
  <S> Column<S> within(Function<S, Optional<R>> part) {
    return new Column<>(name, type, row -> part.apply(row).map(getter::get).orElse(null), doc);
  }
}
