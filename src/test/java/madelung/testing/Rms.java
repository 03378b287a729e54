package madelung.testing;

import java.util.Objects;
import java.util.stream.IntStream;
import madelung.sums.Sums;

/** Root-mean-square differences per ion. */
public final class Rms {
  private Rms() {}

  public static double ofPotentials(Sums sums, Sums exact) {
    return Math.sqrt(
        IntStream.range(0, exact.count())
            .mapToDouble(i -> Math.pow(sums.potentialAt(i) - exact.potentialAt(i), 2))
            .average()
            .orElseThrow());
  }

  /** Of the length of the forces' difference. */
  public static double ofForces(Sums sums, Sums exact) {
    double[] found = Objects.requireNonNull(sums.force());
    double[] expected = Objects.requireNonNull(exact.force());
    return Math.sqrt(
        IntStream.range(0, expected.length)
                .mapToDouble(i -> Math.pow(found[i] - expected[i], 2))
                .sum()
            / exact.count());
  }
}
