package org.hpbench.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;
import static org.hpbench.run.Column.Type.BIGINT;
import static org.hpbench.run.Column.Type.BOOLEAN;
import static org.hpbench.run.Column.Type.DOUBLE;
import static org.hpbench.run.Column.Type.INT;
import static org.hpbench.run.Column.Type.STRING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.View;
import org.hpbench.analysis.Views;
import org.hpbench.run.Column;
import org.hpbench.run.Table;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.jspecify.annotations.Nullable;

/** Gives Spark the store's tables, and the views that a statement needs. */
final class SqlCatalog {
  static final List<String> NAMES =
      Stream.concat(Store.TABLES.stream().map(Table::name), Views.ALL.stream().map(View::name))
          .toList();

  private static final int ROWS_PER_TASK = 20_000;

  private final SparkSession spark;
  private final Map<String, List<Snapshot.Source>> offered = new HashMap<>();
  private final Set<String> added = new HashSet<>();
  private final Map<String, Dataset<Row>> computed = new HashMap<>();
  private @Nullable Study computedFrom;

  SqlCatalog(SparkSession spark) {
    this.spark = spark;
  }

  /**
   * Prepares for the next statement.
   *
   * @param columnsOnly whether it reads no rows, so that empty views will do
   */
  void offer(Snapshot snapshot, boolean columnsOnly) {
    for (Table<?> table : Store.TABLES) {
      List<Snapshot.Source> sources = snapshot.sources(table);
      if (!sources.equals(offered.get(table.name()))) {
        read(sources, table).createOrReplaceTempView(table.name());
        offered.put(table.name(), sources);
      }
    }
    added.forEach(spark.catalog()::dropTempView);
    added.clear();
    if (columnsOnly) {
      for (View<?> view : Views.ALL) {
        spark
            .createDataFrame(List.<Row>of(), schema(view.table()))
            .createOrReplaceTempView(view.name());
        added.add(view.name());
      }
    }
  }

  /** False if there is no such view, or Spark has it already. */
  @SuppressWarnings("ReferenceEquality")
  boolean addView(String name, Supplier<Study> source) {
    View<?> view =
        Views.ALL.stream().filter(one -> one.name().equalsIgnoreCase(name)).findAny().orElse(null);
    if (view == null || !added.add(view.name())) {
      return false;
    }
    Study study = source.get();
    if (study != computedFrom) {
      computed.clear();
      computedFrom = study;
    }
    computed
        .computeIfAbsent(view.name(), unused -> compute(view, study))
        .createOrReplaceTempView(view.name());
    return true;
  }

  /**
   * Through an RDD, since Spark's optimiser would copy and compare a list's rows again and again.
   */
  private Dataset<Row> compute(View<?> view, Study study) {
    if (view.equals(Views.HEAD_TO_HEAD)) {
      return DuelFrame.of(spark, study, schema(view.table()));
    }
    List<Row> rows = view.rows(study).map(row -> RowFactory.create(row.toArray())).toList();
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(rows, 1 + rows.size() / ROWS_PER_TASK),
        schema(view.table()));
  }

  private static StructType schema(Table<?> table) {
    StructType schema = new StructType();
    for (Column<?> column : table.columns()) {
      schema = schema.add(column.name(), type(column.type()), true, column.doc());
    }
    return schema;
  }

  private Dataset<Row> read(List<Snapshot.Source> sources, Table<?> table) {
    StructType schema = schema(table);
    // Otherwise Spark takes a path with [ or * for a pattern.
    DataFrameReader reader = spark.read().schema(schema).option("__globPaths__", "false");
    List<String> whole = new ArrayList<>();
    List<Dataset<Row>> pieces = new ArrayList<>();
    for (Snapshot.Source source : sources) {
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
}
