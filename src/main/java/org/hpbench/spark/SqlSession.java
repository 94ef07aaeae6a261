package org.hpbench.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterators;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.run.Column;
import org.hpbench.run.Table;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.jspecify.annotations.Nullable;

/** Spark SQL over a snapshot of a store. It accepts only statements that change nothing. */
public final class SqlSession implements AutoCloseable {
  private static final Pattern INSPECTION =
      Pattern.compile("(?is)(\\s|--[^\\n]*+)*+(show|describe|desc|explain)\\s.*");
  private static final Pattern UNKNOWN_TABLE =
      Pattern.compile("\\[TABLE_OR_VIEW_NOT_FOUND] The table or view (\\S+) ");

  private final SparkSession spark;

  /** Rows are fetched as they are consumed. Values are plain Java objects, lists and maps. */
  public record Result(List<String> columns, Stream<List<@Nullable Object>> rows) {}

  public SqlSession(SparkSettings settings) {
    SparkSession.Builder builder =
        SparkSession.builder()
            .appName("hpbench sql")
            .config("spark.sql.session.timeZone", "UTC")
            // Otherwise Spark makes a folder wherever the user happens to stand.
            .config("spark.sql.warehouse.dir", System.getProperty("java.io.tmpdir"));
    settings.values().forEach(builder::config);
    try {
      spark =
          builder
              .config("spark.sql.variable.substitute", "false")
              .config("spark.sql.datetime.java8API.enabled", "true")
              .getOrCreate();
    } catch (IllegalArgumentException badSetting) {
      throw new BadInputException("Spark refused a setting: " + badSetting.getMessage());
    }
  }

  /**
   * Runs one statement.
   *
   * @throws BadInputException if it is wrong, or would change something; also while rows are read
   */
  public Result query(Snapshot snapshot, String sql) {
    try {
      checkReadOnly(sql);
    } catch (ParseException fault) {
      throw explained(fault);
    }
    Store.TABLES.forEach(table -> read(snapshot, table).createOrReplaceTempView(table.name()));
    try {
      Dataset<Row> result = spark.sql(sql);
      Iterator<Row> rows = new Explaining(result.toLocalIterator());
      // Fetches the first rows now, so that most faults come before anything is printed.
      var unused = rows.hasNext();
      return new Result(
          List.of(result.columns()),
          StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, 0), false)
              .map(row -> SqlValues.cells(row, result.schema())));
    } catch (Exception fault) {
      throw explained(fault);
    }
  }

  /**
   * Spark runs a command as soon as it is given one, so the statement is only parsed here. The
   * grammar allows nothing but a query after DESCRIBE QUERY, which rules out WITH ... INSERT too.
   */
  private void checkReadOnly(String sql) throws ParseException {
    spark.sessionState().sqlParser().parsePlan(sql);
    if (INSPECTION.matcher(sql).matches()) {
      return;
    }
    try {
      Object plan = spark.sessionState().sqlParser().parsePlan("DESCRIBE QUERY\n" + sql);
      if (plan.getClass().getSimpleName().startsWith("DescribeQuery")) {
        return;
      }
    } catch (ParseException notAQuery) {
      throw readOnly();
    }
    throw readOnly();
  }

  private static BadInputException readOnly() {
    return new BadInputException("sql only reads: give a query, DESCRIBE, SHOW or EXPLAIN");
  }

  private Dataset<Row> read(Snapshot snapshot, Table<?> table) {
    StructType schema = new StructType();
    for (Column<?> column : table.columns()) {
      schema = schema.add(column.name(), type(column.type()), true, column.doc());
    }
    // Otherwise Spark takes a path with [ or * for a pattern.
    DataFrameReader reader = spark.read().schema(schema).option("__globPaths__", "false");
    List<String> whole = new ArrayList<>();
    List<Dataset<Row>> pieces = new ArrayList<>();
    for (Snapshot.Source source : snapshot.sources(table)) {
      String path = source.path();
      if (source.superseded().isEmpty()) {
        whole.add(path);
      } else {
        Object[] ids = source.superseded().toArray();
        pieces.add(reader.parquet(path).where(not(col("run_id").isin(ids))));
      }
    }
    Dataset<Row> rows =
        whole.isEmpty()
            ? spark.createDataFrame(List.<Row>of(), schema)
            : reader.parquet(whole.toArray(String[]::new));
    return pieces.stream().reduce(rows, Dataset::union);
  }

  private static DataType type(Column.Type type) {
    return switch (type) {
      case STRING -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case BIGINT -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
      case BOOLEAN -> DataTypes.BooleanType;
      case TIMESTAMP -> DataTypes.TimestampType;
      case MAP -> DataTypes.createMapType(DataTypes.StringType, DataTypes.StringType);
    };
  }

  /** Bad input where the statement is at fault; otherwise the fault as it is. */
  private static RuntimeException explained(Exception fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException bad) {
        return bad;
      }
      if (isUsersFault(cause)) {
        String message = String.valueOf(cause.getMessage());
        return unknownTable(message).orElseGet(() -> new BadInputException(withoutPlan(message)));
      }
    }
    return fault instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(fault);
  }

  /** SQLSTATE classes 21 and 22 are faults in values, such as a division by zero. */
  private static boolean isUsersFault(Throwable fault) {
    return fault instanceof AnalysisException
        || (fault instanceof SparkThrowable spark
            && String.valueOf(spark.getSqlState()).matches("(21|22|42|0A|P0).*"));
  }

  private static Optional<BadInputException> unknownTable(String message) {
    Matcher matcher = UNKNOWN_TABLE.matcher(message);
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    List<String> tables = Store.TABLES.stream().map(Table::name).toList();
    return Optional.of(Names.unknown("table", matcher.group(1).replace("`", ""), tables));
  }

  private static String withoutPlan(String message) {
    return message.replaceFirst("(?s);\\n.*", "").strip();
  }

  private record Explaining(Iterator<Row> rows) implements Iterator<Row> {
    @Override
    public boolean hasNext() {
      try {
        return rows.hasNext();
      } catch (Exception fault) {
        throw explained(fault);
      }
    }

    @Override
    public Row next() {
      return rows.next();
    }
  }

  @Override
  public void close() {
    spark.stop();
  }
}
