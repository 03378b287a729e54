package madelung.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;

/** The integer vectors, gathered in shells of equal squared length m. */
final class Shells {
  private Shells() {}

  /** How many vectors each shell from 0 to {@code last} has. */
  static int[] counts(int last) {
    int[] counts = new int[last + 1];
    counts[0] = 1;
    for (int dimension = 0; dimension < 3; dimension++) {
      int[] flat = counts.clone();
      for (int z = 1; z * z <= last; z++) {
        for (int shell = z * z; shell <= last; shell++) {
          counts[shell] += 2 * flat[shell - z * z];
        }
      }
    }
    return counts;
  }

  /** The sum of e^(−decay·m) term(m) over the non-zero vectors with decay·m up to {@code reach}. */
  static BigDecimal gaussianSum(
      BigDecimal decay, double reach, IntFunction<BigDecimal> term, MathContext context) {
    int[] counts = counts((int) (reach / decay.doubleValue()));
    BigDecimal ratio = Digits.exp(decay.negate(), context);
    BigDecimal sum = BigDecimal.ZERO;
    for (int shell = counts.length - 1; shell > 0; shell--) {
      if (counts[shell] > 0) {
        sum = sum.add(term.apply(shell).multiply(BigDecimal.valueOf(counts[shell])));
      }
      sum = sum.multiply(ratio, context);
    }
    return sum;
  }

  /** The x beyond which e^−x (1 + x)^power stays below 10^−digits. */
  static double reach(int power, double digits) {
    double reach = digits * Math.log(10);
    for (int iteration = 0; iteration < 20; iteration++) {
      reach = digits * Math.log(10) + power * StrictMath.log1p(reach);
    }
    return reach;
  }
}
