package madelung.install;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import madelung.install.Processes.Running;

/**
 * A Spark master and two one-core workers on loopback. They come from the Spark distribution in
 * SPARK_HOME, with its real spark-submit, or else from the jars that Maven has fetched.
 */
final class StandaloneCluster {
  private static final String LOOPBACK = "127.0.0.1";

  private final Processes processes;
  private final Path home;
  private final String url;
  private final List<Running> workers = new ArrayList<>();

  StandaloneCluster(Processes processes, Path folder) throws IOException {
    this.processes = processes;
    home =
        System.getenv("SPARK_HOME") == null
            ? fromMaven(folder)
            : Path.of(System.getenv("SPARK_HOME"));
    processes.environment.put("SPARK_HOME", home.toString());
    processes.environment.put("SPARK_SCALA_VERSION", "2.13");
    processes.environment.put("SPARK_LOCAL_IP", LOOPBACK);
    processes.environment.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    processes.environment.put("SPARK_LOCAL_DIRS", folder.resolve("scratch").toString());

    int port;
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://" + LOOPBACK + ":" + port;
    Running master = daemon("master.Master", List.of("--port", port));
    master.reaches(() -> master.err().contains("ALIVE"));
    for (int i = 0; i < 2; i++) {
      Path work = folder.resolve("worker" + i);
      workers.add(
          daemon(
              "worker.Worker", List.of("--cores", 1, "--memory", "2g", "--work-dir", work, url)));
    }
    workers.forEach(
        worker -> worker.reaches(() -> worker.err().contains("Successfully registered")));
  }

  private static Path fromMaven(Path folder) throws IOException {
    Path home = Files.createDirectories(folder.resolve("spark"));
    Files.createSymbolicLink(home.resolve("jars"), Processes.PROJECT.resolve("target/lib"));
    Files.createFile(home.resolve("RELEASE"));
    return home;
  }

  private List<Object> java(String heap) {
    Path options = Processes.PROJECT.resolve("conf/java.options");
    return List.of(Processes.JAVA, "@" + options, "-Xmx" + heap, "-cp", home + "/jars/*");
  }

  private Running daemon(String type, List<Object> arguments) throws IOException {
    return processes.start(
        java("256m"),
        "-Dspark.master.rest.enabled=false",
        "org.apache.spark.deploy." + type,
        List.of("--host", LOOPBACK, "--webui-port", 0),
        arguments);
  }

  /** Submits the packaged jar as docs/cluster.md shows, with this heap for every JVM. */
  Running submit(String heap, Object... words) throws IOException {
    Path script = home.resolve("bin/spark-submit");
    return processes.start(
        Files.exists(script)
            ? script
            : concatenate(java(heap), "org.apache.spark.deploy.SparkSubmit"),
        List.of("--master", url),
        List.of("--properties-file", Processes.PROJECT.resolve("conf/cluster.properties")),
        List.of("--driver-memory", heap, "--executor-memory", heap, "--executor-cores", 1),
        List.of("--total-executor-cores", 2, "--conf", "spark.ui.enabled=false"),
        Processes.PROJECT.resolve("target/madelung.jar"),
        List.of(words));
  }

  private static List<Object> concatenate(List<Object> words, Object last) {
    List<Object> all = new ArrayList<>(words);
    all.add(last);
    return all;
  }

  /** The JVMs that the workers have started. */
  List<ProcessHandle> executors() {
    return workers.stream().flatMap(worker -> worker.process().children()).toList();
  }
}
