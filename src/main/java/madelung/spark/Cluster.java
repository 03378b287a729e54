package madelung.spark;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import madelung.formats.ReadOptions;
import madelung.job.FileScan;
import madelung.storage.InputFile;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The machines that a job runs on. Results never depend on them.
 *
 * @param bytesPerTask the heap that one task may fill with its own arrays
 */
public record Cluster(boolean local, int cores, long bytesPerTask) {
  private static final Pattern LOCAL_THREADS = Pattern.compile("local\\[(\\d+)");

  /** The rest of the heap is Spark's, and the collector's. */
  private static final double HEAP_FOR_TASKS = 0.45;

  /** Starts Spark only if that is the only way to know. */
  public static Cluster find() {
    SparkConf settings = Sessions.settings();
    if (Sessions.isLocal(settings)) {
      String master = settings.get("spark.master");
      Matcher threads = LOCAL_THREADS.matcher(master);
      int cores =
          threads.lookingAt()
              ? Integer.parseInt(threads.group(1))
              : master.equals("local") ? 1 : Runtime.getRuntime().availableProcessors();
      return new Cluster(
          true, cores, (long) (HEAP_FOR_TASKS * Runtime.getRuntime().maxMemory() / cores));
    }
    int perExecutor = settings.getInt("spark.executor.cores", 1);
    int executors =
        Math.max(
            settings.getInt("spark.executor.instances", 0),
            settings.getInt("spark.dynamicAllocation.maxExecutors", 0));
    int asked = Math.max(settings.getInt("spark.cores.max", 0), executors * perExecutor);
    boolean stated = settings.contains("spark.executor.cores");
    JavaSparkContext spark = context();
    // This waits for the first executor, which knows its own heap and cores.
    long bytes =
        spark
            .parallelize(List.of(0), 1)
            .map(
                unused -> {
                  Runtime jvm = Runtime.getRuntime();
                  int tasks = stated ? perExecutor : jvm.availableProcessors();
                  return (long) (HEAP_FOR_TASKS * jvm.maxMemory() / tasks);
                })
            .first();
    return new Cluster(false, Math.max(asked, spark.defaultParallelism()), bytes);
  }

  static JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(Sessions.get().sparkContext());
  }

  /** Passes over files on the executors. */
  public static List<FileScan> scan(List<InputFile> files, ReadOptions options) {
    JavaSparkContext spark = context();
    return spark
        .parallelize(files, Math.min(files.size(), Math.max(64, 4 * spark.defaultParallelism())))
        .map(file -> FileScan.of(file, options))
        .collect();
  }
}
