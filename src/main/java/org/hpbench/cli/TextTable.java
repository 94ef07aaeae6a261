package org.hpbench.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints rows in aligned columns: numbers to the right and to four digits, text to the left. */
final class TextTable {
  /** A number that the caller has spelled already. */
  record Figure(String text) {
    static final Figure NONE = new Figure("-");

    static Figure of(String format, double x) {
      return Double.isFinite(x) ? new Figure(String.format(Locale.ROOT, format, x)) : NONE;
    }

    static Figure count(long n) {
      return new Figure(String.format(Locale.ROOT, "%,d", n));
    }
  }

  private TextTable() {}

  static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  static void print(PrintWriter out, List<String> columns, List<List<@Nullable Object>> rows) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(columns.stream().map(TextTable::text).toList());
    rows.forEach(row -> lines.add(row.stream().map(TextTable::text).toList()));
    int[] widths = new int[columns.size()];
    boolean[] numeric = new boolean[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      for (List<String> line : lines) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
      for (List<@Nullable Object> row : rows) {
        numeric[i] |= row.get(i) instanceof Number || row.get(i) instanceof Figure;
      }
    }
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        text.append(numeric[i] ? padding + line.get(i) : line.get(i) + padding).append("  ");
      }
      out.println(text.toString().stripTrailing());
    }
  }

  private static String text(@Nullable Object value) {
    if (value == null) {
      return "NULL";
    }
    if (value instanceof Figure figure) {
      return figure.text();
    }
    if (value instanceof Double x) {
      String format = x == 0 || (Math.abs(x) >= 0.01 && Math.abs(x) < 9999) ? "%.4g" : "%.3e";
      return String.format(Locale.ROOT, format, x);
    }
    return oneLine(Json.cellText(value));
  }

  /** Control characters in stored text would break the layout, or command the terminal. */
  static String oneLine(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
  }
}
