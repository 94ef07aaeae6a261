package org.hpbench.spark;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Turns Spark's values into Java's. */
final class SqlValues {
  private SqlValues() {}

  static List<@Nullable Object> cells(Row row, StructType schema) {
    List<@Nullable Object> cells = new ArrayList<>();
    StructField[] fields = schema.fields();
    for (int i = 0; i < fields.length; i++) {
      cells.add(plain(row.get(i), fields[i].dataType()));
    }
    return cells;
  }

  /**
   * Collections are converted by way of a Row, since Scala's converters differ between versions.
   */
  private static @Nullable Object plain(@Nullable Object value, DataType type) {
    if (value == null) {
      return null;
    }
    if (type instanceof ArrayType array) {
      List<@Nullable Object> list = new ArrayList<>();
      RowFactory.create(value).getList(0).forEach(x -> list.add(plain(x, array.elementType())));
      return list;
    }
    if (type instanceof MapType mapType) {
      Map<String, @Nullable Object> map = new TreeMap<>();
      RowFactory.create(value)
          .getJavaMap(0)
          .forEach((key, x) -> map.put(String.valueOf(key), plain(x, mapType.valueType())));
      return map;
    }
    if (type instanceof StructType struct) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      List<@Nullable Object> cells = cells((Row) value, struct);
      for (int i = 0; i < cells.size(); i++) {
        map.put(struct.fields()[i].name(), cells.get(i));
      }
      return map;
    }
    if (value instanceof Double x && !Double.isFinite(x)) {
      return null;
    }
    if (value instanceof Float x && !Float.isFinite(x)) {
      return null;
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
  }
}
