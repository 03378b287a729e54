package madelung.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import madelung.crystal.BuiltIns;
import madelung.crystal.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperEwaldTest {
  /** The images that the paper drops are worth 5e-12 in rock salt. */
  @ParameterizedTest
  @CsvSource({"NaCl, -1.7475645946332", "CsCl, -1.7626747730710"})
  void givesTheCationsConstant(String name, double madelung) {
    Structure cell = BuiltIns.load(name);
    double potential = PaperEwald.potential(cell.box().edge(0).length(), cell.ions(), 0);
    assertThat(potential * cell.nearestNeighbourDistance()).isCloseTo(madelung, within(1e-11));
  }
}
