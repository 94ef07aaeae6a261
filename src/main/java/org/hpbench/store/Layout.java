package org.hpbench.store;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hpbench.run.Table;

/** The names of a store's files, relative to its folder. docs/tables.md shows the whole tree. */
final class Layout {
  /** Raise this when an older version could misread the store. A new column needs no rise. */
  static final int FORMAT = 1;

  static final String PRIVATE = "_hpbench";
  static final String FORMAT_FILE = PRIVATE + "/format";
  static final String MANIFESTS = PRIVATE + "/manifests";
  static final String INCOMING = PRIVATE + "/incoming";
  static final String STAGING = PRIVATE + "/staging";
  static final String LOCKS = PRIVATE + "/locks";
  static final String ASIDE = PRIVATE + "/aside";
  static final String REFERENCES = PRIVATE + "/references";
  static final String DRAFT = ".draft";
  static final String TABLE_FILE = "[a-z_]+/[-.\\w]+\\.parquet";

  private static final Pattern EPOCH = Pattern.compile(INCOMING + "/(\\d{10})-");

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

  /** Undoes {@link #staged}, and leaves other names as they are. */
  static String unstaged(String file) {
    return file.replaceFirst("^" + STAGING + "/([a-z_]+)\\.", "$1/");
  }

  static boolean belongs(String committed, Table<?> table) {
    return committed.startsWith(table.name() + "/");
  }

  /** The file of the same id in another table. */
  static String sibling(String committed, Table<?> table) {
    return table.name() + committed.substring(committed.indexOf('/'));
  }

  static String manifest(long generation) {
    return MANIFESTS + "/" + serial(generation);
  }

  /** Empty for a file that no task wrote. */
  static OptionalLong epoch(String incoming) {
    Matcher name = EPOCH.matcher(incoming);
    return name.lookingAt() ? OptionalLong.of(Long.parseLong(name.group(1))) : OptionalLong.empty();
  }

  /** Padded, so that names sort as the numbers do. */
  static String serial(long number) {
    return String.format(Locale.ROOT, "%010d", number);
  }
}
