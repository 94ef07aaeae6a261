package org.hpbench.store;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FSError;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.MessageColumnIO;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** Reads files that {@link ParquetOutput} wrote, with this version's columns or another's. */
final class ParquetInput {
  private ParquetInput() {}

  /** Reads only the footer, which a truncated file has lost. Returns the file's columns. */
  static List<String> columns(Folder folder, String file) {
    return read(folder, file, List.of(), row -> {});
  }

  /** Streams the chosen columns, and returns the names of all that the file has. */
  static List<String> read(
      Folder folder, String file, Collection<String> columns, Consumer<Row> sink) {
    ParquetReadOptions options =
        HadoopReadOptions.builder(folder.configuration()).usePageChecksumVerification(true).build();
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(folder.path(file), folder.configuration()), options)) {
      MessageType stored = reader.getFileMetaData().getSchema();
      if (!columns.isEmpty()) {
        List<Type> fields =
            stored.getFields().stream().filter(f -> columns.contains(f.getName())).toList();
        stream(reader, new MessageType(stored.getName(), fields), sink);
      }
      return stored.getFields().stream().map(Type::getName).toList();
    } catch (StoreException sinkFault) {
      throw sinkFault;
    } catch (IOException | RuntimeException | FSError fault) {
      throw StoreException.damage(folder.failure("read", file, fault).finding(), fault);
    }
  }

  private static void stream(ParquetFileReader reader, MessageType wanted, Consumer<Row> sink)
      throws IOException {
    reader.setRequestedSchema(wanted);
    MessageColumnIO io = new ColumnIOFactory().getColumnIO(wanted);
    PageReadStore pages;
    while ((pages = reader.readNextRowGroup()) != null) {
      RecordReader<Row> rows = io.getRecordReader(pages, new RowMaterializer(wanted));
      for (long n = 0; n < pages.getRowCount(); n++) {
        sink.accept(rows.read());
      }
    }
  }
}
