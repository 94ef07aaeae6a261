package org.hpbench.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.View;
import org.jspecify.annotations.Nullable;

/** A table for the report's scripts. It is written by columns, with each text once, to be small. */
final class Sheet {
  private static final MathContext DIGITS = new MathContext(6);

  private final String name;
  private final List<String> columns;
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  /** The columns' names are separated by spaces. */
  Sheet(String name, String columns) {
    this.name = name;
    this.columns = List.of(columns.split(" ", -1));
  }

  static Sheet of(View<?> view, Study study, String columns) {
    Sheet sheet = new Sheet(view.name(), columns);
    int[] places = sheet.columns.stream().mapToInt(view.table().columnNames()::indexOf).toArray();
    view.rows(study).forEach(row -> sheet.add(Arrays.stream(places).mapToObj(row::get).toArray()));
    return sheet;
  }

  /** Takes text, booleans and numbers. A Double is rounded to six digits, and NaN is null. */
  void add(@Nullable Object... row) {
    rows.add(row);
  }

  void keepOnly(String column, Object value) {
    int place = columns.indexOf(column);
    rows.removeIf(row -> !value.equals(row[place]));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(name);
    for (int column = 0; column < columns.size(); column++) {
      Map<String, Integer> texts = new LinkedHashMap<>();
      json.writeObjectFieldStart(columns.get(column));
      json.writeArrayFieldStart("values");
      for (@Nullable Object[] row : rows) {
        write(json, row[column], texts);
      }
      json.writeEndArray();
      json.writeFieldName("texts");
      json.writeArray(texts.keySet().toArray(String[]::new), 0, texts.size());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, @Nullable Object value, Map<String, Integer> texts)
      throws IOException {
    if (value instanceof String text) {
      json.writeNumber(texts.computeIfAbsent(text, unused -> texts.size()));
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value == null || (value instanceof Double x && !Double.isFinite(x))) {
      json.writeNull();
    } else if (value instanceof Double x) {
      json.writeNumber(new BigDecimal(x.toString(), DIGITS).stripTrailingZeros());
    } else {
      json.writeNumber(value.toString());
    }
  }
}
