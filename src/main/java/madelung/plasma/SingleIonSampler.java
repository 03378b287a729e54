package madelung.plasma;

import static madelung.plasma.RoughPotentials.fraction;
import static madelung.plasma.RoughPotentials.steps;

import java.util.Arrays;
import madelung.plasma.ProbeKernel.GridIons;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;

/**
 * Metropolis moves of one ion at a time, and in a mixture exchanges of two. Single precision
 * decides nearly all of them. Where it is too close to call, the exact pairs decide, so the chain
 * is that of the exact energy.
 *
 * <p>An uphill move is taken by lot, and the lots that won more or less than their chance account
 * for up to 44% of the variance of the mean energy. Their sum is a control variate.
 */
final class SingleIonSampler implements Sampler {
  /** A refused move is the cheaper one, so this is below the usual aim. */
  private static final double AIMED_ACCEPTANCE = 0.24;

  /** Of the length of a move. Short ones would cost as much as any, and achieve little. */
  private static final double SPREAD = 0.1;

  private static final int IONS_PER_EXCHANGE = 8;

  private final int count;
  private final double[] charge;
  private final RoughPotentials rough;
  private final ExactPairs exact;

  /** The fraction of the edge that a step of 1 stands for, at a unit charge. */
  private final double stepUnit;

  /** The sweeps for which the energy of a move lingers. A wrong value would only cost precision. */
  private final double lifeOfLuck;

  /** The exact ΓE less the rough one, at the last refresh. */
  private double offset;

  /** The memory is that of an earlier sampler at this configuration, or empty. */
  SingleIonSampler(Plasma plasma, Configuration start, double[] memory) {
    charge = plasma.charges();
    count = charge.length;
    rough = new RoughPotentials(plasma, start, Arrays.copyOf(memory, count));
    exact = new ExactPairs(plasma);
    stepUnit = 2.4 / (plasma.side() * Math.sqrt(plasma.gamma() * plasma.mixture().moment(1)));
    double coupling = Math.max(1, Math.min(200, plasma.coupling()));
    lifeOfLuck = 0.6 * Math.sqrt(coupling) * count / (count + 4);
    if (memory.length == 0) {
      rough.refresh();
    } else {
      offset = memory[count];
    }
  }

  @Override
  public Pass sweep(double step, UniformRandomProvider random) {
    if (charge[0] != charge[count - 1]) {
      for (int done = 0; done < count; done += IONS_PER_EXCHANGE) {
        tryExchange(random.nextInt(count), random.nextInt(count), random);
      }
    }
    UnitSphereSampler directions = UnitSphereSampler.of(random, 3);
    GridIons ions = rough.ions();
    double start = energy();
    double change = 0;
    double sum = 0;
    double squares = 0;
    double luck = 0;
    int taken = 0;
    for (int i = 0; i < count; i++) {
      double reach = Math.min(0.5, step * stepUnit / Math.sqrt(charge[i]));
      double length = reach * (1 + SPREAD * (2 * random.nextDouble() - 1));
      double[] direction = directions.sample();
      int x = ions.x()[i] + steps(length * direction[0]);
      int y = ions.y()[i] + steps(length * direction[1]);
      int z = ions.z()[i] + steps(length * direction[2]);
      double cost = charge[i] * rough.tryMove(i, x, y, z);
      double lot = random.nextDouble();
      double chance = cost <= 0 ? 1 : StrictMath.exp(-cost);
      luck += ((lot < chance ? 1 : 0) - chance) * cost;
      if (isTaken(lot, cost, charge[i], i, i, x, y, z)) {
        rough.move(i, x, y, z);
        change += cost;
        taken++;
      }
      sum += change;
      squares += change * change;
    }
    rough.settle();
    double mean = sum / count;
    double variance = (squares / count - mean * mean) / count / count;
    return new Pass(
        (start + mean) / count, variance, (double) taken / count, lifeOfLuck * luck / count);
  }

  /** Without exchanges, the species of a crystal would stay where they started. */
  private void tryExchange(int i, int j, UniformRandomProvider random) {
    double moved = charge[i] - charge[j];
    if (moved == 0) {
      return;
    }
    GridIons ions = rough.ions();
    double cost = moved * rough.tryExchange(i, j);
    if (isTaken(random.nextDouble(), cost, moved, i, j, ions.x()[j], ions.y()[j], ions.z()[j])) {
      rough.exchange(i, j);
    }
  }

  /** Metropolis's rule for a charge that goes from an ion's place to a point, at a rough cost. */
  private boolean isTaken(
      double lot, double cost, double moved, int ion, int partner, int x, int y, int z) {
    // The processor's logarithm may differ in the last bit, which the margin hides.
    double spare = -Math.log(lot) - cost;
    if (Math.abs(spare) > rough.margin(moved)) {
      return spare > 0;
    }
    double work =
        exact.work(rough.configuration(), ion, partner, fraction(x), fraction(y), fraction(z));
    return lot < StrictMath.exp(-moved * work);
  }

  @Override
  public double stepCorrection(double acceptance) {
    return Math.min(1, count / 32.0) * (acceptance - AIMED_ACCEPTANCE);
  }

  @Override
  public double[] memory() {
    double[] memory = Arrays.copyOf(rough.settle(), count + 1);
    memory[count] = offset;
    return memory;
  }

  @Override
  public Configuration configuration() {
    return rough.configuration();
  }

  @Override
  public void refresh() {
    rough.refresh();
    offset = exact.energy(rough.configuration()) - rough.energy();
  }

  /** ΓE. */
  double energy() {
    return offset + rough.energy();
  }
}
