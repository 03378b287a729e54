package madelung.report;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import madelung.tables.ResultFolder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One self-contained page of findings and figures, with each figure beside it as SVG and CSV. */
public final class Report {
  /** The common pool may have a single thread, and these tasks mostly wait for Spark. */
  private static final Executor THREADS =
      task -> {
        Thread thread = new Thread(task, "report");
        thread.setDaemon(true);
        thread.start();
      };

  private static @Nullable CompletableFuture<Section> method;

  private Report() {}

  /**
   * Refuses a page that could not be written, and starts on the figures that need no tables. It is
   * optional, and needs neither Spark nor results.
   */
  public static void prepare(ResultFolder folder, @Nullable String out) {
    Destination.checked(folder, out);
    var unused = method();
  }

  /**
   * Writes the report on a folder that holds runs.
   *
   * @param out any Hadoop path; by default report.html in the folder
   * @return where the page is
   */
  public static String write(SparkSession spark, ResultFolder folder, @Nullable String out) {
    Destination destination = Destination.checked(folder, out);
    CompletableFuture<Section> method = method();
    Queries queries = new Queries(spark, folder);
    CompletableFuture<Row> totals = supplyAsync(() -> queries.rows("totals").get(0), THREADS);
    CompletableFuture<Section> time =
        supplyAsync(() -> TimeFigures.section(queries.rows("timings")), THREADS);
    Studies studies = Studies.read(queries);
    CompletableFuture<Section> disorder =
        supplyAsync(() -> DisorderFigures.section(queries, studies.all()), THREADS);
    List<Section> sections =
        Stream.of(
                ErrorFigures.section(studies.all()),
                ConstantFigures.section(studies.all()),
                disorder.join(),
                time.join(),
                method.join())
            .filter(section -> !section.figures().isEmpty())
            .toList();

    Map<String, String> files = new LinkedHashMap<>();
    files.put(Page.FINDINGS_FILE, Findings.csv(studies.all()));
    for (Section section : sections) {
      for (Figure figure : section.figures()) {
        files.put(figure.name() + ".svg", figure.svg());
        files.put(figure.name() + ".csv", figure.csv());
      }
    }
    String scope = Findings.scope(totals.join());
    destination.write(Page.of(scope, studies, sections, destination.figureFolder()), files);
    return destination.name();
  }

  private static synchronized CompletableFuture<Section> method() {
    if (method == null) {
      method = supplyAsync(MethodFigures::section, THREADS);
    }
    return method;
  }
}
