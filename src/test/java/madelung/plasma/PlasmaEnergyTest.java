package madelung.plasma;

import static madelung.plasma.RoughPotentials.fraction;
import static madelung.plasma.RoughPotentials.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import madelung.crystal.Ions;
import madelung.crystal.RandomStream;
import madelung.sums.Method;
import madelung.sums.Sums;
import madelung.testing.NaiveSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The energy that the samplers weigh configurations by is the stated one. */
class PlasmaEnergyTest {
  private static final Mixture MIXTURE = Mixture.ofLabel("1=0.5,2=0.25,3.5=0.25");

  private final RandomStream random = new RandomStream(1).jumpTo(0);

  private static double naiveEnergy(Plasma plasma, Configuration at) {
    Ions ions = at.ions(plasma);
    int[] all = IntStream.range(0, plasma.ions()).toArray();
    Sums sums =
        plasma.potential() == Method.EWALD
            ? NaiveSums.ewald(plasma.box(), ions, all)
            : NaiveSums.averaged(plasma.box(), ions, all);
    return plasma.gamma()
        * IntStream.of(all).mapToDouble(i -> ions.charge()[i] * sums.potentialAt(i) / 2).sum();
  }

  @ParameterizedTest
  @EnumSource
  void theExactPairsGiveTheEnergy(Method potential) {
    Plasma plasma = new Plasma(2, 36, MIXTURE, potential);
    Configuration at = Start.FLUID.place(36, random);
    assertThat(new ExactPairs(plasma).energy(at)).isCloseTo(naiveEnergy(plasma, at), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void singleMovesAndExchangesKeepTrackOfTheEnergy(Method potential) {
    Plasma plasma = new Plasma(2, 36, MIXTURE, potential);
    var sampler = new SingleIonSampler(plasma, Start.FLUID.place(36, random), new double[0]);
    sampler.refresh();
    double first = naiveEnergy(plasma, sampler.configuration());
    assertThat(sampler.energy()).isCloseTo(first, within(1e-6));
    for (int sweep = 0; sweep < 30; sweep++) {
      sampler.sweep(1, random);
    }
    assertThat(sampler.energy())
        .isLessThan(first)
        .isCloseTo(naiveEnergy(plasma, sampler.configuration()), withinPercentage(1e-4));
    sampler.refresh();
    assertThat(sampler.energy())
        .isCloseTo(naiveEnergy(plasma, sampler.configuration()), within(1e-6));
  }

  /** At the highest coupling, single precision alone would decide some of these moves wrongly. */
  @ParameterizedTest
  @CsvSource({"AVERAGED, 3", "EWALD, 3", "AVERAGED, 1e5", "EWALD, 1e5"})
  void singleMovesAreThoseOfMetropolisWithTheExactEnergy(Method potential, double gamma) {
    Plasma plasma = new Plasma(gamma, 16, MIXTURE, potential);
    var sampler = new SingleIonSampler(plasma, Start.BCC.place(16, random), new double[0]);
    var plain = new PlainMetropolis(plasma, sampler.configuration());
    for (int sweep = 0; sweep < 300; sweep++) {
      sampler.sweep(0.5, random.jumpTo(sweep));
      plain.sweep(0.5, random.jumpTo(sweep));
    }
    assertThat(plain.taken()).isBetween(500, 4500);
    assertThat(sampler.configuration().axes()).isDeepEqualTo(plain.at().axes());
  }

  @ParameterizedTest
  @CsvSource({"AVERAGED, 1, 2000", "AVERAGED, 300, 1024", "EWALD, 1, 16", "EWALD, 300, 432"})
  void singlePrecisionErrsByFarLessThanItsMargin(Method potential, double gamma, int ions) {
    Plasma plasma = new Plasma(gamma, ions, MIXTURE, potential);
    var sampler = new SingleIonSampler(plasma, Start.BCC.place(ions, random), new double[0]);
    for (int sweep = 0; sweep < 5; sweep++) {
      sampler.sweep(1, random);
    }
    var rough =
        new RoughPotentials(plasma, sampler.configuration(), Arrays.copyOf(sampler.memory(), ions));
    ExactPairs exact = new ExactPairs(plasma);
    int reach = steps(1 / plasma.side() / Math.sqrt(gamma));
    for (int ion = 0; ion < ions; ion++) {
      int x = rough.ions().x()[ion] + random.nextInt(-reach, reach);
      int y = rough.ions().y()[ion] + random.nextInt(-reach, reach);
      int z = rough.ions().z()[ion] + random.nextInt(-reach, reach);
      assertThat(rough.tryMove(ion, x, y, z))
          .isCloseTo(
              exact.work(rough.configuration(), ion, ion, fraction(x), fraction(y), fraction(z)),
              within(rough.margin(1) / 4));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theMeshErrsByFarLessThanKtInTheWholeBox(Method potential) {
    Plasma plasma = new Plasma(20, 36, MIXTURE, potential);
    Configuration at = Start.FLUID.place(36, random);
    assertThat(new MeshField(plasma, 1).energyOnMesh(at))
        .isCloseTo(naiveEnergy(plasma, at), within(potential == Method.EWALD ? 1e-3 : 0.5));
  }

  @Test
  void theVectorKernelAgreesWithItsTwin() {
    float[] charges = new float[128];
    Arrays.fill(charges, 1.5f);
    var ions =
        new ProbeKernel.GridIons(
            random.ints(128).toArray(),
            random.ints(128).toArray(),
            random.ints(128).toArray(),
            charges);
    float[] row = new float[128];
    float[] twinRow = new float[128];
    ProbeKernel vector = new VectorProbeKernel();
    ProbeKernel twin = new ScalarProbeKernel();
    float rounding = 5e-6f / ProbeKernel.SIDE;
    // The last is just half an edge from an ion.
    for (int x : new int[] {0, -1, 1 << 30, ions.x()[70] + Integer.MIN_VALUE}) {
      twin.averaged(ions, 64, 128, x, 7, -9, twinRow);
      assertThat(vector.averaged(ions, 64, 128, x, 7, -9, row))
          .isCloseTo(1.5f * sum(row), within(rounding));
      assertThat(row).containsExactly(twinRow, within(rounding));
      assertThat(twin.ewald(ions, 64, 128, x, 7, -9, twinRow))
          .isCloseTo(1.5f * sum(twinRow), within(rounding));
      assertThat(vector.ewald(ions, 64, 128, x, 7, -9, row))
          .isCloseTo(1.5f * sum(row), within(rounding));
      assertThat(row).containsExactly(twinRow, within(rounding));
    }
  }

  private static float sum(float[] row) {
    return (float) IntStream.range(0, row.length).mapToDouble(j -> row[j]).sum();
  }

  @Test
  void latticesStartAtTheirMadelungEnergies() {
    assertThat(latticeEnergy(Start.BCC, 54)).isCloseTo(-0.895929256, within(1e-8));
    assertThat(latticeEnergy(Start.FCC, 32)).isCloseTo(-0.895873615, within(1e-8));
  }

  private double latticeEnergy(Start start, int ions) {
    Plasma plasma = new Plasma(1, ions, Mixture.ONE_COMPONENT, Method.EWALD);
    return new ExactPairs(plasma).energy(start.place(ions, random)) / ions;
  }

  @Test
  void aTiledBoxHasTheEnergyOfItsTile() {
    Plasma plasma = new Plasma(1, 1600, MIXTURE, Method.EWALD);
    Plasma tile = TiledStart.tileOf(plasma).orElseThrow();
    Configuration inTile = Start.FLUID.place(tile.ions(), random);
    Configuration tiled = TiledStart.fill(plasma, tile, inTile, random);
    assertThat(new ExactPairs(plasma).energy(tiled))
        .isCloseTo(8 * new ExactPairs(tile).energy(inTile), within(1e-4));
  }

  @Test
  void aTileServesAnyNumberOfIons() {
    Plasma plasma = new Plasma(1, 1604, MIXTURE, Method.AVERAGED);
    Plasma tile = TiledStart.tileOf(plasma).orElseThrow();
    Ions ions =
        TiledStart.fill(plasma, tile, Start.FLUID.place(tile.ions(), random), random).ions(plasma);
    assertThat(tile.counts()).containsExactly(101, 51, 51);
    assertThat(IntStream.range(0, 1604).mapToObj(ions::position)).doesNotHaveDuplicates();
  }
}
