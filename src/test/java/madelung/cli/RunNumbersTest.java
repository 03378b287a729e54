package madelung.cli;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import madelung.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values, through the real Spark job and back out of its tables. */
class RunNumbersTest {
  @TempDir Path folder;

  private void run(Object... words) {
    Cli run = Cli.sweep(folder.resolve("out"), words);
    assertThat(run.status()).as(run.err()).isZero();
  }

  private List<Map<String, String>> sql(String query) {
    return Cli.sql(folder.resolve("out"), query);
  }

  private static double number(Map<String, String> row, String column) {
    return parseDouble(row.get(column));
  }

  private static Map<String, String> match(
      List<Map<String, String>> rows, Map<String, String> like, String... keys) {
    return rows.stream()
        .filter(row -> List.of(keys).stream().allMatch(key -> row.get(key).equals(like.get(key))))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no row for " + like));
  }

  private Path jobOf(List<Map<String, String>> rows, String engine) throws IOException {
    return Files.writeString(
        folder.resolve("job.yaml"),
        rows.stream()
            .map(
                row ->
                    "- {structure: %s, sizes: %s, engine: %s}\n"
                        .formatted(row.get("structure"), row.get("size"), engine))
            .collect(Collectors.joining("", "sweeps:\n", "")));
  }

  @Test
  void thePapersTablesAndEveryOtherReferenceRow() throws IOException {
    List<Map<String, String>> reference = Fixtures.reference("averaged");
    run("jobs/paper.yaml");
    assertThat(sql("jobs/paper-tables.sql")).hasSize(21);
    run(jobOf(reference, "direct"));

    List<Map<String, String>> rows = sql("SELECT * FROM madelung");
    for (Map<String, String> expected : reference) {
      Map<String, String> row = match(rows, expected, "structure", "site", "size", "ions");
      double averaged = number(expected, "madelung");
      double exact =
          number(match(Fixtures.reference("ewald"), expected, "structure", "site"), "madelung");
      assertThat(number(row, "madelung")).isCloseTo(averaged, within(1e-11));
      assertThat(number(row, "ewald")).isCloseTo(exact, within(1e-12));
      assertThat(number(row, "error")).isCloseTo(averaged - exact, within(1e-11));
      assertThat(number(row, "sphere_ions")).isEqualTo(number(expected, "sphere_ions"));
      assertThat(number(row, "sphere_charge")).isEqualTo(number(expected, "sphere_charge"));
    }

    // The fit against Spark's own regression, and the energy against the textbook constant.
    Map<String, String> fit =
        sql("""
            SELECT * FROM convergence, (
              SELECT -regr_slope(y, x) AS b, exp(regr_intercept(y, x)) AS a,
                sqrt((regr_syy(y, x) / regr_sxx(y, x) - pow(regr_slope(y, x), 2)) / 7) AS e
              FROM (SELECT ln(rms_error) AS y, ln(ions) AS x FROM madelung
                    WHERE site = 'Na')) WHERE site = 'Na'
            """)
            .get(0);
    assertThat(fit.get("points")).isEqualTo("9");
    assertThat(number(fit, "exponent")).isCloseTo(number(fit, "b"), within(1e-12));
    assertThat(number(fit, "prefactor")).isCloseTo(number(fit, "a"), within(1e-12));
    assertThat(number(fit, "exponent_error")).isCloseTo(number(fit, "e"), within(1e-12));
    Map<String, String> salt =
        sql("SELECT * FROM runs WHERE structure = 'NaCl' AND size = 5").get(0);
    double energy = -500 * 1.7475645946332 * 14.399645478425668 / 2.82;
    assertThat(number(salt, "energy_ewald")).isCloseTo(energy, within(1e-8));
    assertThat(number(salt, "pressure_ewald"))
        .isCloseTo(energy / (3 * Math.pow(28.2, 3)) * 160.2176634, within(1e-10));
    assertThat(salt).containsEntry("kernel", "vector").containsEntry("checked_error", "");
  }

  @Test
  void autoReachesHugeCrystals() throws IOException {
    List<Map<String, String>> reference =
        Fixtures.reference("huge").stream().filter(row -> row.get("size").equals("5000")).toList();
    run(jobOf(reference, "auto"));
    List<Map<String, String>> rows = sql("SELECT * FROM madelung");
    for (Map<String, String> expected : reference) {
      double error = number(expected, "error");
      assertThat(number(match(rows, expected, "structure", "site", "ions"), "error"))
          .isCloseTo(error, within(5e-12 + 1e-3 * Math.abs(error)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"melt-cubic", "melt-charged-triclinic"})
  void everyColumnOfAMelt(String name) {
    run("--structure", "src/test/resources/reference/" + name + ".xyz", "--forces");

    List<Map<String, String>> reference = Fixtures.reference(name);
    List<Map<String, String>> rows = sql("SELECT * FROM ions ORDER BY index");
    assertThat(rows).hasSameSizeAs(reference);
    double energy = 0;
    for (int i = 0; i < rows.size(); i++) {
      for (String column : reference.get(i).keySet()) {
        assertThat(number(rows.get(i), column))
            .isCloseTo(number(reference.get(i), column), within(1e-9));
      }
      assertThat(number(rows.get(i), "y")).isEqualTo(Fixtures.melt(name).ions().y()[i]);
      energy += number(rows.get(i), "charge") * number(reference.get(i), "potential") / 2;
    }
    assertThat(number(sql("FROM runs").get(0), "energy")).isCloseTo(energy, within(1e-8));
  }

  @Test
  void statisticsAreThoseOfTheIonsAndGapsAreNull() {
    run("--structure", "CaF2", "--sizes", 12, "--displacement", 0.1);
    run("--structure", "CaF2", "--sizes", 3, "--displacement", 0.1, "--targets", 10, "--ewald=no");
    run("--structure", "Cu2O", "--sizes", 3, "--targets", "all", "--engine", "rows");

    List<Map<String, String>> differences =
        sql(
            """
            SELECT m.targets - n, m.madelung - mean, std - spread, min - low, max - high,
                   coalesce(rms_error - rms, 0) AS r, m.sphere_ions - sphere
            FROM madelung m JOIN (
              SELECT run_id, site, count(*) n, avg(madelung) mean, stddev_pop(madelung) spread,
                min(madelung) low, max(madelung) high, avg(sphere_ions) sphere,
                sqrt(avg(pow(r0 * (potential - potential_ewald) / 14.399645478425668, 2))) rms
              FROM ions JOIN runs USING (run_id) GROUP BY ALL) USING (run_id, site)
            """);
    assertThat(differences).hasSize(6);
    for (Map<String, String> row : differences) {
      row.keySet().forEach(column -> assertThat(number(row, column)).isCloseTo(0, within(1e-9)));
    }
    assertThat(
            sql(
                "SELECT m.targets, ewald, error, rms_error, energy, seconds_ewald"
                    + " FROM madelung m JOIN runs USING (run_id) WHERE runs.targets = 10"))
        .hasSize(2)
        .allSatisfy(row -> assertThat(row.values()).containsExactly("5", "", "", "", "", ""));
    assertThat(sql("SELECT DISTINCT round(madelung, 9) m FROM ions WHERE structure = 'Cu2O'"))
        .hasSize(2);
  }
}
