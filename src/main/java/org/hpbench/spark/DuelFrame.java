package org.hpbench.spark;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.hpbench.analysis.Contender;
import org.hpbench.analysis.Duels;
import org.hpbench.analysis.Study;
import org.hpbench.analysis.Views;

/**
 * The view {@code head_to_head}, which has a row for every two strategies and so cannot be held. It
 * is the product of three small lists, and a function computes each row. Spark applies a query's
 * conditions on the keys to the lists, so only the duels that are asked for are computed.
 */
final class DuelFrame {
  private static final List<String> KEYS =
      List.of("accuracy", "problem_class", "cost", "strategy_key", "rival_key");

  private DuelFrame() {}

  static Dataset<Row> of(SparkSession spark, Study study, StructType schema) {
    List<Duels> duels = study.duels();
    List<String> keys = study.strategies().stream().map(Contender::key).toList();
    Broadcast<List<Duels>> shipped =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(duels);
    int revision = study.revision();
    UDF3<Integer, Integer, Integer, Row> duel =
        (heading, strategy, rival) ->
            RowFactory.create(
                Views.HEAD_TO_HEAD
                    .cells(shipped.value().get(heading).between(strategy, rival), revision)
                    .toArray());
    return numbered(spark, keys, "strategy")
        .crossJoin(numbered(spark, keys, "rival"))
        .where(col("strategy").notEqual(col("rival")))
        .crossJoin(headings(spark, duels))
        .withColumn(
            "duel",
            functions.udf(duel, schema).apply(col("heading"), col("strategy"), col("rival")))
        .select(
            Stream.of(schema.fieldNames())
                .map(name -> KEYS.contains(name) ? col(name) : col("duel").getField(name).as(name))
                .toArray(Column[]::new));
  }

  private static Dataset<Row> numbered(SparkSession spark, List<String> keys, String role) {
    return spark.createDataFrame(
        IntStream.range(0, keys.size()).mapToObj(i -> RowFactory.create(i, keys.get(i))).toList(),
        new StructType().add(role, DataTypes.IntegerType).add(role + "_key", DataTypes.StringType));
  }

  private static Dataset<Row> headings(SparkSession spark, List<Duels> duels) {
    List<Row> rows = new ArrayList<>();
    for (Duels one : duels) {
      Duels.Heading heading = one.heading();
      rows.add(
          RowFactory.create(
              rows.size(), heading.accuracy(), heading.problemClass(), heading.currency().label()));
    }
    return spark.createDataFrame(
        rows,
        new StructType()
            .add("heading", DataTypes.IntegerType)
            .add("accuracy", DataTypes.DoubleType)
            .add("problem_class", DataTypes.StringType)
            .add("cost", DataTypes.StringType));
  }
}
