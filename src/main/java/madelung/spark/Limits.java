package madelung.spark;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import madelung.engine.Plan;
import madelung.input.BadInputException;
import madelung.storage.Hadoop;
import madelung.tables.ResultFolder;
import org.apache.hadoop.fs.Path;

/** Refuses a sweep that, by its estimate, cannot finish or fit. */
public final class Limits {
  private static final double LONGEST_SECONDS = 24 * 3600;
  private static final double MOST_ION_ROWS = 1e11;
  private static final String OVERRIDE = "; --dry-run shows each run, and --force runs it anyway";

  private Limits() {}

  public static void check(List<Plan> plans, Cluster cluster, ResultFolder folder) {
    double seconds = plans.stream().mapToDouble(Plan::seconds).sum() / cluster.cores();
    if (seconds > LONGEST_SECONDS) {
      Plan longest = plans.stream().max(Comparator.comparingDouble(Plan::seconds)).orElseThrow();
      throw refusal(
          "the sweep would take about %s on %d cores, over the limit of 24 h (longest: %s)",
          Progress.duration(seconds), cluster.cores(), longest.run().describe());
    }
    double rows = plans.stream().mapToDouble(plan -> (double) plan.run().targets()).sum();
    if (rows > MOST_ION_ROWS) {
      throw refusal("the sweep would store %.2g ions, over the limit of 1e11", rows);
    }
    Path results = folder.path(".");
    if (Hadoop.isLocal(results)) {
      double stored = plans.stream().mapToDouble(Plan::storedBytes).sum();
      checkSpace(stored, new File(results.toUri().getPath()), folder.name());
    }
    if (cluster.local()) {
      String temporary =
          Sessions.settings().get("spark.local.dir", System.getProperty("java.io.tmpdir"));
      double shuffled = plans.stream().mapToDouble(Plan::shuffleBytes).max().orElse(0);
      checkSpace(shuffled, new File(temporary.split(",", -1)[0]), temporary);
    }
    for (Plan plan : plans) {
      double bytes = plan.bytesPerPiece();
      if (bytes > 2.0 * cluster.bytesPerTask()) {
        throw refusal(
            "%s needs about %.0f MB of heap per core, and has %.0f MB",
            plan.run().describe(), bytes / 1e6, 2 * cluster.bytesPerTask() / 1e6);
      }
    }
  }

  private static void checkSpace(double bytes, File folder, String name) {
    File existing = folder.getAbsoluteFile();
    while (!existing.exists() && existing.getParentFile() != null) {
      existing = existing.getParentFile();
    }
    // A total of 0 is a file system that does not say.
    if (existing.getTotalSpace() > 0 && bytes > existing.getUsableSpace()) {
      throw refusal(
          "the sweep needs about %.3g GB in %s, which has %.3g GB free",
          bytes / 1e9, name, existing.getUsableSpace() / 1e9);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static BadInputException refusal(String format, Object... figures) {
    return new BadInputException(String.format(Locale.ROOT, format, figures) + OVERRIDE);
  }
}
