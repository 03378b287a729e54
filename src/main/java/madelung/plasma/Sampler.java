package madelung.plasma;

import org.apache.commons.rng.UniformRandomProvider;

/** Moves ions so that each configuration turns up with the weight exp(−ΓE). */
interface Sampler {

  /**
   * The configurations of one sweep.
   *
   * @param energy their mean of ΓE/N, and {@code variance} their variance of it
   * @param acceptance the share of the moves that were taken, or its expectation
   * @param luck a part of the energy's noise that has a mean of exactly 0, and may be taken off
   */
  record Pass(double energy, double variance, double acceptance, double luck) {}

  /** Gives each ion one chance to move. A step of 1 is the first guess for this plasma. */
  Pass sweep(double step, UniformRandomProvider random);

  /** A sweep that need not be exact, for a start that is far from equilibrium. */
  default Pass relax(double step, UniformRandomProvider random) {
    return sweep(step, random);
  }

  /** What to add to the logarithm of the step after a sweep with this acceptance. */
  double stepCorrection(double acceptance);

  /** Where the ions are now; valid until the next sweep. */
  Configuration configuration();

  /** What a new sampler needs beside the configuration to go on with the same bits. */
  double[] memory();

  /**
   * Drops what rounding has accumulated. Until the first call, energies may be off by a constant.
   */
  default void refresh() {}
}
