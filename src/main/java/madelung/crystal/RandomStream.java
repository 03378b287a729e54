package madelung.crystal;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * SplitMix64 that can jump to the stream of any key, so that a value depends on the seed and the
 * key alone. Stored runs depend on these bits: they must never change.
 */
public final class RandomStream implements UniformRandomProvider {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private final long seed;
  private long state;

  public RandomStream(long seed) {
    this.seed = mix(seed + GOLDEN);
  }

  public RandomStream jumpTo(long key) {
    state = mix(seed + key * GOLDEN);
    return this;
  }

  @Override
  public long nextLong() {
    state += GOLDEN;
    return mix(state);
  }

  private static long mix(long bits) {
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
