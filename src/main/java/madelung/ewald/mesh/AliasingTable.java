package madelung.ewald.mesh;

import java.util.function.DoubleUnaryOperator;

/**
 * The variance that a mesh of unit step leaves in the potential of random charges of unit density,
 * per axis: the integral over k of the squared influence function times the share of it that
 * splines of one order get wrong (Hockney and Eastwood's measure).
 */
final class AliasingTable {
  /** Entry i is for the splitting α = LARGEST / RATIO^i. */
  static final int ENTRIES = 160;

  private static final double LARGEST = 1.5;
  private static final double RATIO = 1.03;
  private static final int NODES_PER_TURN = 100;
  private static final int NODES = 2 * NODES_PER_TURN;

  final int order;
  final double[] splitting = new double[ENTRIES];
  final double[] ewald = new double[ENTRIES];

  /** The part of waves along the axis alone, times the box's cross-section: thin boxes need it. */
  final double[] ewaldOnAxis = new double[ENTRIES];

  /** The averaged potential's term, times r_m⁴. */
  final double averaged;

  private final double[] wrongShare = new double[NODES];

  AliasingTable(int order) {
    this.order = order;
    Spline spline = new Spline(order);
    for (int node = 0; node < NODES; node++) {
      double frequency = (node + 0.5) / NODES_PER_TURN;
      double aliased = spline.aliasedPower(frequency);
      double own = spline.transform(frequency) * spline.transform(frequency);
      double share = aliased / (aliased + own);
      wrongShare[node] = frequency < 0.5 ? share * (2 - share) : 1;
    }
    for (int i = 0; i < ENTRIES; i++) {
      splitting[i] = i == 0 ? LARGEST : splitting[i - 1] / RATIO;
      double squared = splitting[i] * splitting[i];
      DoubleUnaryOperator damped = k -> StrictMath.exp(-k * k / (2 * squared)) / (k * k);
      ewald[i] = integral(k -> 8 * Math.PI * damped.applyAsDouble(k) / (2 + k * k / squared));
      ewaldOnAxis[i] = integral(k -> 16 * Math.PI * Math.PI * damped.applyAsDouble(k) / (k * k));
    }
    averaged = integral(k -> 6 * Math.PI / (k * k * k * k * k * k));
  }

  /** The {@code power} is already integrated over the two other components of k. */
  private double integral(DoubleUnaryOperator power) {
    double sum = 0;
    for (int node = 0; node < NODES; node++) {
      sum += wrongShare[node] * power.applyAsDouble(2 * Math.PI * (node + 0.5) / NODES_PER_TURN);
    }
    return 2 * sum / NODES_PER_TURN;
  }
}
