package madelung.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The {@code convergence} table: least-squares fits of log rms_error against log N. */
final class Convergence {
  static final List<String> INPUTS =
      List.of("structure", "site", "displacement", "ions", "rms_error");

  static final Columns<Fit> COLUMNS =
      new Columns<Fit>()
          .text("structure", fit -> fit.series().structure())
          .text("site", fit -> fit.series().site())
          .number("displacement", fit -> fit.series().displacement())
          .whole("points", fit -> fit.line().getN())
          .optional("exponent", fit -> finite(-fit.line().getSlope()))
          .optional("exponent_error", Fit::exponentError)
          .optional("prefactor", fit -> finite(StrictMath.exp(fit.line().getIntercept())));

  record Series(String structure, String site, double displacement) {}

  record Fit(Series series, SimpleRegression line, long sizes) {
    /** Runs at only two sizes say nothing of how well a power law fits. */
    @Nullable Double exponentError() {
      return sizes < 3 ? null : finite(line.getSlopeStdErr());
    }
  }

  private record Point(long ions, double error) {}

  private final Map<Series, List<Point>> points =
      new TreeMap<>(
          Comparator.comparing(Series::structure)
              .thenComparing(Series::site)
              .thenComparingDouble(Series::displacement));

  /** Adds rows of the {@code madelung} table that have at least the columns {@link #INPUTS}. */
  void add(List<Row> rows, StructType schema) {
    int[] at = INPUTS.stream().mapToInt(schema::fieldIndex).toArray();
    for (Row row : rows) {
      if (!row.isNullAt(at[4]) && row.getDouble(at[4]) > 0) {
        Series series =
            new Series(row.getString(at[0]), row.getString(at[1]), row.getDouble(at[2]));
        points
            .computeIfAbsent(series, absent -> new ArrayList<>())
            .add(new Point(row.getLong(at[3]), row.getDouble(at[4])));
      }
    }
  }

  List<Row> rows() {
    return points.entrySet().stream()
        .map(series -> COLUMNS.row(fit(series.getKey(), series.getValue())))
        .toList();
  }

  /** Sorted, so that the bits do not depend on the order in which runs were stored. */
  private static Fit fit(Series series, List<Point> points) {
    SimpleRegression line = new SimpleRegression();
    points.stream()
        .sorted(Comparator.comparingLong(Point::ions).thenComparingDouble(Point::error))
        .forEachOrdered(
            point ->
                line.addData(StrictMath.log((double) point.ions()), StrictMath.log(point.error())));
    return new Fit(series, line, points.stream().mapToLong(Point::ions).distinct().count());
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
