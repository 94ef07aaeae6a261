package org.hpbench.store;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.timestampType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.hpbench.run.Column;
import org.hpbench.run.Table;

/** Writes a table's rows as one Parquet file, with only the API that Spark 3.5's Parquet has. */
final class ParquetOutput {
  /** A row group is held in memory until it is full, beside the solver's own needs. */
  private static final long ROW_GROUP_BYTES = 32L << 20;

  private ParquetOutput() {}

  /**
   * @param rows hands each row to the consumer that it is given
   */
  static <R> void write(Folder folder, String file, Table<R> table, Consumer<Consumer<R>> rows) {
    try {
      folder.attempt(
          "write",
          file,
          (fs, path) -> {
            try (FSDataOutputStream out = fs.create(path, false)) {
              ParquetWriter<R> writer =
                  new Builder<>(new Target(out), table)
                      .withoutDictionariesForReals()
                      .withConf(folder.configuration())
                      .withCompressionCodec(CompressionCodecName.SNAPPY)
                      .withRowGroupSize(ROW_GROUP_BYTES)
                      .build();
              rows.accept(row -> writeRow(folder, file, writer, row));
              // Not after a fault: with a footer, a part of the rows would pass for all of them.
              writer.close();
            }
            return true;
          });
    } catch (StoreException fault) {
      folder.discard(file);
      throw fault;
    }
  }

  /** Names the file here, lest the fault be blamed on the one that the rows are read from. */
  private static <R> void writeRow(Folder folder, String file, ParquetWriter<R> writer, R row) {
    try {
      writer.write(row);
    } catch (IOException | RuntimeException | FSError fault) {
      throw folder.failure("write", file, fault);
    }
  }

  private static Type field(Column<?> column) {
    String name = column.name();
    return switch (column.type()) {
      case STRING -> Types.optional(BINARY).as(stringType()).named(name);
      case INT -> Types.optional(INT32).named(name);
      case BIGINT -> Types.optional(INT64).named(name);
      case DOUBLE -> Types.optional(DOUBLE).named(name);
      case BOOLEAN -> Types.optional(BOOLEAN).named(name);
      case TIMESTAMP -> Types.optional(INT64).as(timestampType(true, TimeUnit.MICROS)).named(name);
      case MAP ->
          Types.optionalMap()
              .key(Types.required(BINARY).as(stringType()).named("key"))
              .value(Types.optional(BINARY).as(stringType()).named("value"))
              .named(name);
    };
  }

  private record Target(FSDataOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return new DelegatingPositionOutputStream(out) {
        @Override
        public long getPos() {
          return out.getPos();
        }

        /** Leaves the stream to {@link ParquetOutput#write}, which opened it. */
        @Override
        public void close() throws IOException {
          Folder.sync(out);
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return create(blockSizeHint);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }

  private static final class Builder<R> extends ParquetWriter.Builder<R, Builder<R>> {
    private final Table<R> table;

    Builder(OutputFile file, Table<R> table) {
      super(file);
      this.table = table;
    }

    /** Errors and times hardly ever repeat, so Parquet would build a dictionary only to drop it. */
    Builder<R> withoutDictionariesForReals() {
      table.columns().stream()
          .filter(column -> column.type() == Column.Type.DOUBLE)
          .forEach(column -> withDictionaryEncoding(column.name(), false));
      return this;
    }

    @Override
    protected Builder<R> self() {
      return this;
    }

    @Override
    protected WriteSupport<R> getWriteSupport(Configuration configuration) {
      return new RowSupport<>(table);
    }
  }

  private static final class RowSupport<R> extends WriteSupport<R> {
    private final Table<R> table;

    @SuppressWarnings("NullAway.Init")
    private RecordConsumer out;

    RowSupport(Table<R> table) {
      this.table = table;
    }

    @Override
    public WriteContext init(Configuration configuration) {
      Type[] fields = table.columns().stream().map(ParquetOutput::field).toArray(Type[]::new);
      return new WriteContext(
          new MessageType(table.name(), fields),
          Map.of("hpbench.format", Integer.toString(Layout.FORMAT)));
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      out = consumer;
    }

    @Override
    public void write(R row) {
      out.startMessage();
      for (int i = 0; i < table.columns().size(); i++) {
        Column<R> column = table.columns().get(i);
        Object value = column.value(row);
        if (value != null) {
          writeField(column.name(), i, column.type(), value);
        }
      }
      out.endMessage();
    }

    private void writeField(String name, int index, Column.Type type, Object value) {
      out.startField(name, index);
      switch (type) {
        case STRING -> out.addBinary(Binary.fromString((String) value));
        case INT -> out.addInteger((Integer) value);
        case BIGINT -> out.addLong((Long) value);
        case DOUBLE -> out.addDouble((Double) value);
        case BOOLEAN -> out.addBoolean((Boolean) value);
        case TIMESTAMP -> out.addLong(micros((Instant) value));
        case MAP -> writeMap((Map<?, ?>) value);
      }
      out.endField(name, index);
    }

    private static long micros(Instant instant) {
      return ChronoUnit.MICROS.between(Instant.EPOCH, instant);
    }

    private void writeMap(Map<?, ?> map) {
      out.startGroup();
      if (!map.isEmpty()) {
        out.startField("key_value", 0);
        map.forEach(
            (key, value) -> {
              out.startGroup();
              writeField("key", 0, Column.Type.STRING, key);
              writeField("value", 1, Column.Type.STRING, value);
              out.endGroup();
            });
        out.endField("key_value", 0);
      }
      out.endGroup();
    }
  }
}
