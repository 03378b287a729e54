package madelung.ewald.cell;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import madelung.crystal.Ions;
import madelung.crystal.Structure;
import madelung.sums.Sums;

/** A cell with the sums of all its ions, in its order. */
public record CellSums(Structure cell, Sums sums) {

  /** ½ Σ Q u, in e²/Å. */
  public double energy() {
    double[] charge = cell.ions().charge();
    return IntStream.range(0, charge.length).mapToDouble(i -> charge[i] * sums.potentialAt(i)).sum()
        / 2;
  }

  /**
   * How many times the cell holds its simplest formula. Ions are counted by species, whatever their
   * labels, and a species that is both cation and anion counts as two.
   */
  public int formulaUnits() {
    Ions ions = cell.ions();
    int[] counts = new int[2 * cell.sites().size()];
    for (int i = 0; i < ions.count(); i++) {
      counts[2 * ions.site()[i] + (ions.charge()[i] < 0 ? 1 : 0)]++;
    }
    BigInteger units = BigInteger.ZERO;
    for (int sign = 0; sign < 2; sign++) {
      Map<String, Integer> bySpecies = new HashMap<>();
      for (int site = 0; site < cell.sites().size(); site++) {
        bySpecies.merge(cell.sites().get(site).species(), counts[2 * site + sign], Integer::sum);
      }
      for (int count : bySpecies.values()) {
        units = units.gcd(BigInteger.valueOf(count));
      }
    }
    return units.intValue();
  }

  /** The textbook constant: minus the energy of a formula unit, in e²/r0. */
  public double compoundConstant(double r0) {
    return (0 - energy()) * r0 / formulaUnits();
  }
}
