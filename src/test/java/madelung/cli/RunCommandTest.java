package madelung.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import madelung.crystal.Supercell;
import madelung.testing.StructureFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RunCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--structure NaCI | did you mean NaCl?",
        "--structure gone.cif | gone.cif: no such file",
        "--structure NaCl --size 3 | did you mean --sizes?",
        "--structure NaCl --sizes 0 | --sizes: a size must be",
        "--structure NaCl --displacement -0.1 | --displacement: displacement must be",
        "--structure NaCl --displacement 0,05 | ambiguous",
        "--structure NaCl --sizes 2000000 | limit of 10^18 ions",
        "--structure NaCl --sizes 50000 --engine direct | --force runs it anyway",
        "--structure NaCl --sizes 3000 --targets all | --force runs it anyway",
        "--structure NaCl --engine mesh --accuracy 1e-13 | reach",
        "--sizes 3 | give a job file or --structure",
        "pom.xml | pom.xml:"
      })
  void badInputIsOneLineBeforeAnyWork(String words, String cause) {
    Cli run = Cli.sweep(folder.resolve("out"), (Object[]) words.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).startsWith("error: ").contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anUnwritableFolderIsOneLine() throws IOException {
    Path inTheWay = Files.writeString(folder.resolve("file"), "mine");
    Cli run = Cli.sweep(inTheWay.resolve("out"), "--structure", "NaCl");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("file/out: cannot be written");
    assertThat(inTheWay).hasContent("mine");
  }

  @Test
  void onlyNewRunsAreComputed() throws IOException {
    Path out = folder.resolve("it's [a] {b}: 100% *");
    Path file = StructureFiles.xyz(folder.resolve("a'; --.xyz"), StructureFiles.hotSalt(1, 1));
    Cli.sweep(out, "--structure", file, "--sizes", "1,2");
    List<Map<String, String>> before = Cli.sql(out, "FROM runs");

    Cli more = Cli.sweep(out, "--structure", file, "--sizes", "1,2,3", "--format", "csv");
    assertThat(more.err()).contains("2 of 3 runs are already stored", "Computing 1 run ");
    assertThat(more.rows()).hasSize(6).allMatch(row -> row.containsValue("a'; --.xyz"));
    assertThat(Cli.sql(out, "FROM runs")).hasSize(3).containsAll(before);
    assertThat(Cli.sql(out, "FROM convergence")).allMatch(row -> row.get("points").equals("3"));

    Object[] dryRun = {"--structure", file, "--dry-run", "--format", "csv"};
    assertThat(Cli.sweep(out, dryRun).rows().get(0)).containsEntry("stored", "true");
    assertThat(Cli.sweep(out, "--structure", file, "--charges", "Na=2,Cl=-2", "--dry-run").out())
        .contains("false");
    StructureFiles.xyz(file, StructureFiles.hotSalt(1, 2));
    assertThat(Cli.sweep(out, dryRun).rows().get(0)).containsEntry("stored", "false");
  }

  @Test
  void goodFilesOfABatchAreStoredAndBadOnesNamed() throws IOException {
    Path frames =
        StructureFiles.xyz(
            folder.resolve("frames"),
            Stream.iterate(0, seed -> seed < 40, seed -> seed + 1)
                .map(seed -> StructureFiles.hotSalt(1, seed))
                .toArray(Supercell[]::new));
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("good.xyz.gz")))) {
      Files.copy(frames, packed);
    }
    List<String> lines = Files.readAllLines(frames);
    Files.write(folder.resolve("short.xyz"), lines.subList(0, 7));
    lines.set(395, "Na 1 NaN 2 1");
    Files.write(folder.resolve("late.xyz"), lines);

    Path out = folder.resolve("out");
    Cli run = Cli.sweep(out, "--structure", "file:" + folder + "/*.xyz*");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines().filter(line -> line.startsWith("error: ")))
        .satisfiesExactly(
            line -> assertThat(line).contains("short.xyz:"),
            line -> assertThat(line).contains("late.xyz:396: "));
    assertThat(
            Cli.sql(
                out, "SELECT count(*) n, count(DISTINCT energy) e FROM runs GROUP BY structure"))
        .containsExactlyInAnyOrder(Map.of("n", "40", "e", "40"), Map.of("n", "39", "e", "39"));
  }

  @Test
  void aChargedCellIsNoted() {
    assertThat(Cli.sweep(folder, "--structure", "ocp-bcc", "--sizes", "1,2").err())
        .containsOnlyOnce("uniform background");
  }

  static Stream<Path> jobs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("jobs"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void everyShippedJobHasAPlanAndADryRunWritesNothing(Path job) {
    assertThat(Cli.sweep(folder.resolve("out"), job, "--dry-run", "--format", "csv").rows())
        .hasSizeGreaterThan(20)
        .allMatch(row -> Double.parseDouble(row.get("task_memory_mb")) > 0);
    assertThat(folder).isEmptyDirectory();
  }
}
