package madelung.engine;

import java.io.Serializable;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import madelung.crystal.Ions;
import madelung.sums.Sums;

/** What the tables say of a run's targets as a whole. Chunks must be added in their order. */
public final class Statistics implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<Integer, OfSite> sites = new TreeMap<>();
  private final Moments energy = new Moments();
  private final Moments ewaldEnergy = new Moments();

  /** Moments that were not computed have a count of 0. */
  public record OfSite(
      Moments charge,
      Moments madelung,
      Moments ewald,
      Moments error,
      Moments sphereIons,
      Moments sphereCharge)
      implements Serializable {

    private void add(OfSite other) {
      charge.add(other.charge);
      madelung.add(other.madelung);
      ewald.add(other.ewald);
      error.add(other.error);
      sphereIons.add(other.sphereIons);
      sphereCharge.add(other.sphereCharge);
    }
  }

  public static Statistics of(IonResults chunk) {
    Statistics statistics = new Statistics();
    for (int i = 0; i < chunk.ions().count(); i++) {
      statistics.add(chunk, i);
    }
    return statistics;
  }

  private void add(IonResults chunk, int i) {
    Ions ions = chunk.ions();
    OfSite site = site(ions.site()[i]);
    Sums averaged = chunk.averaged();
    double madelung = chunk.r0() * averaged.potentialAt(i);
    site.charge().add(ions.charge()[i]);
    site.madelung().add(madelung);
    energy.add(ions.charge()[i] * averaged.potentialAt(i) / 2);
    if (averaged.sphereIons() != null && averaged.sphereCharge() != null) {
      site.sphereIons().add((double) averaged.sphereIons()[i]);
      site.sphereCharge().add(averaged.sphereCharge()[i]);
    }
    if (chunk.ewald() != null) {
      double exact = chunk.ewald().potentialAt(i);
      site.ewald().add(chunk.r0() * exact);
      site.error().add(madelung - chunk.r0() * exact);
      ewaldEnergy.add(ions.charge()[i] * exact / 2);
    }
  }

  /** Adds a later chunk, and returns these. */
  public Statistics add(Statistics later) {
    later.sites.forEach((number, moments) -> site(number).add(moments));
    energy.add(later.energy);
    ewaldEnergy.add(later.ewaldEnergy);
    return this;
  }

  private OfSite site(int number) {
    return sites.computeIfAbsent(
        number,
        absent ->
            new OfSite(
                new Moments(),
                new Moments(),
                new Moments(),
                new Moments(),
                new Moments(),
                new Moments()));
  }

  /** By place in the system's list; only sites that have a target. */
  public SortedMap<Integer, OfSite> sites() {
    return Collections.unmodifiableSortedMap(sites);
  }

  /** Of each target's share ½ Q u of the energy. */
  public Moments energy() {
    return energy;
  }

  public Moments ewaldEnergy() {
    return ewaldEnergy;
  }
}
