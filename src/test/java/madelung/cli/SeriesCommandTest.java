package madelung.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesCommandTest {

  @Test
  void printsEveryFormThatExists() {
    Cli run = Cli.run("series", "--orders", "0,1", "--deltas", "2", "--format", "csv");
    assertThat(run.out().lines())
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .isEqualTo("k,delta,direct,poisson,theta,euler_maclaurin,limit,coefficient"),
            zeroth ->
                assertThat(zeroth)
                    .isEqualTo("0,2.0,0.55370768706873081943,,,,,-2.0805077033410874589"),
            first ->
                assertThat(first)
                    .startsWith("1,2.0," + "1.6004362742781239009,".repeat(4) + "1.43669697")
                    .endsWith(",1.7514603201073800768"));
  }

  /** The sum is 6 exp(−100π²) to hundreds of digits. */
  @Test
  void valuesBelowTheRangeOfDoublesDoNotUnderflow() {
    assertThat(Cli.run("series", "--orders", "0", "--deltas", "0.1").out())
        .contains("1.401774819e-428");
  }

  @ParameterizedTest
  @CsvSource({
    "--orders, '1,-1', 0 to 60",
    "--orders, 61, 0 to 60",
    "--orders, 1.5, 1.5",
    "--deltas, '2,0.099', 0.1 to 100",
    "--deltas, 101, 0.1 to 100",
    "--deltas, NaN, 0.1 to 100"
  })
  void refusesWhatIsOutOfRangeBeforePrintingAnything(String flag, String value, String cause) {
    Cli run = Cli.run("series", flag, value, "--format", "csv");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }
}
