package madelung.method.rows;

import static madelung.sums.Quantity.POTENTIAL_ONLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import madelung.crystal.Box;
import madelung.crystal.Structure;
import madelung.crystal.Supercell;
import madelung.crystal.Vec3;
import madelung.method.direct.DirectSum;
import madelung.sums.AllTargets;
import madelung.sums.Sums;
import madelung.sums.Targets;
import madelung.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule of docs/engines/rows.md for an ion on the sphere, which is moved through it. */
class SphereEdgeTest {
  /** In the longest edge of the box. */
  private static final double BAND = 1e-14;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void onlyAnIonWithinTheBandMayBeCountedEitherWay(int size) {
    Random random = new Random(size);
    Box box = size % 3 == 0 ? Box.cube(4.1) : Fixtures.randomBox(random, 100, 1 + size % 4);
    Structure cell = Fixtures.randomIons(random, box, 2, false);
    Vec3 ray = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    Box whole = Supercell.perfect(cell, size).box();
    double radius = whole.sphereRadius();
    double band =
        BAND * IntStream.range(0, 3).mapToDouble(i -> whole.edge(i).length()).max().orElseThrow();

    Structure clearlyOut = withSecondIonAt(cell, ray, radius + 1e-9);
    long without = countedOneByOne(clearlyOut, size, radius);
    double potential = byEachRoute(withSecondIonAt(cell, ray, radius), size).get(0).potentialAt(0);

    for (double depth : new double[] {-1, -0.03, -0.01, 0, 0.01, 0.03, 1}) {
      for (Sums sums : byEachRoute(withSecondIonAt(cell, ray, radius - depth * band), size)) {
        assertThat(Objects.requireNonNull(sums.sphereIons())[0] - without)
            .as("at a depth of %s bands", depth)
            .isBetween(depth >= 1 ? 1L : 0L, depth <= -1 ? 0L : 1L);
        assertThat(sums.potentialAt(0)).isCloseTo(potential, within(1e-11));
      }
    }
  }

  private static Structure withSecondIonAt(Structure cell, Vec3 ray, double distance) {
    var ions = cell.ions().select(new int[] {0, 1});
    ions.setPosition(1, ions.position(0).plus(ray.times(distance / ray.length())));
    return new Structure(cell.box(), cell.sites(), ions.wrapped(cell.box()));
  }

  /** Rows, and the direct sum for one target and for all, each with ion 0 in front. */
  private static List<Sums> byEachRoute(Structure cell, int size) {
    Supercell system = Supercell.perfect(cell, size);
    Targets first = Targets.of(system.ions(new long[] {0}));
    AllTargets all = new AllTargets(system);
    long[] indices = all.chunk(0).index();
    int[] place = IntStream.range(0, indices.length).filter(i -> indices[i] == 0).toArray();
    return List.of(
        Crystals.rows(cell, size, 0),
        DirectSum.of(system, first, POTENTIAL_ONLY).computeAll().get(0),
        DirectSum.of(system, all, POTENTIAL_ONLY).computeAll().get(0).select(place));
  }

  private static long countedOneByOne(Structure cell, int size, double radius) {
    int reach = 3 * size + 3;
    long count = 0;
    for (int ion = 0; ion < 2; ion++) {
      Vec3 apart = cell.ions().position(ion).minus(cell.ions().position(0));
      for (int a = -reach; a <= reach; a++) {
        for (int b = -reach; b <= reach; b++) {
          for (int c = -reach; c <= reach; c++) {
            count +=
                apart.plus(cell.box().toCartesian(new Vec3(a, b, c))).length() < radius ? 1 : 0;
          }
        }
      }
    }
    return count;
  }
}
