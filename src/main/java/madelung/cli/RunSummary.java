package madelung.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import madelung.engine.Plan;
import madelung.engine.RunResult;
import madelung.spark.Sessions;
import madelung.tables.ResultFolder;
import madelung.tables.SiteRows;
import madelung.tables.Table;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The job's rows of the {@code madelung} table: a short selection as a table, else all of them. */
final class RunSummary {
  private static final int SHORT_TABLE_ROWS = 60;
  private static final StructType SCHEMA = Table.MADELUNG.schema();

  private final RowFormat format;
  private final int runs;
  private final Map<String, Integer> orderOfRun = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  RunSummary(List<Plan> plans, RowFormat format) {
    this.format = format;
    runs = plans.size();
    plans.stream()
        .limit(format.isTable() ? SHORT_TABLE_ROWS : runs)
        .forEach(plan -> orderOfRun.put(plan.id(), orderOfRun.size()));
  }

  void add(RunResult run) {
    if (orderOfRun.containsKey(run.key().id())) {
      rows.addAll(SiteRows.of(run));
    }
  }

  void addStored(ResultFolder folder, Set<String> stored) {
    List<String> wanted = orderOfRun.keySet().stream().filter(stored::contains).toList();
    rows.addAll(
        folder
            .read(Sessions.get(), Table.MADELUNG)
            .where(functions.col("run_id").isInCollection(wanted))
            .collectAsList());
  }

  void print(PrintWriter out, PrintWriter err, ResultFolder folder) {
    if (rows.isEmpty()) {
      return;
    }
    // Each site's runs stand together, as in the paper's tables.
    rows.sort(Comparator.comparing(row -> orderOfRun.get(row.getString(0))));
    Map<List<Object>, Integer> orderOfSite = new HashMap<>();
    rows.forEach(row -> orderOfSite.putIfAbsent(siteOf(row), orderOfSite.size()));
    rows.sort(Comparator.comparing(row -> orderOfSite.get(siteOf(row))));

    List<String> columns = format.isTable() ? shortColumns() : List.of(SCHEMA.fieldNames());
    List<Row> shown = format.isTable() ? rows.stream().limit(SHORT_TABLE_ROWS).toList() : rows;
    format.print(out, columns, shown.stream().map(row -> values(row, columns)).iterator());
    boolean cut = shown.size() < rows.size() || orderOfRun.size() < runs;
    err.println(
        (cut ? "These are the first rows. " : "")
            + "The tables are in "
            + folder.name()
            + "; query them with madelung sql");
  }

  private List<String> shortColumns() {
    boolean spread = rows.stream().anyMatch(row -> row.getDouble(SCHEMA.fieldIndex("std")) > 1e-9);
    List<String> columns = new ArrayList<>(List.of("structure", "site"));
    addIfVarying(columns, "frame");
    columns.add("size");
    addIfVarying(columns, "displacement");
    addIfVarying(columns, "seed");
    columns.add("ions");
    columns.addAll(
        spread
            ? List.of("targets", "madelung", "std", "ewald", "error", "rms_error")
            : List.of("sphere_ions", "sphere_charge", "madelung", "ewald", "error"));
    return columns;
  }

  private void addIfVarying(List<String> columns, String column) {
    if (rows.stream().map(row -> row.get(SCHEMA.fieldIndex(column))).distinct().count() > 1) {
      columns.add(column);
    }
  }

  private static List<Object> siteOf(Row row) {
    return List.of(row.get(SCHEMA.fieldIndex("structure")), row.get(SCHEMA.fieldIndex("site")));
  }

  private static List<@Nullable Object> values(Row row, List<String> columns) {
    return columns.stream().map(column -> row.get(SCHEMA.fieldIndex(column))).toList();
  }
}
