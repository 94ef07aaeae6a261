package org.hpbench.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Assembles the rows of one row group. Rows share the strings of a column's dictionary. */
final class RowMaterializer extends RecordMaterializer<Row> {
  private final Map<String, Integer> positions = new HashMap<>();
  private final @Nullable Object[] values;
  private final GroupConverter root;

  RowMaterializer(MessageType schema) {
    values = new Object[schema.getFieldCount()];
    List<Converter> fields = new ArrayList<>();
    for (Type field : schema.getFields()) {
      int position = fields.size();
      positions.put(field.getName(), position);
      fields.add(converter(field, value -> values[position] = value));
    }
    root = new Group(fields, () -> Arrays.fill(values, null), () -> {});
  }

  @Override
  public Row getCurrentRecord() {
    return new Row(positions, values.clone());
  }

  @Override
  public GroupConverter getRootConverter() {
    return root;
  }

  private static Converter converter(Type field, Consumer<Object> sink) {
    if (!field.isPrimitive()) {
      return map(sink);
    }
    if (field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation) {
      return new Plain(micros -> sink.accept(Instant.EPOCH.plus((Long) micros, ChronoUnit.MICROS)));
    }
    return field.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.BINARY
        ? new Text(sink::accept)
        : new Plain(sink);
  }

  private static Converter map(Consumer<Object> sink) {
    Map<String, String> map = new LinkedHashMap<>();
    String[] key = {""};
    List<Converter> sides =
        List.of(new Text(text -> key[0] = text), new Text(text -> map.put(key[0], text)));
    Converter entry = new Group(sides, () -> {}, () -> {});
    return new Group(List.of(entry), map::clear, () -> sink.accept(new LinkedHashMap<>(map)));
  }

  private static final class Group extends GroupConverter {
    private final List<Converter> fields;
    private final Runnable onStart;
    private final Runnable onEnd;

    Group(List<Converter> fields, Runnable onStart, Runnable onEnd) {
      this.fields = fields;
      this.onStart = onStart;
      this.onEnd = onEnd;
    }

    @Override
    public Converter getConverter(int index) {
      return fields.get(index);
    }

    @Override
    public void start() {
      onStart.run();
    }

    @Override
    public void end() {
      onEnd.run();
    }
  }

  private static final class Plain extends PrimitiveConverter {
    private final Consumer<Object> sink;

    Plain(Consumer<Object> sink) {
      this.sink = sink;
    }

    @Override
    public void addInt(int value) {
      sink.accept(value);
    }

    @Override
    public void addLong(long value) {
      sink.accept(value);
    }

    @Override
    public void addDouble(double value) {
      sink.accept(value);
    }

    @Override
    public void addBoolean(boolean value) {
      sink.accept(value);
    }
  }

  private static final class Text extends PrimitiveConverter {
    private final Consumer<String> sink;
    private String[] words = {};

    Text(Consumer<String> sink) {
      this.sink = sink;
    }

    @Override
    public boolean hasDictionarySupport() {
      return true;
    }

    @Override
    public void setDictionary(Dictionary dictionary) {
      words = new String[dictionary.getMaxId() + 1];
      Arrays.setAll(words, id -> dictionary.decodeToBinary(id).toStringUsingUTF8());
    }

    @Override
    public void addValueFromDictionary(int id) {
      sink.accept(words[id]);
    }

    @Override
    public void addBinary(Binary value) {
      sink.accept(value.toStringUsingUTF8());
    }
  }
}
