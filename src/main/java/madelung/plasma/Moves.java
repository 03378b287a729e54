package madelung.plasma;

import java.util.Locale;
import madelung.sums.Method;

/**
 * The two samplers, with what they cost. The rates are those of one AVX-512 core, and are constants
 * so that no result depends on a timing.
 */
public enum Moves {
  /** Of one ion at a time. */
  SINGLE,
  /** Of all ions along their forces. */
  HYBRID;

  private static final double PER_MOVE = 6e-8;
  private static final double PER_AVERAGED_PAIR = 3.7e-10;
  private static final double PER_EWALD_PAIR = 1.8e-9;

  /** A move that the exact pairs must decide takes so many times as long. */
  private static final double CLOSE_CALL = 15;

  private static final double PER_MESH_SUM = 1e-5;
  private static final double PER_AVERAGED_ION_ON_MESH = 1e-6;
  private static final double PER_EWALD_ION_ON_MESH = 7e-7;

  /** Whichever gives an independent energy sooner. */
  public static Moves cheaperFor(Plasma plasma) {
    return HYBRID.secondsPerSample(plasma) < SINGLE.secondsPerSample(plasma) ? HYBRID : SINGLE;
  }

  public static Moves ofLabel(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private double secondsPerSample(Plasma plasma) {
    return secondsPerSweep(plasma) * autocorrelation(plasma) * varianceLeft(plasma);
  }

  double secondsPerSweep(Plasma plasma) {
    double ions = plasma.ions();
    boolean averaged = plasma.potential() == Method.AVERAGED;
    double perIon = averaged ? PER_AVERAGED_ION_ON_MESH : PER_EWALD_ION_ON_MESH;
    double perPair = averaged ? PER_AVERAGED_PAIR : PER_EWALD_PAIR;
    double closeCalls = Math.min(1, 5e-6 * plasma.coupling() * StrictMath.pow(ions, 1.0 / 6));
    return switch (this) {
      case SINGLE -> ions * (PER_MOVE + perPair * ions * (1 + CLOSE_CALL * closeCalls));
      case HYBRID -> HybridSampler.sumsPerSweep(plasma) * (PER_MESH_SUM + perIon * ions);
    };
  }

  /** The sweeps per independent energy that are to be expected. */
  double autocorrelation(Plasma plasma) {
    double coupling = Math.min(plasma.coupling(), 200);
    return switch (this) {
      case SINGLE -> 1.4 + 0.38 * coupling;
      case HYBRID -> 2.2 + 0.035 * coupling;
    };
  }

  /** The share of a mean energy's variance that is left when the luck is taken off. */
  double varianceLeft(Plasma plasma) {
    return this == SINGLE ? 0.65 + 0.2 * Math.min(1, plasma.coupling() / 100) : 1;
  }

  /** Vector code crawls until it is compiled. This has the JIT compile what these moves need. */
  public void warmUp(Method potential) {
    Plasma small = new Plasma(10, 250, Mixture.ONE_COMPONENT, potential);
    new Chain(new Sampling(small, this, Start.FLUID), 0, 1).advance(this == SINGLE ? 600 : 40, 1);
  }

  Sampler sampler(Plasma plasma, Configuration at, double[] memory, int threads) {
    return switch (this) {
      case SINGLE -> new SingleIonSampler(plasma, at, memory);
      case HYBRID -> new HybridSampler(plasma, at, memory, threads);
    };
  }
}
