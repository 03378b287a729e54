package madelung.plasma;

import static madelung.simd.Fused.fma;

import java.util.ArrayList;
import java.util.List;
import madelung.crystal.Vec3;
import madelung.potential.EwaldPairPotential;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Ewald's pair potential in a cube of side 1 that has an image at each corner, less those eight.
 * The rest is smooth and has the cube's symmetry, so a polynomial in the elementary symmetric
 * functions of x², y² and z² fits it, where x, y and z count from the middle. A move under Ewald's
 * potential then needs no sum over waves.
 */
final class ImagePolynomial {
  /** The middle of a square's range, which is taken off it. */
  static final double CENTRE = 0.125;

  /** The potential of a unit charge's images and background on itself. */
  static final double SELF_POTENTIAL = -2.837297479480619;

  private static final Vec3 MIDDLE = new Vec3(0.5, 0.5, 0.5);

  private final int degree;
  private final double[] coefficients;

  /** The degree is that in the squares. With the corners, the potential has a mean of zero. */
  ImagePolynomial(int degree) {
    this.degree = degree;
    coefficients = fit();
  }

  /** In the order of Horner's rule: highest powers first, and those of the sum innermost. */
  double[] coefficients() {
    return coefficients.clone();
  }

  double at(double x, double y, double z) {
    return evaluate(coefficients, x, y, z);
  }

  /** The sum of 1/r over the eight corners. */
  static double corners(double x, double y, double z) {
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      double a = x + ((corner & 1) - 0.5);
      double b = y + ((corner >> 1 & 1) - 0.5);
      double c = z + ((corner >> 2) - 0.5);
      sum += 1 / Math.sqrt(a * a + b * b + c * c);
    }
    return sum;
  }

  private double evaluate(double[] weights, double x, double y, double z) {
    double a = fma(x, x, -CENTRE);
    double b = fma(y, y, -CENTRE);
    double c = fma(z, z, -CENTRE);
    double first = a + b + c;
    double second = fma(a + b, c, a * b);
    double third = a * b * c;
    int next = 0;
    double outer = 0;
    for (int afterThird = degree % 3; afterThird <= degree; afterThird += 3) {
      double middle = 0;
      for (int left = afterThird % 2; left <= afterThird; left += 2) {
        double inner = 0;
        for (int power = left; power >= 0; power--) {
          inner = fma(inner, first, weights[next++]);
        }
        middle = fma(middle, second, inner);
      }
      outer = fma(outer, third, middle);
    }
    return outer;
  }

  /** Least squares on Chebyshev's points, in the one of the 48 wedges that has x ≥ y ≥ z ≥ 0. */
  private double[] fit() {
    int terms = 0;
    for (int power = 0; power <= degree; power++) {
      // The ways to write it as a sum of three whole numbers, in any order.
      terms += ((power + 3) * (power + 3) + 6) / 12;
    }
    double[] nodes = new double[degree + 2];
    for (int n = 0; n < nodes.length; n++) {
      nodes[n] = 0.5 * StrictMath.cos(Math.PI * (n + 0.5) / (2 * nodes.length));
    }
    List<double[]> rows = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      for (int j = i; j < nodes.length; j++) {
        for (int k = j; k < nodes.length; k++) {
          double[] row = new double[terms];
          for (int term = 0; term < terms; term++) {
            double[] alone = new double[terms];
            alone[term] = 1;
            row[term] = evaluate(alone, nodes[i], nodes[j], nodes[k]);
          }
          rows.add(row);
          Vec3 point = new Vec3(nodes[i], nodes[j], nodes[k]);
          values.add(
              EwaldPairPotential.at(point.plus(MIDDLE))
                  + SELF_POTENTIAL
                  - corners(point.x(), point.y(), point.z()));
        }
      }
    }
    return new QRDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new)))
        .getSolver()
        .solve(new ArrayRealVector(values.toArray(Double[]::new)))
        .toArray();
  }
}
