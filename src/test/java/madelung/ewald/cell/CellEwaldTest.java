package madelung.ewald.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import madelung.crystal.BuiltIns;
import madelung.crystal.Structure;
import madelung.crystal.Supercell;
import madelung.sums.Sums;
import org.junit.jupiter.api.Test;

class CellEwaldTest {
  private final Structure unit = BuiltIns.load("NaCl");
  private final Supercell system = Supercell.perfect(unit, 5);
  private final Structure cell = new Structure(system.box(), system.sites(), system.blocks(0, 1));

  @Test
  void theMeshGivesRockSaltsConstant() {
    Sums sums = CellEwald.onMesh(cell, false, Double.POSITIVE_INFINITY).orElseThrow();
    assertThat(new CellSums(cell, sums).compoundConstant(unit.nearestNeighbourDistance()))
        .isCloseTo(1.7475645946332, within(1e-10));
  }

  @Test
  void aMeshThatWouldBeSlowerIsNotUsed() {
    assertThat(CellEwald.onMesh(cell, false, 0)).isEmpty();
    assertThat(CellEwald.of(cell, false, 1).onMesh()).isFalse();
  }
}
