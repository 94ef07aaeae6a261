package org.hpbench.spark;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.hpbench.analysis.Study;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.store.Scope;
import org.hpbench.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** Spark SQL over a snapshot of a store. It accepts only statements that change nothing. */
public final class SqlSession implements AutoCloseable {
  private static final Pattern UNKNOWN_TABLE =
      Pattern.compile("\\[TABLE_OR_VIEW_NOT_FOUND] The table or view (\\S+) ");

  private final SparkSession spark;
  private final SqlCatalog catalog;

  /** Rows are fetched as they are consumed. Values are plain Java objects, lists and maps. */
  public record Result(List<String> columns, Stream<List<@Nullable Object>> rows) {}

  public SqlSession(SparkSettings settings) {
    SparkSession.Builder builder =
        SparkSession.builder()
            .appName("hpbench sql")
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.hadoop.parquet.page.verify-checksum.enabled", "true")
            // Otherwise Spark makes a folder wherever the user happens to stand.
            .config("spark.sql.warehouse.dir", System.getProperty("java.io.tmpdir"));
    settings.values().forEach(builder::config);
    try {
      spark =
          builder
              .config("spark.sql.variable.substitute", "false")
              .config("spark.sql.datetime.java8API.enabled", "true")
              // SqlGuard reads plans as text.
              .config("spark.sql.debug.maxToStringFields", Integer.MAX_VALUE)
              .getOrCreate();
    } catch (IllegalArgumentException badSetting) {
      throw new BadInputException("Spark refused a setting: " + badSetting.getMessage());
    }
    catalog = new SqlCatalog(spark);
  }

  /** Runs one statement, with views of the newest revision's runs. */
  public Result query(Snapshot snapshot, String sql) {
    return query(snapshot, () -> snapshot.study(Scope.NEWEST, note -> {}), sql);
  }

  /**
   * Runs one statement.
   *
   * @param study asked only if the statement reads a view; views are kept while it gives the same
   * @throws BadInputException if it is wrong, or would change something; also while rows are read
   */
  public Result query(Snapshot snapshot, Supplier<Study> study, String sql) {
    try {
      SqlGuard.checkStatement(spark, sql);
    } catch (ParseException fault) {
      throw explained(fault);
    }
    catalog.offer(snapshot, SqlGuard.isInspection(sql));
    try {
      Dataset<Row> result = resolve(sql, study);
      SqlGuard.checkPlan(result);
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
   * A view is computed when Spark misses it, so its name in a comment or a string costs nothing.
   */
  private Dataset<Row> resolve(String sql, Supplier<Study> study) {
    while (true) {
      try {
        return spark.sql(sql);
      } catch (Exception fault) {
        Optional<String> name = missingTable(String.valueOf(fault.getMessage()));
        if (name.isEmpty() || !catalog.addView(name.get(), study)) {
          throw fault;
        }
      }
    }
  }

  /** Makes the running query fail. May be called from any thread. */
  public void cancel() {
    spark.sparkContext().cancelAllJobs();
  }

  /** Bad input where the statement is at fault; otherwise the fault as it is. */
  private static RuntimeException explained(Exception fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException bad) {
        return bad;
      }
      if (isUsersFault(cause)) {
        String message = String.valueOf(cause.getMessage());
        return missingTable(message)
            .map(name -> Names.unknown("table", name, SqlCatalog.NAMES))
            .orElseGet(() -> new BadInputException(withoutPlan(message)));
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

  private static Optional<String> missingTable(String message) {
    Matcher matcher = UNKNOWN_TABLE.matcher(message);
    return matcher.lookingAt() ? Optional.of(matcher.group(1).replace("`", "")) : Optional.empty();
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
