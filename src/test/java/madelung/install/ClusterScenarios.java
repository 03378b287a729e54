package madelung.install;

import static madelung.install.Processes.PROJECT;
import static madelung.install.Processes.filesUnder;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import madelung.cli.Cli;
import madelung.crystal.Supercell;
import madelung.install.Processes.Running;
import madelung.testing.StructureFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the packaged jar must do on a standalone cluster of any supported Spark. Low thresholds take
 * small inputs down every path. The same job in this JVM gives the expected results.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ClusterScenarios {
  private static final String JOB =
      """
      sweeps:
        - {structure: [NaCl, rutile], sizes: [1, 3, 300]}
        - {structure: frames.xyz, forces: true}
        - {structure: NaCl, sizes: 20, displacement: 0.1, engine: direct, ewald: false}
        - {structure: CaF2, sizes: 40, displacement: 0.1, targets: 8}
        - {structure: snapshot.xyz, targets: 100}
        - {structure: NaCl, sizes: 26, displacement: 0.1, engine: mesh, forces: true}
      """;
  private static final Supercell SNAPSHOT = StructureFiles.hotSalt(12, 1);

  /** These set the order of a snapshot's ions and a mesh's bricks, and so the last bits. */
  private static final Map<String, String> CUTS =
      Map.of(
          "spark.madelung.largestBroadcast", "1000",
          "spark.madelung.ionsPerPart", "4000",
          "spark.madelung.ionsPerRegion", "4000",
          "spark.madelung.ionsPerBrick", "12000");

  private static final String SITES_OPTION = "-Dsite.option=kept";

  private Path folder;
  private Path job;
  private Path local;
  private StandaloneCluster cluster;

  abstract SparkHome home(Path folder) throws IOException;

  abstract String serializer();

  @BeforeAll
  void startClusterAndRunLocally(@TempDir Path temporary) throws IOException {
    folder = temporary;
    Map<String, Object> site = new HashMap<>(CUTS);
    site.put("spark.madelung.smallRunSeconds", 0.05);
    site.put("spark.madelung.worthSavingSeconds", 0.05);
    site.put("spark.madelung.commitSeconds", 0);
    site.put("spark.madelung.heartbeatSeconds", 0.5);
    site.put("spark.serializer", "org.apache.spark.serializer." + serializer());
    site.put("spark.driver.extraJavaOptions", StandaloneCluster.QUICK_START);
    site.put("spark.executor.extraJavaOptions", SITES_OPTION);
    cluster = new StandaloneCluster(home(folder), folder, site);

    StructureFiles.xyz(
        folder.resolve("frames.xyz"), StructureFiles.hotSalt(2, 1), StructureFiles.hotSalt(2, 2));
    StructureFiles.xyz(folder.resolve("snapshot.xyz"), SNAPSHOT);
    job = Files.writeString(folder.resolve("job.yaml"), JOB);
    local = folder.resolve("local");
    CUTS.forEach(System::setProperty);
    try {
      assertThat(Cli.sweep(local, job).status()).isZero();
    } finally {
      CUTS.keySet().forEach(System::clearProperty);
    }
  }

  @AfterAll
  void stopCluster() {
    if (cluster != null) {
      cluster.close();
    }
  }

  @Test
  void killedExecutorsAndDriversChangeNoBit() throws IOException {
    Path out = folder.resolve("cluster");
    Path work = out.resolve("_madelung/work");

    killAnExecutorAndThenTheDriver(job, out, work);
    assertThat(Cli.sql(out, "FROM runs")).hasSize(8);

    Turnstile turnstile = new Turnstile(folder);
    Running second = run(turnstile, job, out);
    turnstile.holdWhen(second, () -> stagesIons(out));
    second.kill();
    assertThat(Cli.sql(out, "SELECT DISTINCT run_id FROM ions ORDER BY ALL"))
        .isEqualTo(Cli.sql(out, "SELECT run_id FROM runs ORDER BY ALL"));

    int commits = filesUnder(out.resolve("runs")).size();
    turnstile = new Turnstile(folder);
    Running third = run(turnstile, job, out);
    turnstile.holdWhen(third, () -> filesUnder(out.resolve("runs")).size() > commits);
    kill(turnstile.holdWhen(third, () -> stagesIons(out)));
    turnstile.remove();
    assertThat(third.exits(0).err())
        .contains("runs are already stored", "reused the finished parts")
        .doesNotContain("INFO DAGScheduler", "scalar kernels");

    StoredResults.assertSameBits(out, local);
    StoredResults.assertSnapshotSummed(out, SNAPSHOT);
    assertThat(Cli.sql(out, "SELECT DISTINCT kernel FROM runs"))
        .containsExactly(Map.of("kernel", "vector"));
    assertThat(work).doesNotExist();
    assertThat(cluster.executorCommands())
        .isNotEmpty()
        .allMatch(command -> command.contains(SITES_OPTION));
  }

  @Test
  void chainsAndSearchesSurviveKillsToo() throws IOException {
    Path sampled =
        Files.writeString(
            folder.resolve("sampled.yaml"),
            """
            sweeps:
              - {kind: plasma, gamma: [2, 5], ions: 200, mixture: {1: 0.5, 2: 0.5}, error: 6e-4}
              - {kind: plasma, gamma: 20, ions: 64, sampler: hybrid, potential: ewald, sweeps: 80}
              - kind: ordering
                structure: CaF2
                supercell: 2x2x2
                substitute: {Ca: {Na: 0.25}, F: {vacancy: 0.125}}
                search: anneal
            """);
    Path expected = folder.resolve("sampled-locally");
    assertThat(Cli.sweep(expected, sampled).status()).isZero();
    Path out = folder.resolve("sampled");

    killAnExecutorAndThenTheDriver(sampled, out, out.resolve("_madelung/checkpoints"));

    Turnstile turnstile = new Turnstile(folder);
    Running second = run(turnstile, sampled, out);
    turnstile.holdWhen(second, () -> filesUnder(out.resolve("_madelung/work")).size() >= 2);
    second.kill();
    assertThat(cluster.submit(List.of(), "run", sampled, "--out", out).exits(0).err())
        .contains("reused the finished parts");

    for (String table :
        List.of(
            "* EXCEPT (seconds, cores, equilibration_seconds) FROM plasma",
            "* FROM plasma_chains",
            "* FROM pair_correlation",
            "* FROM structure_factor",
            "* FROM orderings",
            "* FROM ordering_ions")) {
      String query = "SELECT " + table + " ORDER BY ALL";
      assertThat(Cli.sql(out, query)).isNotEmpty().isEqualTo(Cli.sql(expected, query));
    }
    assertThat(Cli.sql(out, "SELECT max(cores) AS cores FROM plasma"))
        .containsExactly(Map.of("cores", "2"));
  }

  /** Starts a job, and kills each once some more files are in the folder {@code saved}. */
  private void killAnExecutorAndThenTheDriver(Path file, Path out, Path saved) throws IOException {
    Turnstile turnstile = new Turnstile(folder);
    Running driver = run(turnstile, file, out);
    long executor = turnstile.holdWhen(driver, () -> filesUnder(saved).size() >= 2);
    driver.reaches(() -> cluster.executors().size() == 2);
    kill(executor);
    turnstile.holdWhen(driver, () -> filesUnder(saved).size() >= 6);
    driver.kill();
  }

  private Running run(Turnstile turnstile, Path file, Path out) throws IOException {
    Map<String, Object> settings = new HashMap<>(turnstile.settings());
    settings.put("spark.driver.extraClassPath", turnstile.classes());
    settings.put("spark.executor.extraClassPath", turnstile.classes());
    List<Object> flags = new ArrayList<>();
    settings.entrySet().forEach(setting -> flags.addAll(List.of("--conf", setting)));
    return cluster.submit(flags, "run", file, "--out", out);
  }

  private static boolean stagesIons(Path out) {
    return filesUnder(out.resolve("_madelung/staging")).stream()
        .anyMatch(file -> file.contains("ions"));
  }

  private void kill(long executor) {
    assertThat(cluster.executors())
        .filteredOn(process -> process.pid() == executor)
        .singleElement()
        .matches(ProcessHandle::destroyForcibly);
  }

  @Test
  void sqlAnswersAsItDoesLocallyAndSparesTheResults() throws IOException {
    String queries =
        Files.readString(PROJECT.resolve("jobs/paper-tables.sql"))
            + Files.readString(PROJECT.resolve("jobs/convergence.sql"))
            + "SELECT run_id, count(*) n, max(potential) most FROM ions GROUP BY ALL ORDER BY ALL;"
            + "SELECT 7 / 2 half, try_cast('x' AS INT) none, 'it\\'s' text;";
    Path script = Files.writeString(folder.resolve("script.sql"), queries);
    Cli expected = Cli.run("sql", "--in", local, "--format", "csv", script);
    assertThat(expected.status()).as(expected.err()).isZero();
    List<String> before = filesUnder(local);
    String overwrite = "INSERT OVERWRITE DIRECTORY '" + local + "' USING csv SELECT 1";
    Files.writeString(script, queries + "SET spark.serializer;" + overwrite);

    Running sql = cluster.submit(List.of(), "sql", "--in", local, "--format", "csv", script);

    assertThat(sql.exits(2).out()).startsWith(expected.out()).contains(serializer());
    assertThat(sql.err())
        .containsPattern("error: .*script.sql.*" + Pattern.quote(local.toString()));
    assertThat(filesUnder(local)).containsExactlyInAnyOrderElementsOf(before);
  }

  /** By default, Spark 3.5 would answer with a null. */
  @Test
  void theLocalPropertiesServeAndADivisionByZeroIsRefused() throws IOException {
    List<Object> flags = List.of("--properties-file", PROJECT.resolve("conf/local.properties"));

    Running sql = cluster.submitOnlyWith(flags, "sql", "--in", local, "SELECT 1 / 0");

    assertThat(sql.exits(2).err()).contains("error: query", "Division by zero");
  }

  @Test
  void theReportIsTheLocalOne() throws IOException {
    Path expected = folder.resolve("expected/report.html");
    Path page = folder.resolve("submitted/report.html");
    assertThat(Cli.run("report", "--in", local, "--out", expected).status()).isZero();

    cluster.submit(List.of(), "report", "--in", local, "--out", page).exits(0);

    assertThat(page).isNotEmptyFile().hasSameTextualContentAs(expected);
  }

  @Test
  void checkReadsEveryFileWithThisSparksParquet() throws IOException {
    Cli expected = Cli.run("check", "--in", local, "--format", "csv");

    Running check = cluster.submit(List.of(), "check", "--in", local, "--format", "csv");

    assertThat(Cli.parseCsv(check.exits(0).out())).isNotEmpty().isEqualTo(expected.rows());
    assertThat(check.err()).contains("is whole");
  }
}
