package madelung.released;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import madelung.cli.Cli;
import madelung.spark.Sessions;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each folder under {@code stored} holds what a release made of one job. Never remake one. */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/stored");
  private static final Path JOB = STORED.resolve("format-1/job.yaml");

  /** These depend on the machine, so only whether they are null is compared. */
  private static final Set<String> CIRCUMSTANCES =
      Set.of("seconds", "seconds_ewald", "cores", "kernel", "path");

  private static final Set<String> EXACT =
      Set.of("displacement", "charge", "x", "y", "z", "sphere_ions", "sphere_charge");
  private static final Set<String> GEOMETRY = Set.of("net_charge", "volume", "r0", "r_m");
  private static final double SUMS = 1e-11;

  /** A fit takes logarithms of errors as small as 1e-2, which magnifies their rounding. */
  private static final double FITS = 1e-8;

  private static final double VOLT_ANGSTROMS = 14.3996;
  private static final double GIGAPASCALS = 160.218;

  @TempDir static Path folder;
  private static final Map<String, Parquet> released = new HashMap<>();

  /** A table as plain Spark reads it, with its files' own schema. */
  private record Parquet(List<StructField> fields, List<Row> rows) {
    static Parquet read(Path results, String table) {
      Dataset<Row> data = Sessions.get().read().parquet(results.resolve(table).toString());
      List<String> key =
          Stream.of("run_id", "structure", "site", "displacement", "index")
              .filter(List.of(data.columns())::contains)
              .toList();
      Comparator<Row> order =
          Comparator.comparing(row -> key.stream().map(row::<Object>getAs).toList().toString());
      return new Parquet(
          List.of(data.schema().fields()), data.collectAsList().stream().sorted(order).toList());
    }

    String[] columns() {
      return fields.stream()
          .map(field -> field.name() + " " + field.dataType().simpleString())
          .toArray(String[]::new);
    }
  }

  @BeforeAll
  static void runTheJobAfresh() {
    for (String table : List.of("runs", "madelung", "ions", "convergence")) {
      released.put(table, Parquet.read(STORED.resolve("format-1/results"), table));
    }
    Cli run = Cli.sweep(folder.resolve("fresh"), JOB);
    assertThat(run.status()).as(run.err()).isZero();
  }

  private static Parquet released(String table) {
    return Objects.requireNonNull(released.get(table));
  }

  private static Path copyOfResults(Object format, Path scratch) throws IOException {
    Path results = STORED.resolve("format-" + format + "/results");
    Path copy = scratch.resolve("results");
    try (Stream<Path> tree = Files.walk(results)) {
      for (Path file : tree.toList()) {
        Files.copy(file, copy.resolve(results.relativize(file).toString()));
      }
    }
    return copy;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theOldJobStillFindsItsRuns(int format, @TempDir Path scratch) throws IOException {
    Path old = copyOfResults(format, scratch);
    Cli check = Cli.run("check", "--in", old);
    assertThat(check.status()).as(check.err()).isZero();
    String salt = "SELECT madelung FROM madelung WHERE site = 'Na' AND size = 3";
    assertThat(Double.parseDouble(Cli.sql(old, salt).get(0).get("madelung")))
        .isCloseTo(-1.7399266972674, within(1e-11));
    assertThat(Cli.sweep(old, JOB).err()).contains("7 of 7 runs are already stored");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oldResultsOpenWhole(int format, @TempDir Path scratch) throws IOException {
    Path old = copyOfResults(format, scratch);
    Map.of("runs", 7, "madelung", 15, "ions", 102, "convergence", 10)
        .forEach((table, count) -> assertOpensWhole(old, table, count));
  }

  @Test
  void theTablesOfEveryKindOpenWholeAndKeepTheirColumns(@TempDir Path scratch) throws IOException {
    Path job = STORED.resolve("format-2-kinds/job.yaml");
    Path old = copyOfResults("2-kinds", scratch);
    assertThat(Cli.sweep(old, job).err()).contains("8 of 8 runs are already stored");
    Path fresh = scratch.resolve("fresh");
    assertThat(Cli.sweep(fresh, job).status()).isZero();

    String[] tables = old.toFile().list((parent, name) -> !name.startsWith("_"));
    assertThat(tables).hasSize(14);
    for (String table : tables) {
      Parquet stored = Parquet.read(old, table);
      assertOpensWhole(old, table, stored.rows().size());
      assertThat(Parquet.read(fresh, table).columns()).startsWith(stored.columns());
    }
  }

  private static void assertOpensWhole(Path old, String table, int count) {
    Parquet stored = Parquet.read(old, table);
    assertThat(Cli.sql(old, "DESCRIBE " + table))
        .extracting(row -> row.get("col_name") + " " + row.get("data_type"))
        .startsWith(stored.columns());

    assertThat(Cli.sql(old, "FROM " + table))
        .hasSize(count)
        .extracting(
            row -> stored.fields().stream().map(field -> parsed(field, row)).collect(joining(",")))
        .containsExactlyInAnyOrderElementsOf(
            stored.rows().stream().map(StoredFormatTest::joined).toList());
  }

  private static String parsed(StructField field, Map<String, String> row) {
    String text = Objects.requireNonNull(row.get(field.name()), field.name());
    return isReal(field) && !text.isEmpty() ? Double.valueOf(text).toString() : text;
  }

  private static String joined(Row row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> Objects.toString(row.get(i), ""))
        .collect(joining(","));
  }

  private static boolean isReal(StructField field) {
    return field.dataType().equals(DataTypes.DoubleType);
  }

  @ParameterizedTest
  @ValueSource(strings = {"runs", "madelung", "ions", "convergence"})
  void aFreshRunWritesTheSameColumnsAndValues(String table) {
    Parquet old = released(table);
    Parquet fresh = Parquet.read(folder.resolve("fresh"), table);
    assertThat(fresh.columns()).startsWith(old.columns());
    assertThat(fresh.rows()).hasSameSizeAs(old.rows());

    for (StructField field : old.fields()) {
      String column = field.name();
      int at = old.fields().indexOf(field);
      assertThat(fresh.rows())
          .as("nulls in " + column)
          .extracting(row -> row.isNullAt(at))
          .isEqualTo(old.rows().stream().map(row -> row.isNullAt(at)).toList());
      if (CIRCUMSTANCES.contains(column)) {
        continue;
      }
      if (isReal(field) && !EXACT.contains(column)) {
        compareSums(table, column, old.rows(), fresh.rows());
      } else {
        assertThat(fresh.rows())
            .as(column)
            .extracting(row -> row.get(at))
            .isEqualTo(old.rows().stream().map(row -> row.get(at)).toList());
      }
    }
  }

  /** The mesh promises an RMS error over a run's ions; everything else holds value by value. */
  private static void compareSums(String table, String column, List<Row> old, List<Row> fresh) {
    boolean fit = table.equals("convergence");
    Row mesh =
        released("runs").rows().stream()
            .filter(run -> "mesh".equals(run.getAs("engine")))
            .findFirst()
            .orElseThrow();
    int at = old.get(0).fieldIndex(column);
    double squares = 0;
    int meshed = 0;
    for (int i = 0; i < old.size(); i++) {
      Row row = old.get(i);
      if (row.isNullAt(at)) {
        continue;
      }
      double value = row.getDouble(at);
      double today = fresh.get(i).getDouble(at);
      if (row.getString(0).equals(mesh.getString(0)) && !GEOMETRY.contains(column)) {
        squares += (today - value) * (today - value);
        meshed++;
      } else {
        assertThat(today)
            .as(column + " of " + row)
            .isCloseTo(value, within((fit ? FITS : SUMS) * Math.max(1, Math.abs(value))));
      }
    }
    if (meshed > 0) {
      assertThat(Math.sqrt(squares / meshed))
          .as(column + " from the mesh")
          .isLessThan(meshAccuracy(column, mesh));
    }
  }

  /** The job's accuracies, which are in e/r0, in a column's unit. */
  private static double meshAccuracy(String column, Row run) {
    double accuracy = column.endsWith("ewald") ? 1e-8 : 1e-2;
    double volts = VOLT_ANGSTROMS / run.<Double>getAs("r0");
    double electronVolts = volts * run.<Long>getAs("ions");
    return accuracy
        * switch (column.replace("_ewald", "")) {
          case "potential" -> volts;
          case "energy" -> electronVolts;
          case "pressure" -> GIGAPASCALS * electronVolts / (3 * run.<Double>getAs("volume"));
          default -> 1;
        };
  }
}
