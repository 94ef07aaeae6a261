package org.hpbench.store;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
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
            MessageColumnIO io = new ColumnIOFactory().getColumnIO(wanted);
            PageReadStore pages;
            while ((pages = reader.readNextRowGroup()) != null) {
              RecordReader<Row> rows = io.getRecordReader(pages, new RowMaterializer(wanted));
              for (long n = 0; n < pages.getRowCount(); n++) {
                sink.accept(rows.read());
              }
            }
          }
          return true;
        });
  }
}
