package madelung.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import madelung.crystal.Structure;
import madelung.crystal.Units;
import madelung.sums.Sums;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NaiveSumsTest {
  @ParameterizedTest
  @ValueSource(strings = {"melt-cubic", "melt-charged-triclinic"})
  void theYardstickMatchesTheReference(String name) {
    Structure melt = Fixtures.melt(name);
    Map<String, String> row = Fixtures.reference(name).get(7);
    Sums averaged = NaiveSums.averaged(melt.box(), melt.ions(), 7);
    Sums ewald = NaiveSums.ewald(melt.box(), melt.ions(), 7);

    Map.of(
            "potential",
            averaged.potentialAt(0),
            "force_y",
            averaged.force()[1],
            "potential_ewald",
            ewald.potentialAt(0),
            "force_ewald_z",
            ewald.force()[2])
        .forEach(
            (column, value) ->
                assertThat(value * Units.COULOMB)
                    .isCloseTo(Double.parseDouble(row.get(column)), within(1e-9)));
    assertThat(averaged.sphereIons()[0]).isEqualTo(Long.parseLong(row.get("sphere_ions")));
  }
}
