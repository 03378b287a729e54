package madelung.bench;

import madelung.crystal.Ions;
import madelung.crystal.Vec3;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The timing baseline of Demyanov and Levashov (arXiv:2203.15025): Ewald's sum for a neutral cube
 * in pair form, with the whole reciprocal series evaluated anew for each source. It is slow on
 * purpose.
 */
final class PaperEwald {
  private static final double DELTA = 10;
  private static final int LARGEST_COMPONENT = 20;

  private PaperEwald() {}

  /** The potential at one ion, in e/Å. */
  static double potential(double side, Ions ions, int target) {
    double sum = ions.charge()[target] * (series(Vec3.ZERO) - 2 * DELTA / Math.sqrt(Math.PI));
    for (int j = 0; j < ions.count(); j++) {
      if (j != target) {
        Vec3 apart = ions.position(j).minus(ions.position(target)).times(1 / side);
        Vec3 nearest = apart.minus(apart.plus(new Vec3(0.5, 0.5, 0.5)).floor());
        // At this δ, the paper drops the erfc terms of all other images.
        double screened = Erfc.value(DELTA * nearest.length()) / nearest.length();
        sum += ions.charge()[j] * (screened + series(nearest));
      }
    }
    return sum / side;
  }

  private static double series(Vec3 apart) {
    double sum = 0;
    for (int a = -LARGEST_COMPONENT; a <= LARGEST_COMPONENT; a++) {
      for (int b = -LARGEST_COMPONENT; b <= LARGEST_COMPONENT; b++) {
        for (int c = -LARGEST_COMPONENT; c <= LARGEST_COMPONENT; c++) {
          int squared = a * a + b * b + c * c;
          if (squared > 0) {
            double phase = 2 * Math.PI * (a * apart.x() + b * apart.y() + c * apart.z());
            double decay = Math.exp(-Math.PI * Math.PI * squared / (DELTA * DELTA));
            sum += decay * Math.cos(phase) / (Math.PI * squared);
          }
        }
      }
    }
    return sum;
  }
}
