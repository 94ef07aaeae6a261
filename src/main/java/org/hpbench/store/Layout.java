package org.hpbench.store;

import java.util.Locale;
import java.util.UUID;
import org.hpbench.run.Table;

/** The names of a store's files, relative to its folder. docs/tables.md shows the whole tree. */
final class Layout {
  /** Raise this when an older version could misread the store, or lose data by rewriting it. */
  static final int FORMAT = 1;

  static final String PRIVATE = "_hpbench";
  static final String FORMAT_FILE = PRIVATE + "/format";
  static final String MANIFESTS = PRIVATE + "/manifests";
  static final String INCOMING = PRIVATE + "/incoming";
  static final String STAGING = PRIVATE + "/staging";
  static final String LOCKS = PRIVATE + "/locks";

  private Layout() {}

  /** Each attempt at writing takes a new id, so that no two ever write to one file. */
  static String newId() {
    return UUID.randomUUID().toString();
  }

  static String committed(Table<?> table, String id) {
    return table.name() + "/" + id + ".parquet";
  }

  /** Where a table's file waits until a manifest names it. */
  static String staged(String committed) {
    return STAGING + "/" + committed.replace('/', '.');
  }

  static String incoming(Table<?> table, String segment) {
    return INCOMING + "/" + segment + "." + table.name() + ".parquet";
  }

  /** Padded, so that names sort as the numbers do. */
  static String serial(long number) {
    return String.format(Locale.ROOT, "%010d", number);
  }
}
