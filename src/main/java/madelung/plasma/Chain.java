package madelung.plasma;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Consumer;
import madelung.crystal.Ions;
import madelung.crystal.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * One Markov chain, with all that it needs to go on. Each sweep has its own random stream, so the
 * bits depend neither on where the chain was stopped, nor on the number of threads.
 */
public final class Chain implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Raised by any change to what a chain does or holds, so that older checkpoints are not used. */
  public static final int VERSION = 2;

  private static final int SWEEPS_PER_REFRESH = 256;
  private static final long PLACING = -1;

  private final Sampling sampling;
  private final long seed;
  private final Equilibrator equilibrator;
  private final EnergySeries energies = new EnergySeries();
  private @Nullable PlasmaCorrelations correlations;

  /** At each of the {@link Sampling#milestoneAfter milestones} so far. */
  private final ArrayList<ChainMeans> history = new ArrayList<>();

  private Configuration at;
  private double[] memory = new double[0];
  private Phase phase;
  private boolean changedPhase;

  private double coreSeconds;
  private double discardedCoreSeconds;

  /** Chains with different seeds are independent. */
  public Chain(Sampling sampling, long seed, int threads) {
    long began = System.nanoTime();
    this.sampling = sampling;
    this.seed = seed;
    Plasma plasma = sampling.plasma();
    RandomStream random = new RandomStream(seed).jumpTo(PLACING);
    Plasma smaller = sampling.start() == Start.FLUID ? precursor(sampling) : null;
    double step = 1;
    if (smaller == null) {
      at = sampling.start().place(plasma.ions(), random);
    } else {
      Moves moves = smaller.equals(plasma) ? Moves.SINGLE : Moves.cheaperFor(smaller);
      Chain tile = new Chain(new Sampling(smaller, moves, Start.FLUID), random.nextLong(), threads);
      tile.advance(0, threads);
      at = smaller.equals(plasma) ? tile.at : TiledStart.fill(plasma, smaller, tile.at, random);
      step = moves == sampling.moves() ? tile.equilibrator.step() : 1;
    }
    equilibrator = new Equilibrator(plasma, sampling.moves(), sampling.start(), step);
    phase = sampling.start().phase();
    coreSeconds = threads * secondsSince(began);
  }

  /** The forces between ions that were placed at random are too hard for any trajectory. */
  private static @Nullable Plasma precursor(Sampling sampling) {
    return TiledStart.tileOf(sampling.plasma())
        .orElse(sampling.moves() == Moves.HYBRID ? sampling.plasma() : null);
  }

  /** Equilibrates, and then measures until it has so many sweeps. */
  public void advance(long sweeps, int threads) {
    advance(sweeps, threads, Double.POSITIVE_INFINITY, unused -> {});
  }

  /**
   * The same for a chain that is to outlive this process.
   *
   * @param keep is given the chain after every {@code interval} seconds, and at the end
   */
  public void advance(long sweeps, int threads, double interval, Consumer<Chain> keep) {
    if (hasMeasured(sweeps)) {
      return;
    }
    long began = System.nanoTime();
    Sampler sampler = sampling.moves().sampler(sampling.plasma(), at, memory, threads);
    RandomStream random = new RandomStream(seed);
    long milestone = sampling.milestoneAfter(sweeps());
    while (!hasMeasured(sweeps)) {
      random.jumpTo(equilibrator.sweeps() + sweeps());
      if (equilibrator.isOver()) {
        if (sweeps() % SWEEPS_PER_REFRESH == 0) {
          sampler.refresh();
        }
        energies.add(sampler.sweep(equilibrator.step(), random));
        correlations().observe(sweeps() - 1, sampler);
      } else {
        equilibrator.sweep(sampler, random);
        if (equilibrator.isOver()) {
          phase = phase.after(bondOrder(sampler.configuration()));
          discardedCoreSeconds = coreSeconds + threads * secondsSince(began);
        }
      }
      if (sweeps() == milestone) {
        passMilestone(sampler.configuration());
        milestone = sampling.milestoneAfter(milestone);
      }
      double seconds = secondsSince(began);
      if (hasMeasured(sweeps) || seconds >= interval) {
        at = sampler.configuration();
        memory = sampler.memory();
        coreSeconds += threads * seconds;
        keep.accept(this);
        began = System.nanoTime();
      }
    }
  }

  private static double secondsSince(long nanos) {
    return 1e-9 * (double) (System.nanoTime() - nanos);
  }

  private boolean hasMeasured(long sweeps) {
    return equilibrator.isOver() && sweeps() >= sweeps;
  }

  private void passMilestone(Configuration now) {
    ChainMeans means = means(now);
    history.add(means);
    phase = means.phase();
    changedPhase = means.changedPhase();
  }

  private double bondOrder(Configuration now) {
    return BondOrder.of(now, sampling.plasma().side());
  }

  private ChainMeans means(Configuration now) {
    double autocorrelation = energies.autocorrelation();
    EnergySeries.Moment energy = energies.energy(2 * autocorrelation);
    EnergySeries.Moment variance = energies.variance();
    int ions = sampling.plasma().ions();
    double order = bondOrder(now);
    Phase latest = phase.after(order);
    return new ChainMeans(
        sweeps(),
        equilibrator.sweeps(),
        energy.mean(),
        energy.error(),
        ions * variance.mean(),
        ions * variance.error(),
        energies.acceptance(),
        autocorrelation,
        equilibrator.settled() && !energies.drifts(),
        latest,
        changedPhase || latest != phase,
        order);
  }

  /** The means of the first sweeps, if those end where the chain is now or at a milestone. */
  public Optional<ChainMeans> meansOf(long sweeps) {
    return history.stream()
        .filter(means -> means.sweeps() == sweeps)
        .findFirst()
        .or(() -> sweeps == sweeps() ? Optional.of(means(at)) : Optional.empty());
  }

  /** Those that were measured. */
  public long sweeps() {
    return energies.count();
  }

  /** Made at first use, as a chain that only serves to start another has none. */
  public PlasmaCorrelations correlations() {
    if (correlations == null) {
      correlations = new PlasmaCorrelations(sampling.plasma(), sampling.moves());
    }
    return correlations;
  }

  /** Where the ions are now, in units of a, with their species as sites. */
  public Ions ions() {
    return at.ions(sampling.plasma());
  }

  /** Its time so far, times its threads. */
  public double coreSeconds() {
    return coreSeconds;
  }

  /** The part of that which went into the start and the equilibration. */
  public double discardedCoreSeconds() {
    return discardedCoreSeconds;
  }
}
