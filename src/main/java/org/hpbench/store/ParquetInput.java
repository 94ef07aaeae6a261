package org.hpbench.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Streams chosen columns of a file that {@link ParquetOutput} wrote. */
final class ParquetInput {
  private ParquetInput() {}

  static void read(Folder folder, String file, Collection<String> columns, Consumer<Row> sink) {
    folder.attempt(
        "read",
        file,
        (fs, path) -> {
          ParquetReadOptions options =
              HadoopReadOptions.builder(folder.configuration())
                  .usePageChecksumVerification(true)
                  .build();
          try (ParquetFileReader reader =
              ParquetFileReader.open(
                  HadoopInputFile.fromPath(path, folder.configuration()), options)) {
            MessageType stored = reader.getFileMetaData().getSchema();
            List<Type> fields =
                stored.getFields().stream().filter(f -> columns.contains(f.getName())).toList();
            MessageType wanted = new MessageType(stored.getName(), fields);
            reader.setRequestedSchema(wanted);
            PageReadStore pages;
            while ((pages = reader.readNextRowGroup()) != null) {
              readGroup(pages, wanted, sink);
            }
          }
          return true;
        });
  }

  private static void readGroup(PageReadStore pages, MessageType schema, Consumer<Row> sink) {
    Map<String, Integer> positions = new HashMap<>();
    schema.getFields().forEach(field -> positions.put(field.getName(), positions.size()));
    RecordReader<Group> records =
        new ColumnIOFactory()
            .getColumnIO(schema)
            .getRecordReader(pages, new GroupRecordConverter(schema));
    for (long n = 0; n < pages.getRowCount(); n++) {
      Group group = records.read();
      @Nullable Object[] values = new Object[positions.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = group.getFieldRepetitionCount(i) == 0 ? null : value(group, i);
      }
      sink.accept(new Row(positions, values));
    }
  }

  private static Object value(Group group, int i) {
    Type type = group.getType().getType(i);
    if (!type.isPrimitive()) {
      Group entries = group.getGroup(i, 0);
      Map<String, String> map = new LinkedHashMap<>();
      for (int k = 0; k < entries.getFieldRepetitionCount(0); k++) {
        Group entry = entries.getGroup(0, k);
        map.put(entry.getString(0, 0), entry.getString(1, 0));
      }
      return map;
    }
    if (type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation) {
      return Instant.EPOCH.plus(group.getLong(i, 0), ChronoUnit.MICROS);
    }
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case BINARY -> group.getString(i, 0);
      case INT32 -> group.getInteger(i, 0);
      case INT64 -> group.getLong(i, 0);
      case DOUBLE -> group.getDouble(i, 0);
      case BOOLEAN -> group.getBoolean(i, 0);
      default -> throw new IllegalStateException("unexpected column " + type);
    };
  }
}
