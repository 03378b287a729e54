package madelung.plasma;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;

/** The trials of {@link SingleIonSampler}, each decided by the whole energy before and after it. */
final class PlainMetropolis {
  private final Plasma plasma;
  private final ExactPairs exact;
  private Configuration at;
  private int taken;

  PlainMetropolis(Plasma plasma, Configuration start) {
    this.plasma = plasma;
    exact = new ExactPairs(plasma);
    at = start.copy();
  }

  Configuration at() {
    return at;
  }

  int taken() {
    return taken;
  }

  void sweep(double step, UniformRandomProvider random) {
    double[] charge = plasma.charges();
    for (int done = 0; done < charge.length; done += 8) {
      int i = random.nextInt(charge.length);
      int j = random.nextInt(charge.length);
      if (charge[i] != charge[j]) {
        Configuration trial = at.copy();
        trial.set(i, at.x()[j], at.y()[j], at.z()[j]);
        trial.set(j, at.x()[i], at.y()[i], at.z()[i]);
        decide(trial, random);
      }
    }
    UnitSphereSampler directions = UnitSphereSampler.of(random, 3);
    double unit = 2.4 / (plasma.side() * Math.sqrt(plasma.gamma() * plasma.mixture().moment(1)));
    for (int i = 0; i < charge.length; i++) {
      double reach = Math.min(0.5, step * unit / Math.sqrt(charge[i]));
      double length = reach * (1 + 0.1 * (2 * random.nextDouble() - 1));
      double[] direction = directions.sample();
      Configuration trial = at.copy();
      trial.set(
          i,
          at.x()[i] + onGrid(length * direction[0]),
          at.y()[i] + onGrid(length * direction[1]),
          at.z()[i] + onGrid(length * direction[2]));
      decide(trial, random);
    }
  }

  private void decide(Configuration trial, UniformRandomProvider random) {
    if (random.nextDouble() < Math.exp(exact.energy(at) - exact.energy(trial))) {
      at = trial;
      taken++;
    }
  }

  private static double onGrid(double length) {
    return Math.rint(length * 0x1p32) / 0x1p32;
  }
}
