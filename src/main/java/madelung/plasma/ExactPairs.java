package madelung.plasma;

import madelung.method.AveragedPotential;
import madelung.sums.Method;

/**
 * A plasma's energy, pair by pair in double precision. Lengths are fractions of the cube's edge.
 */
final class ExactPairs {
  private static final AveragedPotential SPHERE = AveragedPotential.forVolume(1);

  /** r_m². */
  static final double EDGE = SPHERE.sphereRadius() * SPHERE.sphereRadius();

  // Within the sphere, an image gives 1/r + CURVATURE r² + SHIFT.
  static final double CURVATURE = 2 * Math.PI / 3;
  static final double SHIFT = SPHERE.selfTerm();

  /** Of the averaged pair potential, over the cube. */
  static final double MEAN_OF_AVERAGED = 0.4 * Math.PI * EDGE;

  /** Fitted at first use, to within 1e-9. */
  private static final class OtherImages {
    static final ImagePolynomial POLYNOMIAL = new ImagePolynomial(9);
  }

  private final double[] charge;
  private final boolean averaged;

  /** From the unit of a pair to kT. */
  private final double scale;

  ExactPairs(Plasma plasma) {
    charge = plasma.charges();
    averaged = plasma.potential() == Method.AVERAGED;
    scale = plasma.gamma() / plasma.side();
  }

  /** ΓE. */
  double energy(Configuration at) {
    double pairs = 0;
    double net = 0;
    double squares = 0;
    for (int i = 0; i < charge.length; i++) {
      pairs += charge[i] * potential(at, 0, i, at.x()[i], at.y()[i], at.z()[i]);
      net += charge[i];
      squares += charge[i] * charge[i];
    }
    double self =
        averaged ? SHIFT * (squares + net * net / 5) : ImagePolynomial.SELF_POTENTIAL * squares;
    return scale * (pairs + self / 2);
  }

  /**
   * The work in kT to take a unit charge from an ion's place to a point, against all ions but that
   * one and its partner, which may be the same.
   */
  double work(Configuration at, int ion, int partner, double x, double y, double z) {
    int low = Math.min(ion, partner);
    int high = Math.max(ion, partner);
    double work = 0;
    for (int[] range : new int[][] {{0, low}, {low + 1, high}, {high + 1, charge.length}}) {
      work += potential(at, range[0], range[1], x, y, z);
      work -= potential(at, range[0], range[1], at.x()[ion], at.y()[ion], at.z()[ion]);
    }
    return scale * work;
  }

  private double potential(Configuration at, int from, int to, double x, double y, double z) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      double a = gap(at.x()[j] - x);
      double b = gap(at.y()[j] - y);
      double c = gap(at.z()[j] - z);
      sum += charge[j] * (averaged ? averaged(a, b, c) : ewald(a, b, c));
    }
    return sum;
  }

  private static double gap(double difference) {
    return Math.abs(difference - Math.rint(difference));
  }

  /** Of the nearest image, at distances from 0 to 1/2 along the axes, and of the next. */
  static double averaged(double a, double b, double c) {
    double near = a * a + b * b + c * c;
    double far = near + 1 - 2 * Math.max(a, Math.max(b, c));
    return image(near) + image(far);
  }

  private static double image(double squared) {
    return squared < EDGE ? 1 / Math.sqrt(squared) + CURVATURE * squared + SHIFT : 0;
  }

  /** Likewise of all images, with a mean of zero. */
  static double ewald(double a, double b, double c) {
    return ImagePolynomial.corners(a - 0.5, b - 0.5, c - 0.5)
        + OtherImages.POLYNOMIAL.at(a - 0.5, b - 0.5, c - 0.5);
  }
}
