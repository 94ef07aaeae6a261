package org.hpbench.spark;

import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.hpbench.param.BadInputException;

/** Refuses the SQL that could change a file. */
final class SqlGuard {
  private static final Pattern INSPECTION =
      Pattern.compile("(?is)(\\s|--[^\\n]*+)*+(show|describe|desc|explain)\\s.*");
  private static final Pattern FOREIGN_CODE =
      Pattern.compile("(?im)^[-+: ]*ScriptTransformation |\\b(reflect|try_reflect|java_method)\\(");

  private SqlGuard() {}

  static boolean isInspection(String sql) {
    return INSPECTION.matcher(sql).matches();
  }

  /**
   * Spark runs a command as soon as it is given one, so the statement is only parsed here. The
   * grammar allows nothing but a query after DESCRIBE QUERY, which rules out WITH ... INSERT too.
   */
  static void checkStatement(SparkSession spark, String sql) throws ParseException {
    var unused = kind(spark, sql);
    if (isInspection(sql)) {
      return;
    }
    try {
      if (kind(spark, "DESCRIBE QUERY\n" + sql).startsWith("DescribeQuery")) {
        return;
      }
    } catch (ParseException notAQuery) {
      throw notAQuery();
    }
    throw notAQuery();
  }

  private static String kind(SparkSession spark, String sql) throws ParseException {
    Object plan = spark.sessionState().sqlParser().parsePlan(sql);
    return plan.getClass().getSimpleName();
  }

  private static BadInputException notAQuery() {
    return new BadInputException("sql only reads: give a query, DESCRIBE, SHOW or EXPLAIN");
  }

  /** Even a query can start a program or call a Java method. Its plan's classes vary by version. */
  static void checkPlan(Dataset<?> query) {
    Object plan = query.queryExecution().analyzed();
    if (FOREIGN_CODE.matcher(plan.toString()).find()) {
      throw new BadInputException(
          "sql only reads: TRANSFORM ... USING, reflect and java_method could change files");
    }
  }
}
