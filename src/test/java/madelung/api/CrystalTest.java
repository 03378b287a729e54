package madelung.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import madelung.testing.Fixtures;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrystalTest {
  private static final double[][] CUBE = {{2, 0, 0}, {0, 2, 0}, {0, 0, 2}};
  private static final double[][] PAIR = {{0, 0, 0}, {1, 1, 1}};
  private static final double[] CHARGES = {1, -1};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "melt-cubic, ''",
    "melt-cubic, _ewald",
    "melt-charged-triclinic, ''",
    "melt-charged-triclinic, _ewald"
  })
  void aFileGivesTheReferenceValuesInTheirUnits(String name, String method) throws IOException {
    Path file =
        Files.writeString(folder.resolve("melt.xyz"), Fixtures.text("/reference/" + name + ".xyz"));
    Crystal melt = Crystal.read(file, Map.of());
    CoulombSum sum = method.isEmpty() ? melt.averaged() : melt.ewald();
    List<Map<String, String>> rows = Fixtures.reference(name);
    double energy = 0;
    for (int i = 0; i < rows.size(); i++) {
      Map<String, String> row = rows.get(i);
      double potential = Double.parseDouble(row.get("potential" + method));
      double[] force =
          Stream.of("_x", "_y", "_z")
              .mapToDouble(axis -> Double.parseDouble(row.get("force" + method + axis)))
              .toArray();
      assertThat(sum.potential(i)).isCloseTo(potential, within(1e-9));
      assertThat(sum.force(i)).containsExactly(force, within(1e-9));
      energy += melt.charge(i) * potential / 2;
    }
    assertThat(sum.energy()).isCloseTo(energy, within(1e-8));
    double pascals = energy * 1.602176634e-19 / (3 * melt.volume() * 1e-30);
    assertThat(sum.pressure()).isCloseTo(pascals / 1e9, within(1e-9));
    assertRefused(() -> Crystal.read(file, Map.of(), 1), "no frame 1");
  }

  @Test
  void aSupercellEqualsTheSameIonsSpelledOut() {
    Crystal repeated =
        Crystal.of(CUBE, new double[][] {{0, 0, 0}, {1.1, 0.7, -3}}, CHARGES)
            .supercell(7)
            .supercell(2);
    int count = repeated.ionCount();
    double[][] positions = new double[count][];
    double[] charges = new double[count];
    for (int i = 0; i < count; i++) {
      positions[i] = repeated.position(i);
      charges[i] = repeated.charge(i);
    }
    Crystal spelled =
        Crystal.of(new double[][] {{28, 0, 0}, {0, 28, 0}, {0, 0, 28}}, positions, charges);
    assertSame(repeated.ewald(), spelled.ewald(), count);
    assertSame(repeated.averaged(), spelled.averaged(), count);
  }

  private static void assertSame(CoulombSum actual, CoulombSum expected, int count) {
    assertThat(actual.energy()).isCloseTo(expected.energy(), within(1e-7));
    assertThat(actual.madelungCompound()).isCloseTo(expected.madelungCompound(), within(1e-11));
    for (int i = 0; i < count; i += 37) {
      assertThat(actual.madelung(i)).isCloseTo(expected.madelung(i), within(1e-11));
      assertThat(actual.force(i)).containsExactly(expected.force(i), within(1e-10));
    }
  }

  @Test
  void badArgumentsAreNamed() {
    assertRefused(() -> Crystal.builtIn("NaCk"), "did you mean NaCl");
    assertRefused(() -> Crystal.builtIn("nacl").supercell(0), "at least 1");
    assertRefused(() -> Crystal.builtIn("NaCl").supercell(700), "2^31");
    assertRefused(() -> Crystal.of(PAIR, PAIR, CHARGES), "3 rows");
    assertRefused(
        () -> Crystal.of(new double[][] {CUBE[0], CUBE[1], {1, 1, 0}}, PAIR, CHARGES), "flat");
    assertRefused(() -> Crystal.of(CUBE, PAIR, new double[] {1}), "1 for 2");
    assertRefused(() -> Crystal.of(CUBE, PAIR, new double[] {1, Double.NaN}), "charges[1]");
    assertRefused(
        () -> Crystal.of(CUBE, new double[][] {{0, 0, 0}, {1, 1}}, CHARGES), "positions[1]");
    assertRefused(
        () -> Crystal.of(CUBE, new double[][] {{0, 0, 0}, {2, 0, 4}}, CHARGES), "one place");
    assertRefused(() -> Crystal.read(folder.resolve("absent.cif"), Map.of()), "absent.cif");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> Crystal.of(CUBE, PAIR, CHARGES).ewald().potential(2));
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }
}
