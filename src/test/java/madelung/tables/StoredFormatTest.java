package madelung.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import madelung.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each folder under {@code stored} holds a job and what a release made of it. Never remake one. */
class StoredFormatTest {
  @TempDir Path folder;

  private Path copyOf(Path stored) throws IOException {
    Path copy = folder.resolve("old");
    try (Stream<Path> tree = Files.walk(stored)) {
      for (Path file : tree.toList()) {
        Files.copy(file, copy.resolve(stored.relativize(file).toString()));
      }
    }
    return copy;
  }

  @ParameterizedTest
  @ValueSource(strings = "format-1")
  void oldResultsOpenWholeAndTheirJobStillFindsThem(String version) throws IOException {
    Path stored = Path.of("src/test/resources/stored", version);
    Path old = copyOf(stored.resolve("results"));
    Path job = stored.resolve("job.yaml");

    Map.of("runs", 7, "madelung", 15, "ions", 102, "convergence", 10)
        .forEach((table, rows) -> assertThat(Cli.sql(old, "FROM " + table)).hasSize(rows));
    String salt = "SELECT madelung FROM madelung WHERE site = 'Na' AND size = 3";
    assertThat(Double.parseDouble(Cli.sql(old, salt).get(0).get("madelung")))
        .isCloseTo(-1.7399266972674, within(1e-11));
    assertThat(Cli.sweep(old, job).err()).contains("7 of 7 runs are already stored");

    Path fresh = folder.resolve("fresh");
    Cli.sweep(fresh, job);
    String places = "SELECT run_id, index, site, charge, x, y, z FROM ions ORDER BY ALL";
    assertThat(Cli.sql(fresh, places)).isEqualTo(Cli.sql(old, places));
  }
}
