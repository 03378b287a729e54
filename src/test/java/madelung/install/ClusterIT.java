package madelung.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import madelung.cli.Cli;
import madelung.crystal.Ions;
import madelung.crystal.Supercell;
import madelung.crystal.Units;
import madelung.install.Processes.Running;
import madelung.testing.StructureFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on a real standalone cluster, with heaps near the least that Spark accepts. */
class ClusterIT {
  private static final String HEAP = "512m";

  /** 64 gives 2.1 million ions, just enough to be partitioned; 136 gives 20 million. */
  private static final int SNAPSHOT_SIZE = Integer.getInteger("snapshot.size", 64);

  /** Every stored bit, apart from timings. */
  private static final List<String> FINGERPRINTS =
      List.of(
          "SELECT * EXCEPT (seconds, seconds_ewald, cores, path) FROM runs ORDER BY run_id",
          "SELECT * FROM madelung ORDER BY run_id, site",
          "SELECT * FROM convergence ORDER BY ALL",
          "SELECT run_id, count(*) n, bit_xor(xxhash64(*)) h FROM ions GROUP BY ALL ORDER BY ALL");

  @TempDir static Path folder;
  private static Processes processes;
  private static StandaloneCluster cluster;

  @BeforeAll
  static void startCluster() throws IOException {
    processes = new Processes(folder);
    cluster = new StandaloneCluster(processes, folder);
  }

  @AfterAll
  static void stopCluster() {
    processes.close();
  }

  @Test
  void killedExecutorsAndDriversChangeNoBit() throws IOException {
    StructureFiles.xyz(
        folder.resolve("frames.xyz"), StructureFiles.hotSalt(2, 1), StructureFiles.hotSalt(2, 2));
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            """
            sweeps:
              - {structure: [NaCl, rutile], sizes: [1, 3, 3000]}
              - {structure: frames.xyz, forces: true}
              - {structure: NaCl, sizes: 36, displacement: 0.1, engine: direct, ewald: false}
              - {structure: CaF2, sizes: 120, displacement: 0.1, targets: 8}
              - {structure: NaCl, sizes: 50, displacement: 0.1, engine: mesh}
            """);
    Path local = folder.resolve("local");
    assertThat(Cli.sweep(local, job).status()).isZero();

    Path out = folder.resolve("cluster");
    Path work = out.resolve("_madelung/work");
    Running first = cluster.submit(HEAP, "run", job, "--out", out);
    first.reaches(() -> Processes.filesUnder(work) >= 4);
    assertThat(cluster.executors()).hasSize(2);
    assertThat(cluster.executors().get(0).destroyForcibly()).isTrue();
    first.reaches(() -> Processes.filesUnder(work) >= 12);
    first.kill();
    assertThat(Cli.sql(out, "FROM runs")).hasSize(8);

    Running second = cluster.submit(HEAP, "run", job, "--out", out);
    second.reaches(() -> Processes.filesUnder(out.resolve("_madelung/staging")) > 0);
    second.kill();
    assertThat(Cli.sql(out, "SELECT DISTINCT run_id FROM ions ORDER BY ALL"))
        .isEqualTo(Cli.sql(out, "SELECT run_id FROM runs ORDER BY ALL"));

    Running third = cluster.submit(HEAP, "run", job, "--out", out);
    third.reaches(() -> Processes.filesUnder(out.resolve("runs")) > 1);
    assertThat(cluster.executors().get(0).destroyForcibly()).isTrue();
    assertThat(third.exits(0).err())
        .contains("runs are already stored", "reused the finished parts")
        .doesNotContain("INFO DAGScheduler");

    for (String query : FINGERPRINTS) {
      assertThat(Cli.sql(out, query)).isNotEmpty().isEqualTo(Cli.sql(local, query));
    }
    assertThat(Cli.sql(out, "SELECT DISTINCT kernel FROM runs"))
        .containsExactly(Map.of("kernel", "vector"));
    assertThat(work).doesNotExist();
  }

  @Test
  void aSnapshotIsReadInParallel() throws IOException {
    Supercell salt = StructureFiles.hotSalt(SNAPSHOT_SIZE, 1);
    Path file = StructureFiles.xyz(folder.resolve("snapshot.xyz"), salt);
    Path out = folder.resolve("snapshot");

    cluster.submit(HEAP, "run", "--structure", file, "--targets", 100, "--out", out).exits(0);

    List<Map<String, String>> rows = Cli.sql(out, "SELECT * FROM ions ORDER BY index");
    assertThat(rows).hasSize(100);
    Map<String, String> row = rows.get(0);
    Ions target = salt.ions(new long[] {Long.parseLong(row.get("index"))});
    assertThat(Double.parseDouble(row.get("x"))).isEqualTo(target.x()[0]);
    assertThat(Double.parseDouble(row.get("potential")))
        .isCloseTo(Units.COULOMB * naivePotential(salt, target), within(1e-10));
  }

  /** A block at a time, as this JVM cannot hold the larger snapshot either. */
  private static double naivePotential(Supercell salt, Ions target) {
    double side = salt.box().edge(0).x();
    double radius = side * Math.cbrt(3 / (4 * Math.PI));
    double sum = -1.5 * target.charge()[0] / radius;
    for (long block = 0; block < salt.blockCount(); block++) {
      Ions sources = salt.blockAsWritten(block);
      for (int image = 0; image < 27; image++) {
        double x = target.x()[0] + side * (image % 3 - 1);
        double y = target.y()[0] + side * (Math.floorDiv(image, 3) % 3 - 1);
        double z = target.z()[0] + side * (Math.floorDiv(image, 9) - 1);
        for (int j = 0; j < sources.count(); j++) {
          double dx = sources.x()[j] - x;
          double dy = sources.y()[j] - y;
          double dz = sources.z()[j] - z;
          double r = Math.sqrt(dx * dx + dy * dy + dz * dz) / radius;
          sum += r > 0 && r < 1 ? sources.charge()[j] * (1 / r + r * r / 2 - 1.5) / radius : 0;
        }
      }
    }
    return sum;
  }
}
