package madelung.crystal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import madelung.testing.Fixtures;
import madelung.testing.NaiveSums;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class GeometryTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/ewald.csv", numLinesToSkip = 1)
  void builtInsHaveTheReferenceGeometry(
      String name, String site, double charge, int ions, double r0OverA) {
    Structure cell = BuiltIns.load(name);
    assertThat(cell.ionCount()).isEqualTo(ions);
    assertThat(cell.sites()).contains(new Site(site, site));
    assertThat(cell.ions().charge()).contains(charge);
    assertThat(cell.nearestNeighbourDistance() / cell.box().edge(0).length())
        .isCloseTo(r0OverA, within(2e-15));
  }

  @Property(tries = 60, seed = "1")
  void closestPairEqualsANaiveSearch(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int n) {
    Random random = new Random(seed);
    Box box = Fixtures.randomBox(random, 100, 20);
    Ions ions = Fixtures.randomIons(random, box, n, false).ions();
    double nearest = Double.POSITIVE_INFINITY;
    for (Vec3 image : NaiveSums.lattice(box, 1.2 * Math.cbrt(100.0 / n))) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          double r = box.wrap(ions.position(i).minus(ions.position(j))).plus(image).length();
          nearest = r > 0 ? Math.min(nearest, r) : nearest;
        }
      }
    }
    assertThat(ClosestPair.of(box, ions).distance()).isCloseTo(nearest, within(1e-12));
  }

  @Test
  void reductionUndoesAShear() {
    Box sheared = new Box(new Vec3(2, 0, 0), new Vec3(2000, 3, 0), new Vec3(-74, 51, 5));
    Box reduced = sheared.reduced();
    assertThat(new double[] {reduced.height(0), reduced.height(1), reduced.height(2)})
        .containsExactly(new double[] {2, 3, 5}, within(1e-12));
  }
}
