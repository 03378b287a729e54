package madelung.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import madelung.engine.RunKey;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A table's columns, each with the rule that fills it from a {@code T}. */
final class Columns<T> {
  private final List<StructField> fields = new ArrayList<>();
  private final List<Function<T, @Nullable Object>> rules = new ArrayList<>();

  static <T> Columns<T> keyed(Function<T, RunKey> key) {
    return new Columns<T>()
        .text("run_id", row -> key.apply(row).id())
        .text("structure", row -> key.apply(row).structure())
        .small("frame", row -> key.apply(row).frame())
        .small("size", row -> key.apply(row).size())
        .number("displacement", row -> key.apply(row).displacement())
        .whole("seed", row -> key.apply(row).seed())
        .whole("ions", row -> key.apply(row).ions());
  }

  Columns<T> text(String name, Function<T, String> rule) {
    return add(name, DataTypes.StringType, false, rule::apply);
  }

  Columns<T> small(String name, Function<T, Integer> rule) {
    return add(name, DataTypes.IntegerType, false, rule::apply);
  }

  Columns<T> whole(String name, Function<T, Long> rule) {
    return add(name, DataTypes.LongType, false, rule::apply);
  }

  Columns<T> number(String name, Function<T, Double> rule) {
    return add(name, DataTypes.DoubleType, false, rule::apply);
  }

  Columns<T> optional(String name, Function<T, @Nullable Double> rule) {
    return optional(name, DataTypes.DoubleType, rule::apply);
  }

  Columns<T> optional(String name, DataType type, Function<T, @Nullable Object> rule) {
    return add(name, type, true, rule);
  }

  private Columns<T> add(
      String name, DataType type, boolean nullable, Function<T, @Nullable Object> rule) {
    fields.add(DataTypes.createStructField(name, type, nullable));
    rules.add(rule);
    return this;
  }

  StructType schema() {
    return DataTypes.createStructType(fields);
  }

  Row row(T source) {
    @Nullable Object[] values = new Object[rules.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = rules.get(i).apply(source);
    }
    return RowFactory.create(values);
  }
}
