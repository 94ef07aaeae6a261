package org.hpbench.cli;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hpbench.param.Param;
import org.jspecify.annotations.Nullable;

/** The ways to print rows. Tables are for people and round their numbers; the others do not. */
enum Format {
  TABLE,
  CSV,
  JSON;

  static final String HELP = "table (the default), csv or json.";

  static Format parse(String text) {
    Param<String> option = Param.choice("--format", "table", List.of("table", "csv", "json"), HELP);
    return valueOf(option.parse(text).toUpperCase(Locale.ROOT));
  }

  void print(PrintWriter out, List<String> columns, Stream<List<@Nullable Object>> rows) {
    switch (this) {
      case TABLE -> TextTable.print(out, columns, rows.toList());
      case CSV -> printCsv(out, columns, rows.iterator());
      case JSON -> Json.printRows(out, columns, rows.iterator());
    }
  }

  private static void printCsv(
      PrintWriter out, List<String> columns, Iterator<List<@Nullable Object>> rows) {
    out.println(columns.stream().map(Format::csvField).collect(Collectors.joining(",")));
    while (rows.hasNext()) {
      out.println(rows.next().stream().map(Format::csvField).collect(Collectors.joining(",")));
    }
  }

  /** NULL is an empty field, and empty text a pair of quotes. */
  private static String csvField(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    String text = Json.cellText(value);
    if (value instanceof Number) {
      return text;
    }
    // A spreadsheet would run such text as a formula; a parameter's "-0.05" is harmless.
    if (text.matches("(?s)(\\s*[-=+@]|[\t\r]).*")
        && !text.matches("-\\d+(\\.\\d+)?([eE]-?\\d+)?")) {
      text = "'" + text;
    }
    boolean plain = !text.isEmpty() && text.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
