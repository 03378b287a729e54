package madelung.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import madelung.crystal.Vec3;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EwaldPairPotentialTest {
  private static final int HEIGHTS = 28;
  private static final int ANGLES_PER_EIGHTH = 7;

  /** Gauss's rule in z, and equal steps in the eighth of a turn that the cube's symmetry leaves. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 0.62})
  void averagedOverTheSphereItIsTheClosedForm(double distance) {
    GaussIntegrator heights = new GaussIntegratorFactory().legendre(HEIGHTS);
    double mean = 0;
    for (int step = 0; step < ANGLES_PER_EIGHTH; step++) {
      double angle = Math.PI / 4 * (step + 0.5) / ANGLES_PER_EIGHTH;
      mean +=
          heights.integrate(
              z -> {
                double across = Math.sqrt(1 - z * z);
                Vec3 direction = new Vec3(across * Math.cos(angle), across * Math.sin(angle), z);
                return EwaldPairPotential.at(direction.times(distance)) / 2 / ANGLES_PER_EIGHTH;
              });
    }
    assertThat(mean).isCloseTo(1 / distance + 2 * Math.PI / 3 * distance * distance, within(1e-11));
  }

  @Test
  void atTheBodyCentreItIsCaesiumChloridesConstant() {
    assertThat(EwaldPairPotential.at(new Vec3(0.5, 0.5, 0.5)) * Math.sqrt(3) / 2)
        .isCloseTo(1.76267477307098, within(1e-12));
  }
}
