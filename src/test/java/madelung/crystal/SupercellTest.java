package madelung.crystal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import madelung.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupercellTest {
  @ParameterizedTest
  @CsvSource({"1,1,0.1", "7,13,0.1", "5000,1,0.1", "5000,2,0", "3,14,500"})
  void blocksHoldEachIonOnceWhereItsIndexPutsIt(int cellIons, int size, double spread) {
    Random random = new Random(cellIons);
    Box box = Fixtures.randomBox(random, 10.0 * cellIons, 4);
    Supercell system =
        new Supercell(Fixtures.randomIons(random, box, cellIons, true), size, spread, 5);

    assertThat(Arrays.stream(system.blocks(0, 1).index()).sorted().toArray())
        .isEqualTo(LongStream.range(0, (long) cellIons * size * size * size).toArray());
    for (long number = 0; number < system.blockCount(); number++) {
      Ions block = system.block(number);
      Ions written = system.blockAsWritten(number);
      assertThat(block.count()).isLessThanOrEqualTo(PeriodicSystem.BLOCK_IONS);
      assertThat(system.ions(block.index()).y()).isEqualTo(written.y());
      for (int i = 0; i < block.count(); i += 97) {
        double shift = system.box().toFractional(block.position(i).minus(written.position(i))).z();
        assertThat(shift).isCloseTo(Math.rint(shift), within(1e-10));
      }
    }
  }

  @Test
  void displacementsAreIndependentGaussians() {
    Structure cell = BuiltIns.load("NaCl");
    Ions moved = new Supercell(cell, 25, 0.5, 3).blocks(0, 1);
    Ions still = Supercell.perfect(cell, 25).blocks(0, 1);
    double[] moments = new double[5];
    double previous = 0;
    for (int i = 0; i < moved.count(); i++) {
      Vec3 step = moved.position(i).minus(still.position(i)).times(2);
      double x = step.x();
      double[] terms = {x, x * x, x * x * x * x / 3, x * step.z(), x * previous};
      Arrays.setAll(moments, k -> moments[k] + terms[k] / moved.count());
      previous = x;
    }
    assertThat(moments).containsExactly(new double[] {0, 1, 1, 0, 0}, within(0.025));
  }
}
