package madelung.series;

import org.apache.commons.numbers.core.Sum;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Ewald's pair potential in the unit cube, averaged over directions at a finite δ: (1/r) [erfc(δr)
 * + Σ exp(−π²n²/δ²) sin(2πnr)/(2π²n³)] over n ≠ 0. It includes the constant C_0.
 */
public final class FiniteDeltaPotential {
  /** Shells are left out once their Gaussian is below e^−42. */
  private static final double REACH = 42;

  private final double delta;
  private final double[] amplitudes;

  /** For δ in the range of {@link Series}. */
  public FiniteDeltaPotential(double delta) {
    Series.requireDelta(delta);
    this.delta = delta;
    double decay = Math.PI * Math.PI / (delta * delta);
    int[] counts = Shells.counts((int) (REACH / decay));
    amplitudes = new double[counts.length];
    for (int shell = 1; shell < counts.length; shell++) {
      amplitudes[shell] =
          counts[shell]
              * StrictMath.exp(-decay * shell)
              / (2 * Math.PI * Math.PI * shell * Math.sqrt(shell));
    }
  }

  /** The value at a positive distance, in units of the cube's side. */
  public double at(double distance) {
    Sum sum = Sum.of(Erfc.value(delta * distance));
    for (int shell = 1; shell < amplitudes.length; shell++) {
      sum.add(amplitudes[shell] * StrictMath.sin(2 * Math.PI * Math.sqrt(shell) * distance));
    }
    return sum.getAsDouble() / distance;
  }
}
